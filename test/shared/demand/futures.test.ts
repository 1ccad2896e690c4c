import { describe, expect, it } from 'vitest';
import { fitDemand, distributionOf, totalMoments } from '../../../shared/demand/demand-model.ts';
import { gridOfDistribution } from '../../../shared/demand/discretise.ts';
import { momentsOfValues } from '../../../shared/demand/distributions/distribution.ts';
import { futuresOf } from '../../../shared/demand/futures.ts';
import { counts, drawDemand, historyOf, wave } from './made-up-demand.ts';

function futuresOn(demand, settings = {}) {
  const { calendar, items } = historyOf([demand]);
  const model = fitDemand({ calendar, now: demand.length, history: items[0], settings });
  const typical = gridOfDistribution(distributionOf(model, model.today), model.shape.wholeUnits);
  return { model, ...futuresOf(model, typical, 20) };
}

const totals = (demand, periods) =>
  Array.from(demand[0], (_, k) =>
    demand.slice(0, periods).reduce((sum, units) => sum + units[k], 0),
  );

describe('futures', () => {
  it.each([
    ['small counts', drawDemand(1, 104, () => counts(3, 2)), {}],
    ['a season', drawDemand(2, 156, (week) => counts(60 * wave(week, 52.18, 10), 3)), {}],
    ['large volumes', drawDemand(3, 104, () => counts(5000, 300)), {}],
    ['a rising level', drawDemand(4, 104, (week) => counts(20 + 2 * week, 4)), {}],
    [
      'divisible goods',
      drawDemand(5, 104, () => counts(8, 3)),
      { divisible: true, demandLaw: 'gamma' },
    ],
    [
      'lumpy sales',
      drawDemand(6, 104, () => ({
        family: 'zero-inflated',
        zeroProbability: 0.75,
        otherwise: counts(40, 9),
      })),
      {},
    ],
  ])(
    'have the mean and variance of the forecast over a lead time, for %s',
    (_, history, settings) => {
      const { model, demand } = futuresOn(history, settings);
      for (const periods of [1, 3, 9]) {
        const [seen, wanted] = [
          momentsOfValues(totals(demand, periods)),
          totalMoments(model, 0, periods),
        ];
        expect(seen.mean / wanted.mean).toBeCloseTo(1, 1);
        expect(Math.abs(Math.sqrt(seen.variance / wanted.variance) - 1)).toBeLessThan(0.12);
      }
    },
  );

  it('have the Poisson tail over nine periods', () => {
    const { demand } = futuresOn([2, 2], { demandMean: 2, demandLaw: 'poisson' });
    // For a mean of 18, P(more than 22) = 0.1449 and P(more than 25) = 0.0446.
    const above = (units) => totals(demand, 9).filter((total) => total > units).length / 256;
    expect(Math.abs(above(22) - 0.1449)).toBeLessThan(0.03);
    expect(Math.abs(above(25) - 0.0446)).toBeLessThan(0.02);
  });

  it('know only their own past', () => {
    const { model, demand, levels } = futuresOn(drawDemand(4, 104, (week) => counts(20 + week, 4)));
    expect(new Set(levels[0])).toEqual(new Set([1]));
    const surprise = demand[0][7] / model.momentsAt(0).mean - 1;
    expect(levels[1][7]).toBeCloseTo(1 + model.persistence * surprise, 6);
  });
});
