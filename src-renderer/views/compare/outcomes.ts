import type { Comparison, ScenarioTotals } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { countOf } from '../../../shared/basics/wording.ts';

export interface Measure {
  label: string;
  unit?: string;
  hint?: string;
  kind: 'money' | 'share' | 'count';
  of(totals: ScenarioTotals): number;
  /** Left out where neither way is good in itself. */
  better?: 'lower' | 'higher';
  /** A part of the figure above it, or the sum of those above. */
  role?: 'part' | 'total';
  /** Left out where it is 0 in every scenario. */
  isOptional?: boolean;
}

export interface Difference {
  text: string;
  tone?: 'good' | 'bad';
}

/** A duty moves purchases far more than the policy's cost, so only their sum compares fairly. */
export function withPurchases(
  yearly: Pick<ScenarioTotals['yearly'], 'cost' | 'purchases' | 'purchaseOrderCost'>,
): number {
  return yearly.cost + yearly.purchases + (yearly.purchaseOrderCost ?? 0);
}

function yearly(label: string, of: Measure['of'], role?: Measure['role']): Measure {
  return {
    label,
    unit: 'a year',
    kind: 'money',
    of,
    better: role === 'total' ? 'lower' : undefined,
    role,
  };
}

export const MEASURES: Measure[] = [
  yearly('Cost', (totals) => totals.yearly.cost),
  yearly('Express premium', (totals) => totals.yearly.premiumCost, 'part'),
  yearly('Holding', (totals) => totals.yearly.holdingCost, 'part'),
  {
    ...yearly('Shortages', (totals) => totals.yearly.backorderCost, 'part'),
    hint: 'Backorders, or lost sales for the items that lose them',
  },
  {
    ...yearly('Ordering', (totals) => totals.yearly.orderingCost, 'part'),
    hint: 'The order costs of single items',
    isOptional: true,
  },
  {
    ...yearly('Purchase orders', (totals) => totals.yearly.purchaseOrderCost ?? 0),
    hint: 'The suppliers’ order costs, for about as many purchase orders as the rules would place',
    isOptional: true,
  },
  {
    ...yearly('Purchases', (totals) => totals.yearly.purchases),
    hint: 'All demand at the cheaper landed cost. The policy cannot change it, but a duty does.',
  },
  yearly('Cost with purchases', (totals) => withPurchases(totals.yearly), 'total'),
  {
    label: 'Average stock',
    unit: 'value',
    kind: 'money',
    of: (totals) => totals.stockValue,
    better: 'lower',
  },
  { label: 'Service level', kind: 'share', of: (totals) => totals.serviceLevel, better: 'higher' },
  { label: 'Fill rate', kind: 'share', of: (totals) => totals.fillRate, better: 'higher' },
  { label: 'Express share', unit: 'of units', kind: 'share', of: (totals) => totals.expressShare },
  { label: 'Items planned', kind: 'count', of: (totals) => totals.plannedCount },
];

export function writeMeasure(kind: Measure['kind'], value: number, format: Format): string {
  return { money: format.money, share: format.percent, count: format.number }[kind](value);
}

/** Undefined where the two would be written alike. */
export function differenceOf(
  { kind, better }: Pick<Measure, 'kind' | 'better'>,
  base: number,
  value: number,
  format: Format,
): Difference | undefined {
  const size = Math.abs(value - base);
  const write = (amount: number): string =>
    kind === 'share' ? `${format.number(amount * 100, 1)} pts` : writeMeasure(kind, amount, format);
  const isAlike = writeMeasure(kind, base, format) === writeMeasure(kind, value, format);
  if (isAlike || write(size) === write(0)) return undefined;
  const isHigher = value > base;
  return {
    text: `${isHigher ? '+' : '−'}${write(size)}`,
    tone: better && (isHigher === (better === 'higher') ? 'good' : 'bad'),
  };
}

/** How one scenario stands against the base, in a sentence for a manager. */
export function verdictOf(
  { scenarios, totals }: Comparison,
  index: number,
  format: Format,
): string {
  const [base, other] = [totals[0], totals[index]];
  const [baseName, name] = [scenarios[0].name, scenarios[index].name];
  if (scenarios[index].currency !== scenarios[0].currency) {
    return `${name} is in ${scenarios[index].currency} and ${baseName} in ${scenarios[0].currency}, so their costs cannot be compared.`;
  }
  if (other.plannedCount !== base.plannedCount) {
    return `${name} plans ${format.number(other.plannedCount)} items and ${baseName} plans ${format.number(base.plannedCount)}, so their totals are not like for like.`;
  }
  const overCapacity = [index, 0].find((place) => totals[place].overCapacityCount > 0);
  const caveat =
    overCapacity === undefined
      ? ''
      : ` In ${scenarios[overCapacity].name}, suppliers cannot keep up with ${countOf(totals[overCapacity].overCapacityCount, 'item', format)}, and the cost leaves out that shortage.`;
  const [before, after] = [withPurchases(base.yearly), withPurchases(other.yearly)];
  if (!differenceOf({ kind: 'money' }, before, after, format)) {
    return `${name} costs the same as ${baseName}.${caveat}`;
  }
  const split = differenceOf({ kind: 'share' }, base.expressShare, other.expressShare, format)
    ? `The express share goes from ${format.percent(base.expressShare)} to ${format.percent(other.expressShare)}.`
    : 'The express share stays the same.';
  const purchases = differenceOf(
    { kind: 'money' },
    base.yearly.purchases,
    other.yearly.purchases,
    format,
  );
  const total = `${format.money(Math.abs(after - before))} a year ${after > before ? 'more' : 'less'}`;
  return `${name} costs ${total} than ${baseName}${purchases ? ` (purchases ${purchases.text})` : ''}. ${split}${caveat}`;
}
