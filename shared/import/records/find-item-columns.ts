import { InputError } from '../../basics/input-error.ts';
import { ITEM_COLUMNS } from '../../inputs/item-columns.ts';
import { ITEM_FIELDS, type ItemField } from '../../inputs/item-settings.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import { textOf } from '../cells/cell.ts';
import { readNumber } from '../cells/numbers.ts';
import type { CellStyle } from '../field-cells.ts';
import { parseItemCell } from '../item-cells.ts';
import { DECIMAL_MARKS, type DecimalMark } from '../mapping.ts';
import { columnList, type Column } from '../sheet/columns.ts';
import { anyOf, containing } from '../sheet/header-words.ts';
import { keyOf } from '../sheet/item-key.ts';
import type { Table } from '../sheet/table.ts';
import { bareUnitOf } from './bare-durations.ts';
import { askForColumn, fieldColumns, unreadColumns, type NumberedRow } from './field-columns.ts';
import { itemFieldOf } from './field-names.ts';
import { cleanerOf, discontinuedRank } from './item-lifecycle.ts';
import { isReorderMinimum } from './term-warnings.ts';

const IN_PERCENT = containing(anyOf('%, pct, percent'));
/** With a % in its header or its cells, a cost is a rate. */
const AS_RATE: Partial<Record<ItemField, ItemField>> = {
  holdingCost: 'holdingRate',
  regularDuty: 'regularDutyRate',
  expressDuty: 'expressDutyRate',
};

export function labelOfItemField(field: ItemField): string {
  return ITEM_COLUMNS[field].label;
}

export function itemFieldColumns(table: Table, records: NumberedRow[]): Map<ItemField, Column> {
  const named = new Map(
    table.columns.map((column) => [column, fieldOfColumn(table, column, records)]),
  );
  // Two columns that may hold an incidental field are no reason for a question: neither is read.
  const all = [...named];
  for (const [column, name] of all) {
    if (!name || !isGuessedIncidental(name.field, column)) continue;
    const rivals = all.filter(
      ([, other]) => other?.field === name.field && other.rank === name.rank,
    );
    if (rivals.some(([other]) => !other.isCopyOf(column))) named.delete(column);
  }
  return fieldColumns(table, {
    fields: ITEM_FIELDS,
    labelOf: labelOfItemField,
    rankOf: (column, field) =>
      named.get(column)?.field === field ? (named.get(column)?.rank ?? 0) : 0,
  });
}

function isGuessedIncidental(field: ItemField, column: Column): boolean {
  const { isIncidental = false, header } = ITEM_COLUMNS[field];
  return isIncidental && column.header !== header;
}

/**
 * Leaves unread a column that was guessed to hold an incidental field, if it would get an item
 * skipped: a "Sales price" with "on request" in it, or one that differs between an item's rows.
 */
export function dropUnfitGuesses(
  table: Table,
  found: Map<ItemField, Column>,
  key: Column[],
  records: NumberedRow[],
): void {
  for (const [field, column] of found) {
    if (!isGuessedIncidental(field, column) || table.reading.given.columns?.[field]) continue;
    // An item may have a row for each of its suppliers.
    const mayDiffer = field.startsWith('regular');
    const clean = cleanerOf(field, column);
    const textOfItem = new Map<string, string>();
    const isFit = records.every(({ row }) => {
      const [item, text] = [keyOf(row, key), textOf(clean(row[column.index] ?? ''))];
      const earlier = textOfItem.get(item) ?? text;
      textOfItem.set(item, text);
      return item === '' || ((mayDiffer || text === earlier) && isReadable(field, text));
    });
    if (!isFit) found.delete(field);
  }
}

