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

function notePriceUnit(table: Table): void {
  const column = unreadColumns(table).find((each) => each.matches(PRICE_UNIT));
  const units = column?.cells.find((text) => (readNumber(text, 'point') ?? 1) > 1);
  if (!column || !units) return;
  table.reading.note(
    `Costs are read as for one unit, although ${column.title} holds ${quoted(units)}. Divide them by it.`,
  );
}
