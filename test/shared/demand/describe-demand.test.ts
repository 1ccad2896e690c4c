import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { fitDemand } from '../../../shared/demand/demand-model.ts';
import { reportOf } from '../../../shared/demand/describe-demand.ts';
import { counts, drawDemand, historyOf, wave } from './made-up-demand.ts';

function report(demand, settings = {}, period = 'week') {
  const { calendar, items } = historyOf([demand], period);
  const request = { calendar, now: demand.length, history: items[0], settings };
  return reportOf(fitDemand(request), request, formatFor('en-GB'), 40);
}

const STEADY = drawDemand(1, 104, () => counts(20, 2));
const repeated = (values) => Array(12).fill(values).flat();

it.each([
  ['smooth', [9, 11, 10]],
  ['erratic', [1, 2, 30]],
  ['intermittent', [0, 0, 4, 0, 5]],
  ['lumpy', [0, 1, 0, 30, 0, 2]],
  ['none', [0]],
])('classifies %s demand', (pattern, values) => {
  expect(report(repeated(values)).pattern).toBe(pattern);
});

describe('warnings', () => {
  it.each([
    ['short-history', STEADY.slice(0, 6), 'only 6 weeks'],
    ['stopped-selling', [...STEADY, 0, 0, 0, 0], '4 weeks since 23 Dec 2019'],
    ['outliers', STEADY.with(50, 400), '400 (17 Dec 2018)'],
    ['outliers', STEADY.with(103, 20_000), '20,000'],
    ['level-shift', drawDemand(1, 80, (week) => counts(week < 60 ? 20 : 60)), 'last 20 weeks'],
    ['trend', drawDemand(1, 60, (week) => counts(100 - week)), 'falling'],
    ['season', drawDemand(1, 157, (week) => counts(50 * wave(week, 52.18, 10))), 'Mar 2021'],
  ])('tells of %s, and of nothing else', (kind, demand, words) => {
    expect(report(demand).warnings).toEqual([{ kind, text: expect.stringContaining(words) }]);
  });

  it.each([
    ['long after its season', 5, 16],
    ['at the end of its season', 39, 51],
  ])('tells only of the season of an item that is %s', (_, from, to) => {
    const isSold = (week) => week % 52 >= from && week % 52 <= to;
    const demand = drawDemand(1, 104, (week) => counts(isSold(week) ? 60 : 0));
    expect(report(demand).warnings.map(({ kind }) => kind)).toEqual(['season']);
  });

  it.each([1, 5])('takes sales on %d days of the week for no yearly season', (openDays) => {
    const demand = drawDemand(1, 200, (day) => counts(day % 7 < openDays ? 30 : 0));
    expect(report(demand, {}, 'day').warnings).toEqual([
      { kind: 'season', text: expect.stringContaining('follows the days of the week') },
    ]);
  });

  it('takes one sale for no new level', () => {
    expect(report([...Array(103).fill(0), 30]).warnings).toEqual([]);
  });

  it('counts unknown periods in the window that it suggests', () => {
    const demand = drawDemand(1, 80, (week) => counts(week < 60 ? 20 : 60)).fill(NaN, 65, 70);
    expect(report(demand).warnings[0].text).toContain('last 20 weeks');
  });

  it.each([0.3, 5, 100])('seldom warns of steady demand with a mean of %s', (mean) => {
    const demands = Array.from({ length: 40 }, (_, k) =>
      drawDemand(k * 999, 104, () => counts(mean, 2)),
    );
    const warned = demands.filter((demand) => report(demand).warnings.length > 0);
    expect(warned.length).toBeLessThanOrEqual(4);
  });
});

describe('the report', () => {
  it('marks how each period is used', () => {
    const settings = { historyWindow: 4, excludedPeriods: ['2018-01-22'] };
    expect(report([1, 2, NaN, 4, 5], settings).past.map(({ use }) => use)).toEqual([
      'outside-window',
      'fitted',
      'unknown',
      'excluded',
      'fitted',
    ]);
  });

  it.each([1, 0.013, 5000])(
    'has a histogram that holds all of both distributions, in units of %s',
    (unit) => {
      const { histogram } = report(STEADY.map((units) => units * unit));
      expect(histogram.reduce((sum, { observed }) => sum + observed, 0)).toBeCloseTo(1, 9);
      expect(histogram.reduce((sum, { fitted }) => sum + fitted, 0)).toBeCloseTo(1, 9);
      expect(histogram.length).toBeGreaterThan(6);
    },
  );

  it('forecasts to the end of the lead time, with a band that holds nine periods in ten', () => {
    const { forecast } = report(STEADY);
    const later = drawDemand(5, 1000, () => counts(20, 2));
    const [{ low, high }] = forecast;
    expect(forecast.at(-1).index).toBe(104 + 40);
    expect(later.filter((units) => units >= low && units <= high).length / 1000).toBeCloseTo(
      0.9,
      1,
    );
  });
});