function isReadable(field: ItemField, text: string): boolean {
  return DECIMAL_MARKS.some((decimal) => {
    try {
      parseItemCell(field, text, { decimal });
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

function fieldOfColumn(
  table: Table,
  column: Column,
  records: NumberedRow[],
): ReturnType<typeof itemFieldOf> {
  const named = column.wordings.map(itemFieldOf).find(Boolean);
  if (!named) {
    const rank = discontinuedRank(column, () => [
      ...new Set(records.map(({ row }) => textOf(row[column.index]))),
    ]);
    return rank > 0 ? { field: 'discontinued', rank } : undefined;
  }
  if (named.field === 'minStock' && isReorderMinimum(table, column)) return undefined;
  const { examples } = column;
  // An ERP writes 0 in a field that nobody fills in.
  const refusesZero = !ITEM_COLUMNS[named.field].schema.safeParse(0).success;
  const isNumeric = ['money', 'rate'].includes(ITEM_COLUMNS[named.field].type);
  const isUnfilled =
    examples.length > 5 && examples.every((text) => readNumber(text, 'point') === 0);
  if (isNumeric && refusesZero && isUnfilled) return undefined;
  // A report's "Unmet demand" may be a quantity.
  if (named.field === 'unmetDemand' && column.shareOf('number') > 0.5) return undefined;
  const isRate =
    column.matches(IN_PERCENT) ||
    (examples.length > 0 && examples.every((text) => text.endsWith('%')));
  return { ...named, field: (isRate && AS_RATE[named.field]) || named.field };
}

/** Refuses a file that must stand alone and lacks a column without which no item can be planned. */
export function requireTerms(table: Table, found: Map<ItemField, Column>): void {
  const has = (field: ItemField): boolean => found.has(field);
  const isLeftOut = (field: ItemField): boolean => table.reading.given.columns?.[field] === null;
  const figures = unreadColumns(table).filter((column) =>
    column.examples.some((text) => /^\W*\d/.test(text)),
  );
  const sources = SOURCES.filter(
    (source) => has(`${source}UnitCost`) || has(`${source}LeadTime`) || has(`${source}Supplier`),
  );
  const needed: ItemField[][] = [
    ...(sources.length > 0 ? sources : SOURCES).flatMap((source): ItemField[][] => [
      [`${source}UnitCost`],
      ...(table.reading.hasSupplierTable ? [] : [[`${source}LeadTime` as const]]),
    ]),
    ['holdingCost', 'holdingRate'],
  ];
  // Where demand is lost, the selling price can give the cost of a shortage.
  if (!has('lostSaleCost') && !(has('unmetDemand') && has('sellingPrice'))) {
    needed.push(['backorderCost', 'serviceLevel', 'fillRate']);
  }
  // The stock may be in a column with a name of its own, and planning from none would order it again.
  if (figures.length > 0 && !isLeftOut('onHand')) needed.push(['onHand']);
  const missing = needed.find((alternatives) => !alternatives.some(has));
  if (!missing) return;
  const headers = missing.map((field) => ITEM_COLUMNS[field].header).join(' or ');
  askForColumn(
    table,
    missing[0],
    figures,
    `has no column ${headers}. Add it, or rename the column that holds it. ${columnList(table.columns)}`,
  );
}

const PER: [RegExp, Period | 'year'][] = [
  [containing(anyOf('years?, yr, annual, yearly, p a, jahr')), 'year'],
  [containing(anyOf('months?, monthly, monat, mois')), 'month'],
  [containing(anyOf('weeks?, wk, weekly, woche, semaine')), 'week'],
  [containing(anyOf('days?, daily, tag, jour')), 'day'],
];
const TIMES_A_YEAR = { ...PERIODS_PER_YEAR, year: 1 };

/** How to read a column's cells, and the factor from its header's unit of time to the field's. */
export function styleOfColumn(
  { reading }: Table,
  field: ItemField,
  column: Column,
  decimal: DecimalMark,
): { style: CellStyle; factor: number; namesTime: boolean } {
  const [words = ''] = column.wordings;
  const unit = bareUnitOf(reading, ITEM_COLUMNS[field], column);
  const isDuty = field.endsWith('DutyRate');
  const reachesOne = column.examples.some((text) => (readNumber(text, decimal) ?? 0) >= 1);
  const style = { decimal, unit, inPercent: isDuty && (reachesOne || column.matches(IN_PERCENT)) };

  const per = PER.find(([pattern]) => pattern.test(words))?.[1];
  const declared = ITEM_COLUMNS[field].per;
  const target = declared === 'period' ? (reading.known?.calendar.period ?? 'week') : declared;
  if (!per || !target || per === target) return { style, factor: 1, namesTime: !!per };
  reading.note(
    `The figures in ${column.title} are for a ${per}, and are converted to a ${target}.`,
  );
  return {
    style: { ...style, inPercent: target === 'year' && column.matches(IN_PERCENT) },
    factor: TIMES_A_YEAR[per] / TIMES_A_YEAR[target],
    namesTime: true,
  };
}
