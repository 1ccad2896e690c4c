import type { ItemField, ItemSettings } from '../../inputs/item-settings.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { quoted } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import type { Column } from '../sheet/columns.ts';
import { anyOf, containing, exactly } from '../sheet/header-words.ts';
import { listed } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { noteLongLeadTime } from './bare-durations.ts';
import { unreadColumns } from './field-columns.ts';

const CURRENCY = containing(anyOf('currency, curr, ccy, wahrung, devise, moneda, valuta'));
const CURRENCY_CODE = /\b(eur|usd|gbp|chf)\b/;
const PRICE_UNIT = exactly(anyOf('price unit, price per, per, preiseinheit'));

/** Most ERPs mean a reorder point by these. */
const MINIMUM = exactly(
  anyOf(
    'min(?:imum)? (?:stock|inventory)(?: level| qty| quantity)?, min(?:imum)? level, stock min(?:imum|imo)?, mindestbestand',
  ),
);
const MAXIMUM = exactly(
  anyOf(
    'max(?:imum)?(?: stock| inventory)?(?: level| qty| quantity)?, stock max(?:imum|imo)?, (?:hochst|maximal)bestand',
  ),
);

/** Beside a maximum, a minimum is the reorder point of a min-max rule, and no floor. */
export function isReorderMinimum({ columns }: Table, column: Column): boolean {
  return (
    column.header !== 'min_stock' &&
    column.matches(MINIMUM) &&
    columns.some((other) => other.matches(MAXIMUM))
  );
}

/** Points out terms that read well, and would give a wrong plan if they mean something else. */
export function warnOfTerms(
  table: Table,
  found: Map<ItemField, Column>,
  items: ItemSettings[],
): void {
  const costs = SOURCES.flatMap((source) => found.get(`${source}UnitCost`) ?? []);
  if (costs.length > 0) {
    noteCurrencies(table, costs);
    notePriceUnit(table);
  }
  noteMinimum(table, found.get('minStock'));
  noteLongLeadTime(
    table.reading,
    items.flatMap((item) => SOURCES.flatMap((source) => item[`${source}LeadTime`] ?? [])),
  );
}

function noteCurrencies(table: Table, costs: Column[]): void {
  const inHeaders = costs.flatMap(
    ({ wordings: [words = ''] }) => CURRENCY_CODE.exec(words)?.[0] ?? [],
  );
  const inCells = unreadColumns(table)
    .filter((column) => column.matches(CURRENCY))
    .flatMap(({ cells }) => cells.filter(Boolean));
  const currencies = new Set([...inHeaders, ...inCells].map((code) => code.toUpperCase()));
  if (currencies.size < 2) return;
  table.reading.note(
    `Costs are given in ${listed([...currencies])}, and are compared as they are. Convert them to one currency.`,
  );
}

function noteMinimum(table: Table, read: Column | undefined): void {
  const { reading } = table;
  const column = read ?? unreadColumns(table).find((each) => each.matches(MINIMUM));
  const isChosen = column?.header === 'min_stock' || reading.given.columns?.minStock !== undefined;
  if (!column?.matches(MINIMUM) || isChosen) return;
  reading.note(
    read
      ? `The stock in ${column.title} is always kept, with safety stock on top. If it is a reorder point or a safety stock, leave it unread.`
      : `The figures in ${column.title} are taken for a reorder point, which the plan works out itself. If that stock must always be kept, read it as min_stock.`,
    'columns',
  );
}

function notePriceUnit(table: Table): void {
  const column = unreadColumns(table).find((each) => each.matches(PRICE_UNIT));
  const units = column?.cells.find((text) => (readNumber(text, 'point') ?? 1) > 1);
  if (!column || !units) return;
  table.reading.note(
    `Costs are read as for one unit, although ${column.title} holds ${quoted(units)}. Divide them by it.`,
  );
}
