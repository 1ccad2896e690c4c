import { expect, it } from 'vitest';
import { changedFields } from '../../../shared/inputs/bulk-change.ts';

const SETTINGS = {
  regularSupplier: 'Ningbo',
  regularUnitCost: 3,
  regularLeadTime: { amount: 2, unit: 'period' },
  expressSupplier: 'Monterrey',
  expressUnitCost: 4,
  expressLeadTime: { amount: 10, unit: 'day' },
};
const [ningbo, express] = [{ name: 'Ningbo' }, { source: 'express' }];

it.each([
  [{ what: 'unitCost', supplier: ningbo, how: 'scale', amount: 1.1 }, { regularUnitCost: 3.3 }],
  [{ what: 'dutyRate', supplier: ningbo, how: 'add', amount: 0.25 }, { regularDutyRate: 0.25 }],
  [{ what: 'minOrder', supplier: express, how: 'set', amount: 50 }, { expressMinOrder: 50 }],
  [{ what: 'capacity', supplier: express, how: 'add', amount: 50 }, {}],
  [{ what: 'freight', supplier: express, how: 'scale', amount: 2 }, {}],
  [{ what: 'unitCost', supplier: { name: 'Porto' }, how: 'set', amount: 1 }, {}],
  [{ what: 'fillRate', how: 'set', amount: 0.98 }, { fillRate: 0.98 }],
])('%j gives %j', (change, fields) => {
  expect(changedFields(SETTINGS, change, 'week')).toEqual(fields);
});

it.each([
  ['regular', 'week', { amount: 5, unit: 'period' }],
  ['express', 'week', { amount: 31, unit: 'day' }],
  // Two months of 365/12 days, and 21 days.
  ['regular', 'month', { amount: 81.83, unit: 'day' }],
])('adds three weeks to the %s lead time of a plan by the %s', (source, period, leadTime) => {
  const change = { what: 'leadTime', supplier: { source }, how: 'add', amount: 3, unit: 'week' };
  expect(changedFields(SETTINGS, change, period)).toEqual({ [`${source}LeadTime`]: leadTime });
});

it('never gives an item a supplier that it does not have', () => {
  const change = { what: 'unitCost', supplier: express, how: 'set', amount: 9 };
  expect(changedFields({ regularUnitCost: 3 }, change, 'week')).toEqual({});
  expect(changedFields({ ...SETTINGS, expressSupplier: 'none' }, change, 'week')).toEqual({});
});
