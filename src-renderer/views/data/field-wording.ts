import type { Format } from '../../../shared/basics/format.ts';
import { ITEM_COLUMNS, writeItemCell } from '../../../shared/import/item-columns.ts';
import type { ItemField, ItemFields } from '../../../shared/inputs/item-settings.ts';
import { POLICY_LABELS, type PolicyName } from '../../../shared/policy/policies/policies.ts';
import type { Period } from '../../../shared/time/calendar.ts';

export interface FieldWording {
  /** Its name under a heading that already says which supplier. */
  heading: string;
  /** What follows the figure, whose currency or percent sign is written with it. */
  unit?: string;
  hint: string;
}

type WithoutSource<Field> = Field extends `${'regular' | 'express'}${infer Term}` ? Term : Field;

function wordings(period: Period): Record<WithoutSource<ItemField>, FieldWording> {
  const word = (heading: string, unit: string | undefined, hint: string): FieldWording => ({
    heading,
    unit,
    hint,
  });
  const perPeriod = `units a ${period}`;
  const perUnitPeriod = `a unit a ${period}`;
  return {
    description: word('Description', undefined, 'Shown beside the code, and in exports.'),
    onHand: word('On hand', 'units', 'Stock now. A backlog is negative.'),
    Supplier: word('Name', undefined, 'Write “none” where there is no such supplier.'),
    UnitCost: word('Unit cost', 'a unit', 'The price, before freight and duty.'),
    LeadTime: word('Lead time', undefined, `Such as 45 days or 6 weeks; rounded up to ${period}s.`),
    Freight: word('Freight', 'a unit', 'Added to the unit cost.'),
    Duty: word('Fixed duty', 'a unit', 'Added to the unit cost, on top of any duty rate.'),
    DutyRate: word('Duty rate', 'of unit cost', 'Such as 25%.'),
    MinOrder: word('Minimum', 'units an order', 'The smallest order that the supplier accepts.'),
    Multiple: word('Multiple', 'units', 'Orders come in packs of this size.'),
    Capacity: word('Capacity', perPeriod, 'The most that the supplier can deliver.'),
    holdingCost: word('Holding cost', perUnitPeriod, 'Capital, space and risk, as money.'),
    holdingRate: word(
      'Holding rate',
      'a year',
      'Capital, space and risk, as a share of unit cost.',
    ),
    transitRate: word('In transit', 'a year', 'Cost of capital, if you pay before goods arrive.'),
    backorderCost: word(
      'Backorder cost',
      perUnitPeriod,
      'What it costs to keep a customer waiting.',
    ),
    lostSaleCost: word(
      'Lost-sale cost',
      'a unit lost',
      'The margin and goodwill lost with a sale.',
    ),
    unmetDemand: word('Unmet demand', undefined, '“waits” for the goods, or is “lost”.'),
    sellingPrice: word('Selling price', 'a unit', 'A lost sale costs this less the landed cost.'),
    serviceLevel: word(
      'Service level',
      `of ${period}s`,
      `The share of ${period}s with no shortage.`,
    ),
    fillRate: word('Fill rate', 'of demand', 'The share of demand met from stock at once.'),
    divisible: word('Divisible', undefined, 'Yes if fractions can be ordered, as with kilograms.'),
    policy: word('Pinned policy', undefined, 'Empty follows the recommendation.'),
    demandLaw: word('Pinned model', undefined, 'Empty follows the best fit.'),
    demandMean: word('Mean', perPeriod, 'Used in place of the history, as for a new item.'),
    demandSd: word('Std deviation', perPeriod, 'The spread of demand around the typed mean.'),
    variability: word('Variability', '× as fitted', '1.5 plans for half as much spread again.'),
    historyWindow: word('Fit the last', `${period}s`, 'Leaves older history out of the fit.'),
    excludedPeriods: word('Left out', undefined, `First days of ${period}s, as 2025-03-03.`),
  };
}

export function fieldWording(field: ItemField, period: Period): FieldWording {
  return wordings(period)[field.replace(/^(regular|express)/, '') as WithoutSource<ItemField>];
}

/** A setting as it is read, where `writeItemCell` gives it as it is typed. */
export function showField(
  field: ItemField,
  value: ItemFields[ItemField],
  format: Format,
  period: Period,
): string {
  if (typeof value === 'number') {
    const { type } = ITEM_COLUMNS[field];
    if (type === 'money') return format.price(value);
    if (type !== 'rate') return format.number(value, 3);
    const isExactTo = (decimals: number): boolean =>
      Math.abs(Number((value * 100).toFixed(decimals)) - value * 100) < 1e-9;
    return format.percent(value, [0, 1, 2].find(isExactTo) ?? 3);
  }
  if (Array.isArray(value)) return format.periods(value.length, period);
  if (typeof value === 'object') {
    return format.periods(value.amount, value.unit === 'period' ? period : value.unit);
  }
  if (field === 'policy' && value) return POLICY_LABELS[value as PolicyName];
  return writeItemCell(field, value, { decimal: 'point' });
}
