import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { assessItem } from '../../../shared/planning/item/assess-item.ts';
import { sensitivitiesOf } from '../../../shared/planning/item/sensitivities.ts';
import { policyReportOf } from '../../../shared/planning/policy-report.ts';
import { certificateOf } from '../../../shared/planning/wording/certificate.ts';
import { CONTEXT, itemInput, plan, weeks } from './one-item.ts';

const assess = (settings) => assessItem(CONTEXT, itemInput(settings));

it('finds the premium at which the express supplier stops paying', () => {
  const { breakEvenPremium } = sensitivitiesOf(assess());
  const policyAt = (share) => plan({ expressUnitCost: 10 + share * breakEvenPremium }).policy;
  expect(policyAt(0.75)).not.toBe('regular-only');
  expect(policyAt(1.25)).toBe('regular-only');
});

it('values a week of lead time as the newsvendor formula does', () => {
  const settings = {
    expressSupplier: 'none',
    demandLaw: 'normal',
    demandSd: 20,
    regularLeadTime: weeks(3),
  };
  const { fasterSupplier, breakEvenPremium } = sensitivitiesOf(assess(settings));
  // Cost is (h + b)·φ(z)·σ·√(L + 1), and φ(z) = 0.10314 at 95%.
  const saving = 52 * 20 * 0.10314 * 20 * (Math.sqrt(4) - Math.sqrt(3));
  expect(fasterSupplier).toEqual([{ source: 'regular', periods: 1, saving: expect.any(Number) }]);
  expect(fasterSupplier[0].saving / saving).toBeCloseTo(1, 1);
  expect(breakEvenPremium).toBeNull();
});

it('charges more for more service', () => {
  const { service } = sensitivitiesOf(assess());
  expect(service).toHaveLength(10);
  expect(service.map(({ cost }) => cost)).toEqual(
    service.map(({ cost }) => cost).sort((a, b) => a - b),
  );
});

it('reports every policy a year, above the bound', () => {
  const { plan: item, policies } = policyReportOf(assess());
  expect(policies).toHaveLength(6);
  expect(policies.find(({ name }) => name === item.policy).cost).toBeCloseTo(item.yearly.cost, 6);
  for (const { cost, premiumCost, holdingCost, backorderCost } of policies) {
    expect(premiumCost + holdingCost + backorderCost).toBeCloseTo(cost, 4);
    expect(cost).toBeGreaterThan(item.yearly.lowerBound);
  }
});

it.each([
  [0.018, 'Within 1.8% '],
  [0.01801, 'Within 1.9% '],
  [0.00001, 'Within 0.1% '],
  [0, 'No policy can do better'],
])('never rounds a gap of %d down', (gap, words) => {
  expect(certificateOf(gap, 1, formatFor('en'))).toContain(words);
});
