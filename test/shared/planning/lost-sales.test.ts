import { describe, expect, it } from 'vitest';
import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { assessItem } from '../../../shared/planning/item/assess-item.ts';
import { sensitivitiesOf } from '../../../shared/planning/item/sensitivities.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { counts, drawDemand, historyOf, replayOf } from '../demand/made-up-demand.ts';
import { CONTEXT, itemInput, lineOf, plan } from './one-item.ts';

const LOST = { backorderCost: undefined, lostSaleCost: 19 };
const ALONE = { ...LOST, expressSupplier: 'none' };
const NO_COST = { backorderCost: undefined, unmetDemand: 'lost' };

describe('the cost of a lost sale', () => {
  it('is the selling price less the cheaper landed cost', () => {
    expect(plan({ ...NO_COST, sellingPrice: 25, regularFreight: 1 }).shortage).toEqual({
      lostSaleCost: 14,
    });
  });

  it.each(['serviceLevel', 'fillRate'])('follows from a %s, before any selling price', (target) => {
    const item = plan({ ...NO_COST, expressSupplier: 'none', [target]: 0.95, sellingPrice: 11 });
    expect(item.shortage.lostSaleCost).toBeGreaterThan(1);
    expect(item.performance[target]).toBeGreaterThanOrEqual(0.95);
    expect(item.performance[target]).toBeLessThan(0.96);
  });

  it.each([
    [NO_COST, 'lost_sale_cost, selling_price'],
    [{ ...NO_COST, sellingPrice: 9 }, 'not above its landed cost of 10'],
    [{ unmetDemand: 'lost' }, 'but it has a backorder cost'],
    [{ ...LOST, unmetDemand: 'waits' }, 'but it has a lost-sale cost'],
    [{ lostSaleCost: 5 }, 'more than one of'],
  ])('is refused where it is unclear: %j', (settings, words) => {
    expect(planItem(CONTEXT, itemInput(settings)).reason).toContain(words);
  });
});

describe('orders', () => {
  it('do not make up for sales that will be lost before they arrive', () => {
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput({ ...ALONE, demandSd: 0 }));
    expect(lineOf(item, 'regular').quantity).toBe(100);
    expect(periods.slice(0, 8).map(({ shortageRisk }) => shortageRisk)).toEqual([
      1, 1, 1, 1, 1, 1, 0, 0,
    ]);
    expect(periods.every(({ stock }) => stock[0] === 0)).toBe(true);
    expect(item.exceptions[0].text).toContain('Expect to lose sales of about 600 until 16 Feb.');
  });

  it('still serve what is owed already', () => {
    expect(lineOf(plan({ ...ALONE, demandSd: 0, onHand: -70 }), 'regular').quantity).toBe(170);
  });

  it.each([
    [28, 100],
    [30, undefined],
  ])(
    'bridge a gap at an express price of %i only if the margin covers the premium',
    (expressUnitCost, units) => {
      const item = plan({ ...LOST, demandSd: 0, onHand: 100, expressUnitCost });
      expect(lineOf(item, 'express')?.quantity).toBe(units);
    },
  );

  it('fill a capacity below demand, and say that the target is out of reach', () => {
    const item = plan({ ...NO_COST, expressSupplier: 'none', fillRate: 0.95, regularCapacity: 70 });
    expect(lineOf(item, 'regular').quantity).toBe(70);
    expect(item.performance.fillRate).toBeCloseTo(0.7, 1);
    expect(item.exceptions.find(({ kind }) => kind === 'supplier-limits').text).toContain(
      'out of reach',
    );
  });
});

it('values a second supplier below the margin', () => {
  const { breakEvenPremium } = sensitivitiesOf(assessItem(CONTEXT, itemInput(LOST)));
  expect(breakEvenPremium).toBeGreaterThan(2);
  expect(breakEvenPremium).toBeLessThan(19);
});

it('replays lost sales as a plain count of them does', () => {
  const demand = drawDemand(3, 70, () => counts(12, 3));
  const history = historyOf([demand]);
  const settings = { ...LOST, demandMean: undefined, demandSd: undefined };
  const { regularOrders, expressOrders, outcomes } = backtestItem(
    { calendar: history.calendar, date: history.calendar.first, locale: 'en' },
    itemInput(settings, { history: history.items[0] }),
    replayOf(history, 40),
  );
  const opening = Math.round(demand.slice(14, 40).reduce((sum, units) => sum + units) / 26);
  let [onHand, cost] = [opening, 0];
  demand.slice(40).forEach((units, t) => {
    const left = onHand + (regularOrders[t - 6] ?? opening) + (expressOrders[t - 1] ?? 0) - units;
    onHand = Math.max(left, 0);
    if (t >= 6) cost += 2 * expressOrders[t] + Math.max(left, -19 * left);
  });
  expect(outcomes.basesurge.cost).toBe(cost);
});
