import { expect, it } from 'vitest';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { CONTEXT, itemInput, lineOf, order } from './one-item.ts';

const project = (settings, rest) => projectionOf(CONTEXT, itemInput(settings, rest));

it('follows stock exactly when demand does not vary', () => {
  const { periods, suggestedRisk } = project(
    { demandMean: 10, demandSd: 0, onHand: 25, policy: 'regular-only' },
    { openOrders: [order('regular', 20, 3)] },
  );
  // 70 covers the lead time and this week, so today's order is 25 and each later one is 10.
  expect(periods.slice(0, 8).map(({ stock }) => stock[2])).toEqual([15, 5, -5, 5, -5, -15, 0, 0]);
  expect(periods.slice(0, 8).map(({ shortageRisk }) => shortageRisk)).toEqual([
    0, 0, 1, 0, 1, 1, 0, 0,
  ]);
  expect(periods.slice(0, 3).map(({ orders }) => orders.regular)).toEqual([25, 10, 10]);
  expect(periods.slice(0, 8).map(({ arriving }) => arriving.regular)).toEqual([
    0, 0, 0, 20, 0, 0, 25, 0,
  ]);
  expect(periods[6].date).toBe('2026-02-16');
  expect(suggestedRisk).toBeUndefined();
});

it('has the risk and quantiles of the Poisson distribution before anything arrives', () => {
  const { periods } = project({
    demandMean: 4,
    demandSd: 2,
    demandLaw: 'poisson',
    onHand: 9,
    policy: 'regular-only',
  });
  // Two weeks' demand is Poisson with mean 8: P(more than 9) = 0.2834, and its quartiles are 6, 8 and 10.
  expect(Math.abs(periods[1].shortageRisk - 0.2834)).toBeLessThan(0.04);
  expect(periods[1].stock.slice(1, 4)).toEqual([-1, 1, 3]);
});

it('settles at the service level that the policy promises', () => {
  const { plan, periods } = project({ policy: 'express-only' });
  const later = periods.slice(2);
  const risk = later.reduce((sum, { shortageRisk }) => sum + shortageRisk, 0) / later.length;
  expect(Math.abs(risk - (1 - plan.performance.serviceLevel))).toBeLessThan(0.01);
});

it('shows the risk that an override adds, on the same demand', () => {
  const usual = project({ onHand: 100 });
  const cut = project({ onHand: 100 }, { overrides: { express: 0 } });
  expect(lineOf(cut.plan, 'express').quantity).toBe(0);
  expect(cut.suggestedRisk).toEqual(usual.periods.map(({ shortageRisk }) => shortageRisk));
  expect(cut.periods[0].shortageRisk).toBe(cut.suggestedRisk[0]);
  expect(cut.periods[1].shortageRisk).toBeGreaterThan(cut.suggestedRisk[1] + 0.8);
});
