import { InputError } from '../basics/input-error.ts';
import { DISTRIBUTION_FAMILIES } from '../demand/distributions/families.ts';
import {
  UNMET_DEMAND,
  itemFieldsSchema,
  type ItemField,
  type ItemFields,
} from '../inputs/item-settings.ts';
import { POLICY_NAMES } from '../policy/policies/policies.ts';
import { isIsoDate } from '../time/calendar.ts';
import type { Duration } from '../time/duration.ts';
import { folded, isEmptyValue, quoted, textOf, type Cell } from './cells/cell.ts';
import { durationUnitOf, splitDuration } from './cells/durations.ts';
import { readFlag } from './cells/flags.ts';
import { readNumber, withoutNoise, writeNumber } from './cells/numbers.ts';
import type { DecimalMark } from './mapping.ts';

export type CellType =
  'text' | 'number' | 'money' | 'rate' | 'duration' | 'yes-no' | 'choice' | 'dates';

export interface ItemColumn {
  /** Its name in a clean file. */
  header: string;
  label: string;
  type: CellType;
  /** The values of a `choice`. */
  options?: readonly string[];
}

function column(header: string, label: string, type: CellType): ItemColumn {
  return { header, label, type };
}

export const ITEM_COLUMNS: Record<ItemField, ItemColumn> = {
  description: column('description', 'Description', 'text'),
  onHand: column('on_hand', 'On hand', 'number'),
  regularSupplier: column('regular_supplier', 'Regular supplier', 'text'),
  regularUnitCost: column('regular_unit_cost', 'Regular unit cost', 'money'),
  regularLeadTime: column('regular_lead_time', 'Regular lead time', 'duration'),
  regularFreight: column('regular_freight', 'Regular freight', 'money'),
  regularDuty: column('regular_duty', 'Regular duty', 'money'),
  regularDutyRate: column('regular_duty_rate', 'Regular duty rate', 'rate'),
  regularMinOrder: column('regular_min_order', 'Regular minimum order', 'number'),
  regularMultiple: column('regular_multiple', 'Regular multiple', 'number'),
  regularCapacity: column('regular_capacity', 'Regular capacity', 'number'),
  expressSupplier: column('express_supplier', 'Express supplier', 'text'),
  expressUnitCost: column('express_unit_cost', 'Express unit cost', 'money'),
  expressLeadTime: column('express_lead_time', 'Express lead time', 'duration'),
  expressFreight: column('express_freight', 'Express freight', 'money'),
  expressDuty: column('express_duty', 'Express duty', 'money'),
  expressDutyRate: column('express_duty_rate', 'Express duty rate', 'rate'),
  expressMinOrder: column('express_min_order', 'Express minimum order', 'number'),
  expressMultiple: column('express_multiple', 'Express multiple', 'number'),
  expressCapacity: column('express_capacity', 'Express capacity', 'number'),
  holdingCost: column('holding_cost', 'Holding cost', 'money'),
  holdingRate: column('holding_rate', 'Holding rate', 'rate'),
  transitRate: column('transit_rate', 'In-transit rate', 'rate'),
  backorderCost: column('backorder_cost', 'Backorder cost', 'money'),
  lostSaleCost: column('lost_sale_cost', 'Lost-sale cost', 'money'),
  serviceLevel: column('service_level', 'Service level', 'rate'),
  fillRate: column('fill_rate', 'Fill rate', 'rate'),
  unmetDemand: { ...column('unmet_demand', 'Unmet demand', 'choice'), options: UNMET_DEMAND },
  sellingPrice: column('selling_price', 'Selling price', 'money'),
  divisible: column('divisible', 'Divisible', 'yes-no'),
  policy: { ...column('policy', 'Policy', 'choice'), options: POLICY_NAMES },
  demandLaw: { ...column('demand_law', 'Demand model', 'choice'), options: DISTRIBUTION_FAMILIES },
  demandMean: column('demand_mean', 'Mean demand', 'number'),
  demandSd: column('demand_sd', 'Standard deviation of demand', 'number'),
  variability: column('variability', 'Variability', 'number'),
  historyWindow: column('history_window', 'History window', 'number'),
  excludedPeriods: column('excluded_periods', 'Excluded periods', 'dates'),
};

