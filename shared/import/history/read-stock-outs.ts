import { dateOfDayNumber } from '../../time/calendar.ts';
import { sortedDistinct } from '../dates/spacing.ts';
import type { ReadTable } from '../imported-table.ts';
import type { Mapping } from '../mapping.ts';
import { anyOf, containing, wordsOf } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import type { Table } from '../sheet/table.ts';
import { collectLines } from './collect-lines.ts';
import type { LineCollector } from './line-collector.ts';
import { dateLines } from './line-dates.ts';

const OUT = containing(
  anyOf('out of stock, stock outs?, oos, shortages?, unavailable, rupture, fehlmenge'),
);
const IN = containing(
  anyOf('in stock, available, availability, on hand, inventory, stock, bestand'),
);

/** Reads which items were out of stock when: as flags, as stock levels, or as a bare list. */
export function readStockOuts(table: Table): ReadTable<'stock-outs'> {
  const { reading } = table;
  const collected = collectLines(table, 'flags');
  const { days } = dateLines(reading, collected);
  const { lines, items } = collected;
  const yesIsOut = reading.choose('yesMeans', meaningOfYes(reading, collected)) === 'out-of-stock';
  if (collected.layout.figures.length > 0) {
    reading.note(
      `A yes, or a figure above 0, means that the item was ${yesIsOut ? 'out of' : 'in'} stock.`,
      'yesMeans',
    );
  }

  const isOut = (value: number): boolean => (yesIsOut ? value > 0 : value <= 0);
  const outages = lines.byItem(items.codes.length).map((own, item) => {
    const outDays = [...own]
      .filter((line) => isOut(lines.value(line)))
      .map((line) => days[lines.date(line)]);
    return {
      item: items.codes[item],
      dates: sortedDistinct(outDays.filter(Number.isFinite)).map(dateOfDayNumber),
    };
  });
  const named = sortedDistinct(days.filter(Number.isFinite));
  return {
    table: { kind: 'stock-outs', items: outages },
    summary: {
      itemCount: outages.length,
      rowCount: collected.rowCount,
      total: outages.reduce((sum, { dates }) => sum + dates.length, 0),
      span: { first: dateOfDayNumber(named[0]), last: dateOfDayNumber(named[named.length - 1]) },
    },
  };
}

/** By the column's header, or else by the figures: items are in stock most of the time. */
function meaningOfYes(
  reading: Reading,
  { layout, lines }: LineCollector,
): NonNullable<Mapping['yesMeans']> {
  const [column] = layout.figures;
  const header = layout.layout === 'long' ? column?.wordings[0] : undefined;
  if (!column || OUT.test(header ?? '')) return 'out-of-stock';
  if (IN.test(header ?? '')) return 'in-stock';
  let yesCount = 0;
  for (let line = 0; line < lines.count; line++) if (lines.value(line) > 0) yesCount++;
  // A grid with only crosses in it marks the exceptions.
  if (yesCount === lines.count && !IN.test(wordsOf(reading.sheet.name).replace(OUT, ''))) {
    return 'out-of-stock';
  }
  return 2 * yesCount > lines.count ? 'in-stock' : 'out-of-stock';
}
