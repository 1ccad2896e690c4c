import { expect, it } from 'vitest';
import { formatFor } from '../../../../../shared/basics/format.ts';
import {
  impliedSentences,
  lostSalesSentence,
  tradeOffSentence,
} from '../../../../../src-renderer/views/data/defaults/default-sentences.ts';

const format = formatFor('en-GB', 'EUR');
const defaults = {
  regularUnitCost: 10.4,
  regularLeadTime: { amount: 45, unit: 'day' },
  expressUnitCost: 12,
  expressLeadTime: { amount: 1, unit: 'week' },
  holdingRate: 0.25,
  serviceLevel: 0.95,
};

it('states what express costs and gains, and warns of one that is cheaper', () => {
  expect(tradeOffSentence(defaults, 'week', format)).toMatch(/€1\.60 more .* 6 weeks sooner\.$/);
  expect(tradeOffSentence({ ...defaults, regularDutyRate: 0.25 }, 'week', format)).toMatch(
    /€1\.00 less .* swapped/,
  );
});

it('states the holding cost and the service target the other way', () => {
  // 25% of 10.40 over 52 weeks is 0.05, and 95% service is 19 times that.
  expect(impliedSentences(defaults, 'week', format)).toEqual({
    holding: expect.stringContaining('€0.05 a unit a week'),
    service: expect.stringContaining('€0.95 a unit a week'),
  });
  const byCost = { ...defaults, serviceLevel: undefined, backorderCost: 0.45 };
  expect(impliedSentences(byCost, 'week', format).service).toContain('90.0%');
});

it('implies no backorder cost where sales are lost, and says which items go by their price', () => {
  const lost = { ...defaults, unmetDemand: 'lost' };
  expect(impliedSentences(lost, 'week', format).service).toBeUndefined();

  const scenario = { defaults: lost, targetIsMadeUp: true, itemCount: 5, itemsCostedByPrice: 2 };
  expect(lostSalesSentence(scenario, format)).toContain('instead: 2 of 5 items');
  expect(lostSalesSentence({ ...scenario, targetIsMadeUp: false }, format)).toBe('');
  const byPrice = { ...lost, serviceLevel: undefined };
  expect(lostSalesSentence({ ...scenario, defaults: byPrice }, format)).toContain('others need');
  expect(tradeOffSentence(byPrice, 'week', format)).toContain('€1.60 more');
});
