import { expect, it } from 'vitest';
import { termsOf } from '../../../shared/planning/item/terms.ts';
import { itemInput } from './one-item.ts';

const terms = (settings, period = 'week') => termsOf(itemInput(settings).settings, period);

it.each([
  [45, 'day', 'week', 7],
  [42, 'day', 'week', 6],
  [6, 'week', 'month', 2],
  [12, 'month', 'month', 12],
  [2, 'week', 'day', 14],
  [3, 'period', 'month', 3],
  [0, 'day', 'week', 0],
])('rounds a lead time of %d %ss up to whole %ss', (amount, unit, period, leadTime) => {
  expect(terms({ regularLeadTime: { amount, unit } }, period).regular.leadTime).toBe(leadTime);
});

it('adds freight, duty and capital in transit to the price', () => {
  const { suppliers } = terms({
    regularFreight: 0.5,
    regularDuty: 0.25,
    regularDutyRate: 0.1,
    transitRate: 0.26,
  });
  // 10 + 0.5 + 0.25 + 10% of 10 + six weeks of 26% a year on 10
  expect(suppliers.regular.landedCost).toBeCloseTo(12.05, 12);
  expect(suppliers.regular.unitPrice).toBe(10);
  expect(suppliers.express.landedCost).toBeCloseTo(12.06, 12);
});

it('turns a holding rate and a service level into costs a period', () => {
  const { holdingCost, shortage } = terms(
    { holdingCost: undefined, holdingRate: 0.24, backorderCost: undefined, serviceLevel: 0.95 },
    'month',
  );
  expect(holdingCost).toBeCloseTo(0.2, 12);
  expect(shortage.backorderCost).toBeCloseTo(3.8, 12);
});

it('takes a limit of 0 for no limit', () => {
  expect(terms({ regularCapacity: 0 }).regular.capacity).toBeUndefined();
});