export interface CellStyle {
  /** Decides 1,234. For typed cells, `decimalMarkOf(locale)`. */
  decimal: DecimalMark;
  /** The unit of a bare lead time, where the header gives one. */
  unit?: Duration['unit'];
  /** Whether a bare rate below 1 is in percent too, as in a column of 0.5, 2 and 4.5. */
  inPercent?: boolean;
}

/** Undefined for an empty cell. Throws an InputError that gives the cause and the fix. */
export function parseItemCell<Name extends ItemField>(
  field: Name,
  cell: Cell,
  style: CellStyle,
): ItemFields[Name] {
  const text = textOf(cell);
  const { type, label } = ITEM_COLUMNS[field];
  // A failed look-up says nothing of whether the default is right.
  if (type === 'text' ? text === '' : isEmptyValue(text) && !text.startsWith('#')) return undefined;
  const ownStyle: CellStyle = typeof cell === 'number' ? { ...style, decimal: 'point' } : style;
  const checked = itemFieldsSchema.shape[field].safeParse(PARSERS[type](text, ownStyle, field));
  if (checked.success) return checked.data as ItemFields[Name];
  const cause = checked.error.issues[0].message;
  throw new InputError(`${label} ${cause}, and it is ${quoted(text)}. Correct it or empty it.`);
}

/** The text that `parseItemCell` reads as the same value. */
export function writeItemCell(
  field: ItemField,
  value: ItemFields[ItemField],
  { decimal }: CellStyle,
): string {
  if (value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.join(' ');
  if (typeof value === 'number') {
    const isRate = ITEM_COLUMNS[field].type === 'rate';
    return isRate ? `${writeNumber(value * 100, decimal)}%` : writeNumber(value, decimal);
  }
  const amount = writeNumber(value.amount, decimal);
  if (value.unit === 'period') return amount;
  return `${amount} ${value.unit}${value.amount === 1 ? '' : 's'}`;
}

function refuse(text: string, wanted: string, examples: string): never {
  throw new InputError(`${quoted(text)} is not ${wanted}. Write it as ${examples}.`);
}

function parseNumber(text: string, { decimal }: CellStyle): number {
  return (
    readNumber(text, decimal) ?? refuse(text, 'a number', `120 or ${writeNumber(4.5, decimal)}`)
  );
}

function parseRate(text: string, style: CellStyle, field: ItemField): number {
  const figure = text.replace(/\s*%$|^%\s*/, '');
  // No rate runs into the thousands, so the mark in 99,500 is a decimal one.
  const value =
    readNumber(figure, figure.includes(',') ? 'comma' : 'point') ??
    refuse(text, 'a percentage', `25% or ${writeNumber(0.25, style.decimal)}`);
  const fromPercent = withoutNoise(value / 100);
  if (figure !== text || style.inPercent) return fromPercent;
  if (field === 'holdingRate' && value > 1 && value < 3) {
    const share = writeNumber(value * 100, style.decimal);
    throw new InputError(`${quoted(text)} may mean ${text}% or ${share}% a year. Add the % sign.`);
  }
  return value > 1 ? fromPercent : value;
}

function parseDuration(text: string, { decimal, unit: bareUnit }: CellStyle): Duration {
  const { figure, word } = splitDuration(text);
  const amount = readNumber(figure, decimal);
  const unit = word === '' ? (bareUnit ?? 'period') : durationUnitOf(word);
  if (amount === undefined || !unit) refuse(text, 'a lead time', '45 days, 6 weeks or 2 months');
  return { amount, unit };
}

function parseChoice(text: string, _style: CellStyle, field: ItemField): string {
  const { options = [], label } = ITEM_COLUMNS[field];
  const letters = (words: string): string => folded(words).replace(/[^a-z]/g, '');
  const option = options.find((name) => letters(name) === letters(text));
  return option ?? refuse(text, `a ${label.toLowerCase()}`, `one of ${options.join(', ')}`);
}

function parseDates(text: string): string[] {
  const dates = text.split(/[\s,;|]+/).filter(Boolean);
  return dates.every(isIsoDate) ? dates : refuse(text, 'a list of dates', '2025-03-03 2025-03-10');
}

const PARSERS: Record<CellType, (text: string, style: CellStyle, field: ItemField) => unknown> = {
  text: (text) => text,
  number: parseNumber,
  money: parseNumber,
  rate: parseRate,
  duration: parseDuration,
  'yes-no': (text) => readFlag(text) ?? refuse(text, 'a yes or a no', 'yes or no'),
  choice: parseChoice,
  dates: parseDates,
};
