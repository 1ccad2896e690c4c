import { expect, it } from 'vitest';
import { formatFor } from '../../../../../shared/basics/format.ts';
import { overlayFields } from '../../../../../shared/inputs/item-defaults.ts';
import { itemFieldsSchema } from '../../../../../shared/inputs/item-settings.ts';
import { termsOf } from '../../../../../shared/planning/item/terms.ts';
import { leversOf } from '../../../../../src-renderer/views/policy/what-if/levers.ts';

const settings = {
  regularUnitCost: 10,
  regularLeadTime: { amount: 45, unit: 'day' },
  expressUnitCost: 10,
  expressDutyRate: 0.25,
  expressFreight: 0.37,
  expressLeadTime: { amount: 1, unit: 'period' },
  holdingCost: 1,
  backorderCost: 19,
};
const leversFor = (fields) => leversOf(fields, 'week', formatFor('en-US', 'USD'));

it('starts each slider on today’s value', () => {
  const levers = leversFor(settings);
  expect(levers.map(({ write, base }) => write(base))).toEqual([
    '$2.87',
    '7 weeks',
    '1 week',
    '95.0%',
    '× 1',
  ]);
  for (const { stops, base } of levers) expect(stops).toContain(base);
});

it('gives the premium that it shows, after duty and freight', () => {
  const [premium] = leversFor(settings);
  for (const stop of premium.stops) {
    const { regular, express } = termsOf(overlayFields(settings, premium.fieldsAt(stop)), 'week');
    expect(express.unitCost - regular.unitCost).toBeCloseTo(stop, 6);
  }
});

it('offers only settings that can be stored', () => {
  for (const { stops, fieldsAt } of leversFor({
    ...settings,
    expressUnitCost: 0,
    expressFreight: 12,
  })) {
    for (const stop of stops)
      expect(itemFieldsSchema.safeParse(fieldsAt(stop)).error).toBeUndefined();
  }
});

it('has no premium or express lead time for an item with one supplier', () => {
  const single = overlayFields(settings, { expressSupplier: 'none', fillRate: 0.98 });
  expect(leversFor(single).map(({ label }) => label)).toEqual([
    'Regular lead time',
    'Fill rate target',
    'Standard deviation of demand',
  ]);
});
