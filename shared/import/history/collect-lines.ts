import { distinctCount } from '../sheet/columns.ts';
import { DecimalEvidence } from '../sheet/decimal-evidence.ts';
import { inFileOrder, siteColumn, useKey } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { noteJoinedKey } from './history-key.ts';
import { layoutOf, type FigureKind, type HistoryLayout } from './layout.ts';
import { LineCollector } from './line-collector.ts';

/** Reads a table's figures. What only the whole file can show may take a second pass. */
export function collectLines(table: Table, kind: FigureKind): LineCollector {
  const { reading, columns } = table;
  const layout = layoutOf(table, kind);
  const firstMark = reading.given.decimal ?? markInHead(layout) ?? 'point';
  const first = new LineCollector(table, layout, kind, firstMark);

  const { evidence } = first.figures;
  const mark = evidence.settle(
    reading,
    columns.filter(({ index }) => !reading.roles.has(index)),
  );
  const collect = (chosen: HistoryLayout): LineCollector =>
    new LineCollector(table, chosen, kind, mark);
  const collected = evidence.isNeeded && mark !== firstMark ? collect(layout) : first;
  const isKeySettled = kind === 'forecast' && reading.known;
  return isKeySettled ? collected : bySiteIfDistinct(table, collected, collect);
}

function markInHead({ figures }: HistoryLayout): DecimalEvidence['proven'] {
  const evidence = new DecimalEvidence();
  for (const cell of figures.slice(0, 20).flatMap(({ cells }) => cells)) evidence.addCell(cell, 0);
  return evidence.proven;
}

/** Where each site has its own series for an item, one line a period, they stay apart. */
function bySiteIfDistinct(
  table: Table,
  collected: LineCollector,
  collect: (layout: HistoryLayout) => LineCollector,
): LineCollector {
  const { reading, columns } = table;
  const { layout } = collected;
  const site = siteColumn(columns.filter(({ index }) => !reading.roles.has(index)));
  if (!site || reading.given.item || layout.layout === 'items-across') return collected;
  const key = inFileOrder([...layout.key, site]);
  if (distinctCount([...key, ...layout.dates]) < 0.99 * site.cells.length) return collected;
  const repeats = repeatCount(collected);
  if (repeats < 0.2 * collected.lines.count) return collected;

  const bySite = collect({ ...layout, key });
  if (repeatCount(bySite) > 0.01 * repeats) return collected;
  noteJoinedKey(table, useKey(table, key));
  return bySite;
}

function repeatCount({ lines, items, dates }: LineCollector): number {
  const lastItem = new Int32Array(dates.dates.length).fill(-1);
  let count = 0;
  lines.byItem(items.codes.length).forEach((own, item) => {
    for (const line of own) {
      if (lastItem[lines.date(line)] === item) count++;
      lastItem[lines.date(line)] = item;
    }
  });
  return count;
}
