import { quoted } from '../cells/cell.ts';
import { namedColumn, type Column } from '../sheet/columns.ts';
import { ITEM_NAMES, NOT_DEMAND, QUANTITY_NAMES } from '../sheet/header-names.ts';
import { anyOf, exactly, rankOf, wordsOf } from '../sheet/header-words.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';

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

/** Where a column marks some rows as sales and others as forecast or stock, keeps the sales. */
export function rowFilter(table: Table, columns: Column[]): RowFilter | undefined {
  const { reading } = table;
  const { only } = reading.given;
  if (only === null) return undefined;
  const filter = only
    ? { column: namedColumn(reading, table.columns, only.column, 'only'), value: only.value }
    : guessFilter(table, columns);
  if (!filter) return undefined;
  reading.made.only = { column: filter.column.name, value: filter.value };
  reading.note(
    `Only rows with ${quoted(filter.value)} in ${filter.column.title} are read.`,
    'only',
  );
  return filter;
}

function guessFilter({ reading }: Table, columns: Column[]): RowFilter | undefined {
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
    reading.ask(
      `${reading.place(undefined, column)} marks rows of several kinds: ${listed(values.map(quoted))}.`,
      'only',
      [
        ...demand.map((value) => ({
          label: `Only ${value}`,
          mapping: { only: { column: column.name, value } },
        })),
        { label: 'All rows', mapping: { only: null } },
      ],
    );
  }
  return undefined;
}
