import { describe, expect, it } from 'vitest';
import { CONTEXT, order, plan, weekAhead } from './one-item.ts';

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
