import { isSkipped } from '../../../shared/planning/item-plan.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

export const CONTEXT = {
  calendar: { period: 'week', first: '2025-01-06', periodCount: 52 },
  date: '2026-01-05',
  locale: 'en-GB',
  currency: 'EUR',
};

export const weeks = (amount) => ({ amount, unit: 'week' });
export const weekAhead = (count) => addPeriods(CONTEXT.date, 'week', count);

/** An item with typed, steady demand, so that no fit comes between the inputs and the plan. */
export function itemInput(settings = {}, rest = {}) {
  return {
    settings: {
      item: '0042',
      onHand: 0,
      regularSupplier: 'Ningbo',
      regularUnitCost: 10,
      regularLeadTime: weeks(6),
      expressSupplier: 'Monterrey',
      expressUnitCost: 12,
      expressLeadTime: weeks(1),
      holdingCost: 1,
      backorderCost: 19,
      demandMean: 100,
      demandSd: 30,
      ...settings,
    },
    openOrders: [],
    ...rest,
  };
}

export const order = (source, quantity, ahead, rest = {}) => ({
  item: '0042',
  source,
  quantity,
  dueDate: weekAhead(ahead),
  ...rest,
});

export function plan(settings = {}, rest = {}, context = CONTEXT) {
  const result = planItem(context, itemInput(settings, rest));
  if (isSkipped(result)) throw new Error(result.reason);
  return result;
}

export const lineOf = ({ orders }, source) => orders.find((line) => line.source === source);
