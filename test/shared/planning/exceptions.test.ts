import { describe, expect, it } from 'vitest';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { CONTEXT, itemInput, order, plan, weekAhead } from './one-item.ts';

const PIPELINE = [0, 1, 2, 3, 4, 5].map((ahead) => order('regular', 90, ahead));

/** The texts of one kind, for an item that is otherwise well stocked. */
function found(kind, settings = {}, rest = {}, context = CONTEXT) {
  const { exceptions } = plan(
    { onHand: 120, ...settings },
    { openOrders: PIPELINE, ...rest },
    context,
  );
  return exceptions.filter((exception) => !kind || exception.kind === kind).map(({ text }) => text);
}

it('finds nothing in a well-stocked item', () => {
  expect(found()).toEqual([]);
});

describe('a shortage', () => {
  it('is raised when stock runs out before express can arrive', () => {
    expect(found('shortage', { onHand: 10 }, { openOrders: [] })).toEqual([
      expect.stringMatching(/all but certain to run out before Monterrey can deliver on 12 Jan/),
    ]);
  });

  it('gives the chance of it', () => {
    // Demand of 100 ± 30 exceeds 100 a little under half the time.
    const [text] = found('shortage', { onHand: 10 });
    expect(Number(/(\d+)% chance/.exec(text)[1])).toSatisfy((chance) => chance > 37 && chance < 56);
  });

  it('points to the express supplier where the policy does not use it, until an order is typed', () => {
    const settings = { policy: 'regular-only', onHand: 200 };
    expect(found('shortage', settings, { openOrders: [] })).toEqual([
      expect.stringContaining('An order from Monterrey would arrive on 12 Jan.'),
    ]);
    expect(found('shortage', settings, { openOrders: [], overrides: { express: 700 } })).toEqual(
      [],
    );
  });

  it('is told as a backlog where there is one already', () => {
    expect(found('shortage', { onHand: -200 })).toEqual([
      expect.stringContaining('A backlog of 110 is waiting already'),
    ]);
  });

  it('says why a minimum far above demand is not ordered yet', () => {
    const settings = {
      expressSupplier: 'none',
      regularMinOrder: 1000,
      demandMean: 2,
      demandSd: 1.5,
      onHand: 3,
    };
    const { orders, rule, parameters, exceptions } = plan(settings);
    expect(orders).toEqual([]);
    expect(rule).toBe(
      `Order from Ningbo only to fill a backlog of more than ${-parameters.regularLevel}.`,
    );
    expect(exceptions[0].text).toContain('holding an order of 1,000 would cost more');
  });

  it('gives way to a warning where the stock is not known', () => {
    expect(found(undefined, { onHand: undefined }, { openOrders: [] })).toEqual([
      expect.stringContaining('No stock on hand is given'),
    ]);
  });
});

it('names an overdue order', () => {
  expect(found('overdue', {}, { openOrders: [order('regular', 70, -2)] })).toEqual([
    expect.stringContaining('An open order of 70 was due on 22 Dec 2025'),
  ]);
});

describe('an order to check', () => {
  it.each([
    [{ regularMinOrder: 50 }, 20, 'below its minimum order of 50'],
    [{ regularMultiple: 10 }, 25, 'not a multiple of 10'],
    [{ regularCapacity: 200 }, 250, 'over its capacity of 200 a week'],
  ])('is an override that breaks %j', (limits, regular, words) => {
    expect(found('check-order', limits, { overrides: { regular } })).toEqual([
      expect.stringContaining(words),
    ]);
  });

  it('is one from an unknown supplier', () => {
    expect(found('check-order', {}, { openOrders: [order('Porto', 30, 2)] })).toEqual([
      expect.stringContaining('30 is on order from “Porto”'),
    ]);
  });

  it('is a standing order that may have been placed already', () => {
    const check = (rest) =>
      found(
        'check-order',
        { policy: 'tailored-base-surge' },
        { openOrders: [order('regular', 90, 6, rest)] },
      );
    expect(check({})).toEqual([expect.stringContaining('so that it is not placed twice')]);
    expect(check({ orderDate: weekAhead(-1) })).toEqual([]);
  });

  it('is a minimum order that would last for years', () => {
    const check = (regularMinOrder) =>
      found(
        'check-order',
        { expressSupplier: 'none', regularMinOrder, demandMean: 2, demandSd: 1.5, onHand: -30 },
        { openOrders: [] },
      );
    expect(check(100)).toEqual([]);
    expect(check(500)).toEqual([expect.stringMatching(/make that 500, .* more than two years/)]);
  });

  it('is a late order that holds a pinned rule back, by the gap that the projection shows', () => {
    const settings = { expressSupplier: 'none', onHand: 700, demandSd: 0, policy: 'regular-only' };
    const openOrders = [order('regular', 2000, 12)];
    const { periods } = projectionOf(CONTEXT, itemInput(settings, { openOrders }));
    expect(periods[11].stock[2]).toBe(700 - 12 * 100);
    expect(found('check-order', settings, { openOrders })).toEqual([
      expect.stringMatching(/^2,000 on order is not due before 30 Mar 2026.* gap of about 500 /),
    ]);
    expect(found('check-order', { ...settings, onHand: 1200 }, { openOrders })).toEqual([]);
  });

  it('is one that an ERP has dated in the year 9999', () => {
    const openOrders = [order('regular', 2000, 0, { dueDate: '9999-12-31' })];
    expect(found('check-order', { policy: 'dual-index' }, { openOrders })).toEqual([
      expect.stringContaining('It holds new orders back'),
    ]);
    expect(found('check-order', {}, { openOrders })).toEqual([
      expect.stringContaining('31 Dec 9999, so the plan orders without it'),
    ]);
  });

  it('is one whose pinned policy cannot work', () => {
    expect(found('check-order', { policy: 'regular-only', regularCapacity: 60 })).toEqual([
      expect.stringContaining('The pinned policy, regular only, cannot work'),
    ]);
  });
});

