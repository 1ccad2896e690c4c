import { readFlag } from '../cells/flags.ts';
import type { Question } from '../imported-table.ts';
import { columnList, namedColumn, topRanked, type Column } from '../sheet/columns.ts';
import {
  FORECAST_NAMES,
  IDENTIFIER,
  ITEM_NAMES,
  NOT_DEMAND,
  QUANTITY_NAMES,
  SITE_NAMES,
} from '../sheet/header-names.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { isNamedAsDate } from './date-columns.ts';
import type { FigureKind } from './layout.ts';

const EACH_AN_ITEM: Question['answers'][number] = {
  label: 'Each column is an item',
  mapping: { layout: 'items-across' },
};

/** The column of figures where each row holds one. Asks when two are equally likely. */
export function quantityColumn(
  table: Table,
  columns: Column[],
  kind: FigureKind,
): Column | undefined {
  const { reading } = table;
  const given = reading.given.quantity;
  if (given === null) return undefined;
  const column =
    given !== undefined
      ? namedColumn(reading, table.columns, given, 'quantity')
      : kind === 'flags'
        ? flagColumn(columns)
        : ((kind === 'forecast' ? forecastColumn(table, columns) : undefined) ??
          demandColumn(table, columns));
  if (column) reading.made.quantity = column.name;
  return column;
}

function flagColumn(columns: Column[]): Column | undefined {
  const isFlag = (text: string): boolean => readFlag(text) !== undefined;
  const unnamed = columns.filter((column) => !isNamedAsDate(column) && !column.rank(SITE_NAMES));
  return (
    unnamed.find(({ examples }) => examples.length > 0 && examples.every(isFlag)) ??
    unnamed.find((column) => column.shareOf('number') > 0.5)
  );
}

function forecastColumn({ reading }: Table, columns: Column[]): Column | undefined {
  // One that starts empty counts too, or the sales beside it would be read.
  const figures = columns.filter(
    (column) => column.shareOf('number') > 0 || column.examples.length === 0,
  );
  const best = topRanked(figures, (column) => column.rank(FORECAST_NAMES));
  if (best.every((column) => column.isCopyOf(best[0]))) return best[0];
  return reading.ask(
    `${reading.place()} has several columns that may be the forecast: ${listed(best.map(({ shortTitle }) => shortTitle))}.`,
    'quantity',
    best.map(({ name, header }) => ({ label: header, mapping: { quantity: name } })),
  );
}

function demandColumn({ reading, columns: all }: Table, columns: Column[]): Column {
  const figures = columns.filter((column) => column.shareOf('number') > 0);
  const plausible = figures.filter(
    (column) =>
      !column.matches(NOT_DEMAND) &&
      !column.matches(IDENTIFIER) &&
      !isNamedAsDate(column) &&
      !(column.isRowCount && figures.length > 1) &&
      column.rank(SITE_NAMES) + column.rank(ITEM_NAMES) < 2,
  );
  const rank = (column: Column): number => column.rank(QUANTITY_NAMES);
  // Keep a column named as the quantity even if it holds no numbers, so that its rows get errors.
  const bare = columns.filter((column) => rank(column) === 3 && plausible.length === 0);
  const named = topRanked([...new Set([...figures, ...bare])], rank);
  const isWeak = named.length === 0 || rank(named[0]) === 1;
  const best = isWeak && plausible.length > 0 ? plausible : named;
  const alike = best.every((column) => column.isCopyOf(best[0]));
  if (best.length > 0 && alike) {
    if (isWeak) {
      reading.note(`No header names a quantity, so ${best[0].title} is taken for it.`, 'quantity');
    }
    if (rank(best[0]) < 3 && best[0].examples.some((text) => /[.,]\d[1-9]$|\p{Sc}/u.test(text))) {
      reading.note(`Check that ${best[0].title} counts units, and not money.`, 'quantity');
    }
    return best[0];
  }

  const titles = listed(best.map(({ shortTitle }) => shortTitle));
  return reading.ask(
    best.length > 0
      ? `${reading.place()} has several columns that may be the demand: ${titles}.`
      : `${reading.place()} has no column of quantities. ${columnList(all)}`,
    'quantity',
    [
      ...(best.length > 0 ? best : figures).slice(0, 6).map(({ name, header, index }) => ({
        label: header || `Column ${index + 1}`,
        mapping: { quantity: name },
      })),
      ...(best.length > 0
        ? []
        : [{ label: 'Count each row as one unit', mapping: { quantity: null } }]),
      ...(best.length > 1 && reading.made.item?.length === 0 ? [EACH_AN_ITEM] : []),
    ],
  );
}
