import { expect, it } from 'vitest';
import {
  promiseParagraphs,
  singleSupplierNotes,
} from '../../../shared/backtest/promise-wording.ts';
import { earnsTick, promiseReport } from '../../../shared/backtest/service-checks.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { replayedItem, shortBy } from './replayed-item.ts';

const FILL_RATE = { measure: 'fillRate', share: 0.95 } as const;
const checkOf = (...items) => promiseReport(items).checks[0];
const shortIn = (count, periods) => replayedItem(shortBy(Array(count).fill(1), periods));

it.each([
  [65, 1000, 'kept'],
  [66, 1000, 'missed'],
  // 1.645 × √(0.95 × 0.05 / 40) is 5.7 points.
  [4, 40, 'within-chance'],
  [5, 40, 'missed'],
])('judges a 95%% target with %i of %i periods short: %s', (count, periods, verdict) => {
  const check = checkOf(shortIn(count, periods));
  expect(check.achieved).toBeCloseTo(1 - count / periods, 12);
  expect(check.verdict).toBe(verdict);
  expect(check.remedies !== undefined).toBe(verdict === 'missed');
});

it('holds each item to its own kind of target, and the rest to the promised fill rate', () => {
  const overCapacity = { fillRate: 0, serviceLevel: 0, yearlyCost: 0 };
  const { checks, yearlyCost } = promiseReport([
    shortIn(1, 10),
    replayedItem(shortBy([], 30), { target: { measure: 'serviceLevel', share: 0.99 } }),
    replayedItem(shortBy([4, 14], 20), { target: FILL_RATE }),
    replayedItem(shortBy([2], 20), { target: undefined }),
    replayedItem(shortBy([9], 20), { target: undefined, promised: overCapacity }),
  ]);
  const near = (share) => expect.closeTo(share, 12);
  expect(checks).toMatchObject([
    { measure: 'serviceLevel', itemCount: 2, asked: near(0.98), achieved: near(39 / 40) },
    // Of the 14 owed, 4 are from the period before.
    { measure: 'fillRate', isTarget: true, asked: near(0.95), achieved: near(186 / 200) },
    { isTarget: false, itemCount: 1, asked: near(0.99), achieved: near(198 / 200) },
  ]);
  expect(yearlyCost).toEqual({ promised: 4000, replayed: 7500 });
});

it('finds the least stock that would have closed a miss, and its holding cost', () => {
  const stock = shortBy([1, 2, 3, 7, 9], 20);
  // One period may be short, so 7 units. They are left over in 15 periods, and 6, 5 and 4 in three.
  expect(checkOf(replayedItem(stock)).remedies).toMatchObject({
    extraStock: 7,
    extraHoldingCost: expect.closeTo((10 * (15 * 7 + 15)) / 20, 9),
  });
  // 10 units in 20 periods may be unmet: 3 more leave 4 + 6.
  const target = FILL_RATE;
  const longer = [...stock, ...stock, ...stock, ...stock];
  expect(checkOf(replayedItem(longer, { target })).remedies.extraStock).toBe(3);
  const { remedies } = checkOf(replayedItem(longer, { target, wholeUnits: false }));
  expect(remedies.extraStock).toBeCloseTo(3, 3);
});

it('names the items, the peaks and the causes that hold the shortage', () => {
  const demand = Array.from({ length: 20 }, (_, k) => (k === 1 ? 200 : 10));
  const items = [...'ABCDEFG'].map((item, k) =>
    replayedItem(shortBy(k === 2 ? [10, 190] : [0, 10], 20), {
      ...{ item, demand, target: { ...FILL_RATE, share: 0.99 } },
      firstSupplied: k === 2 ? 2 : 0,
      atCapacity: demand.map(() => k < 2),
    }),
  );
  const report = promiseReport(items);
  expect(report.checks[0].remedies).toMatchObject({ capacityShare: 20 / 260 });
  const calendar = { period: 'week', first: '2025-01-06', periodCount: 20 } as const;
  const [miss, shortfall, cost] = promiseParagraphs(report, calendar, formatFor('en-GB', 'EUR'));
  expect(miss).toEqual([
    'Missed: fill rate 90.5% on past demand, against a target of 99.0% (7 items).',
    expect.stringContaining('more units of safety stock'),
    expect.stringMatching(/^77% of the shortage came before/),
    'Most of the shortage is in C.',
    expect.stringContaining('one peak (13 Jan 2025)'),
  ]);
  expect(shortfall).toEqual(['The service level, 94.3%, fell short of its quote.']);
  expect(cost[0]).toContain('€10,500 a year, against €7,000 quoted');
});

it.each([
  [1, 'too-few-sales'],
  [9, 'too-few-sales'],
  [10, 'kept'],
])('judges 40 periods without a shortage, %i of them with a sale: %s', (sales, verdict) => {
  const demand = Array(40).fill(0).fill(3, 0, sales);
  const report = promiseReport([replayedItem(shortBy([], 40), { demand })]);
  expect(report.checks[0].verdict).toBe(verdict);
  expect(earnsTick(report)).toBe(verdict === 'kept');
});

it('gives no tick to a kept service level beside a fill rate that fell short', () => {
  const demand = Array(40).fill(10).with(0, 610);
  const report = promiseReport([replayedItem(shortBy([600], 40), { demand })]);
  expect(earnsTick(report)).toBe(false);
  expect(promiseParagraphs(report, undefined, formatFor('en-GB')).slice(0, 2)).toEqual([
    ['Kept: service level 97.5% on past demand, against a target of 95.0% (1 item).'],
    ['The fill rate, 40.0%, fell short of its quote.'],
  ]);
});

it('explains a single supplier that met far less demand than the plan', () => {
  const outcomes = {
    basesurge: { fillRate: 0.977 },
    'regular-only': { fillRate: 0.95 },
    'express-only': { fillRate: 0.089 },
  };
  expect(singleSupplierNotes(outcomes, formatFor('en-GB'))).toEqual([
    expect.stringMatching(/^Express only met 8.9% of demand.*a lost sale costs less than/),
  ]);
});