it('calls a history stale once it ends more than two weeks before the plan', () => {
  const history = { item: '0042', start: 0, demand: new Float64Array(52).fill(100), total: 5200 };
  const stale = (ahead) =>
    found(
      'stale-history',
      { demandMean: undefined, demandSd: undefined },
      { history },
      { ...CONTEXT, date: weekAhead(ahead) },
    );
  expect(stale(2)).toEqual([]);
  expect(stale(5)).toEqual([expect.stringContaining('the 5 weeks since 5 Jan 2026')]);
});

it('notices a policy that has moved a lot, and only that', () => {
  const policy = 'tailored-base-surge';
  const { parameters } = plan({ policy });
  const moved = (previous) =>
    found(
      'policy-moved',
      { policy },
      { previous: { date: weekAhead(-1), policy, parameters, ...previous } },
    );
  expect(
    moved({ parameters: { ...parameters, standingOrder: parameters.standingOrder - 10 } }),
  ).toEqual([]);
  expect(moved({ parameters: { ...parameters, standingOrder: 40 } })).toEqual([
    `The standing order has gone from 40 to ${parameters.standingOrder} since the plan of 29 Dec 2025.`,
  ]);
  expect(moved({ policy: 'regular-only', parameters: { regularLevel: 800 } })).toEqual([
    expect.stringContaining('from regular only to tailored base-surge'),
  ]);
});

it('finds excess stock, and warns that a standing order adds to it', () => {
  expect(found('excess-stock', { onHand: 1200 })).toEqual([]);
  expect(found('excess-stock', { onHand: 5000, policy: 'tailored-base-surge' })).toEqual([
    expect.stringMatching(/is 5,540, .* about 4\d weeks of demand\. The standing order adds to it/),
  ]);
});

it('counts how long excess stock lasts by the forecast, season and all', () => {
  // It sells 60 a week in the last quarter of each year, which has just ended.
  const demand = Float64Array.from({ length: 104 }, (_, week) => (week % 52 < 39 ? 0 : 60));
  const [text] = found(
    'excess-stock',
    { demandMean: undefined, demandSd: undefined, onHand: 200 },
    { history: { item: '0042', start: 0, demand, total: 1560 }, openOrders: [] },
    { ...CONTEXT, calendar: { period: 'week', first: weekAhead(-104), periodCount: 104 } },
  );
  expect(text).toMatch(/about 3\d weeks of demand/);
  expect(found('excess-stock', { demandMean: 0, demandSd: 0 })[0]).toContain(
    'no demand is expected',
  );
});

describe('an order on a thin history', () => {
  const zeros = (length) => Array(length).fill(0);
  function planned(demand) {
    const history = { item: '0042', start: 0, demand: Float64Array.from(demand), total: 0 };
    const { orders, exceptions } = plan(
      { demandMean: undefined, demandSd: undefined },
      { history },
    );
    return {
      units: orders.reduce((total, { quantity }) => total + quantity, 0),
      checks: exceptions.filter(({ kind }) => kind === 'check-order').map(({ text }) => text),
    };
  }

  it.each([
    ['twice in 52 weeks (6 and 468)', [...zeros(40), 6, ...zeros(6), 468, ...zeros(4)], 15],
    ['once in 52 weeks (500)', [...zeros(48), 500, ...zeros(3)], 60],
  ])('is small, and flagged, for an item that sold %s', (words, demand, most) => {
    const { units, checks } = planned(demand);
    expect(units).toBeLessThan(most);
    expect(checks).toEqual([expect.stringContaining(words)]);
  });

  it('is flagged for a steady seller that has paused, and left out once it has stopped', () => {
    const paused = (length) => planned([...Array(52 - length).fill(60), ...zeros(length)]);
    expect(paused(5).checks).toEqual([expect.stringContaining('nothing in the last 5 weeks')]);
    expect(paused(20)).toEqual({ units: 0, checks: [] });
  });
});
