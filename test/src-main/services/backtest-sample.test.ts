import { expect, it } from 'vitest';
import { sampleOf } from '../../../src-main/services/scenarios/backtest-state.ts';

it('samples planned items evenly from the slowest to the fastest, if there are too many', () => {
  const means = [7, 2, 9, undefined, 4, 1, 8, 3, 6, 5];
  const scenario = {
    items: new Map(means.map((_, k) => [k, { item: k }])),
    results: { of: (k) => ({ figures: means[k] && { mean: means[k] } }) },
  };
  const { entries, drawnFrom } = sampleOf(scenario, 2000);
  expect([entries.map(({ item }) => means[item]), drawnFrom]).toEqual([[2, 5, 8], 9]);
  expect(sampleOf(scenario, 600)).toBeUndefined();
});
