import { quoted } from '../cells/cell.ts';
import { namedColumn, type Column } from '../sheet/columns.ts';
import { FORECAST_NAMES, ITEM_NAMES, NOT_DEMAND, QUANTITY_NAMES } from '../sheet/header-names.ts';
import { anyOf, exactly, rankOf, wordsOf } from '../sheet/header-words.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import type { FigureKind } from './layout.ts';

/** Only rows with this value in this column are demand. */
export interface RowFilter {
  column: Column;
  value: string;
}

const MOST_MEASURES = 12;
/** Rows that belong with sales, although their words are no column of demand. */
const ADJUSTMENT = /return|promo/;

/** A stock ledger's other movements, and a report's other key figures. */
const OTHER_KIND = exactly(
  anyOf(`purchases?, (?:goods |purchase )?receipts?, (?:stock )?transfers?, production, output,
    (?:positive |negative |stock )?(?:adjustments?|adjmt), wareneingang, zugang, einkauf, umlagerung,
    (?:sum of )?(?:sales |net )?(?:value|amount), (?:sales )?(?:last|prior|previous) year, vorjahr`),
);
const ISSUE = exactly(anyOf('(?:goods )?issue, shipment, warenausgang, abgang'));

/** Where a column marks some rows as sales and others as forecast or stock, keeps those of one kind. */
export function rowFilter(
  table: Table,
  columns: Column[],
  kind: FigureKind,
): RowFilter | undefined {
  const { reading } = table;
  const { only } = reading.given;
  if (only === null) return undefined;
  const filter = only
    ? { column: namedColumn(reading, table.columns, only.column, 'only'), value: only.value }
    : ((kind === 'forecast' ? forecastFilter(table, columns) : undefined) ??
      guessFilter(table, columns));
  if (!filter) return undefined;
  reading.made.only = { column: filter.column.name, value: filter.value };
  reading.note(
    `Only rows with ${quoted(filter.value)} in ${filter.column.title} are read.`,
    'only',
  );
  return filter;
}

function forecastFilter(table: Table, columns: Column[]): RowFilter | undefined {
  for (const column of columns.filter((each) => each.rank(ITEM_NAMES) === 0)) {
    const values = [...new Set(column.cells)].filter(Boolean);
    const ranks = values.map((value) => rankOf(FORECAST_NAMES, wordsOf(value)));
    if (values.length < 2 || values.length > MOST_MEASURES || !ranks.some(Boolean)) continue;
    const best = values.filter((_, at) => ranks[at] === Math.max(...ranks));
    return best.length === 1 ? { column, value: best[0] } : askForRows(table, column, values, best);
  }
  return undefined;
}

function guessFilter(table: Table, columns: Column[]): RowFilter | undefined {
  for (const column of columns.filter((each) => each.rank(ITEM_NAMES) === 0)) {
    const values = [...new Set(column.cells)].filter(Boolean);
    if (values.length > MOST_MEASURES) continue;
    const isOther = (value: string): boolean =>
      OTHER_KIND.test(wordsOf(value)) ||
      (NOT_DEMAND.test(wordsOf(value)) && !ADJUSTMENT.test(wordsOf(value)));
    const demand = values.filter(
      (value) =>
        !isOther(value) &&
        (rankOf(QUANTITY_NAMES, wordsOf(value)) > 1 || ISSUE.test(wordsOf(value))),
    );
    if (demand.length === 0 || !values.some(isOther)) continue;
    // A sales channel or a way to pay may be called "Transfer" too, so only asking is safe.
    const isSure = (value: string): boolean => isOther(value) && !OTHER_KIND.test(wordsOf(value));
    if (demand.length === 1 && values.filter(isSure).length === values.length - 1) {
      return { column, value: demand[0] };
    }
    askForRows(table, column, values, demand);
  }
  return undefined;
}

function askForRows({ reading }: Table, column: Column, values: string[], likely: string[]): never {
  return reading.ask(
    `${reading.place(undefined, column)} marks rows of several kinds: ${listed(values.map(quoted))}.`,
    'only',
    [
      ...likely.map((value) => ({
        label: `Only ${value}`,
        mapping: { only: { column: column.name, value } },
      })),
      { label: 'All rows', mapping: { only: null } },
    ],
  );
}
