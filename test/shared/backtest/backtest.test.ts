import { describe, expect, it } from 'vitest';
import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { promiseReport } from '../../../shared/backtest/service-checks.ts';
import { summariseBacktest } from '../../../shared/backtest/summarise-backtest.ts';
import { textbookLevels } from '../../../shared/backtest/textbook-rule.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import {
  counts,
  drawDemand,
  historyOf,
  pooledOf,
  replayOf,
  wave,
} from '../demand/made-up-demand.ts';
import { replayedItem } from './replayed-item.ts';

const [START, LENGTH] = [80, 104];
const SETTINGS = {
  regularUnitCost: 10,
  regularLeadTime: { amount: 8, unit: 'week' },
  expressUnitCost: 15,
  expressLeadTime: { amount: 1, unit: 'week' },
  holdingCost: 1,
  backorderCost: 19,
};
const DEMANDS = [1, 4, 30, 12].map((mean, k) =>
  drawDemand(k * 999, LENGTH, (week) => counts(mean * wave(week, 52.18, 40), 2)),
);
const textbookLevel = (recent, leadTime, terms = {}) =>
  textbookLevels(
    recent,
    leadTime + 1,
    { holdingCost: 1, backorderCost: 19, regular: terms },
    'regular',
  ).regularLevel;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const dateOf = (week) => addPeriods('2018-01-01', 'week', week);

function replayed(demands, k, settings = {}, suppliers = undefined) {
  const history = historyOf(demands);
  const context = { calendar: history.calendar, date: dateOf(LENGTH), locale: 'en' };
  const input = {
    settings: { ...SETTINGS, item: String(k), ...settings },
    history: history.items[k],
    openOrders: [],
    suppliers,
  };
  return backtestItem(context, input, replayOf(history, START));
}

/** The protocol written out again, with a list of orders in place of the warehouse. */
function simulate(demand, ordersAt) {
  const opening = Math.round(sum(demand.slice(START - 26, START)) / 26);
  let open = Array.from({ length: 8 }, (_, k) => ({ due: START + k, quantity: opening }));
  let [onHand, cost] = [opening, 0];
  for (let week = START; week < LENGTH; week++) {
    const [regular, express] = ordersAt(week, onHand, open);
    open.push({ due: week + 8, quantity: regular }, { due: week + 1, quantity: express });
    onHand += sum(open.filter(({ due }) => due === week).map(({ quantity }) => quantity));
    onHand -= demand[week];
    open = open.filter(({ due }) => due > week);
    if (week >= START + 8) cost += 5 * express + Math.max(onHand, -19 * onHand);
  }
  return cost;
}

it.each([
  ['as recommended', 0, {}],
  ['with a standing order', 2, { policy: 'tailored-base-surge' }],
  ['in packs', 3, { regularMultiple: 6, expressMinOrder: 10 }],
])('orders what a plan on the history so far would order, %s', (_, k, settings) => {
  const backtest = replayed(DEMANDS, k, settings);
  const planned = [];
  const cost = simulate(DEMANDS[k], (week, onHand, open) => {
    const cut = historyOf(DEMANDS.map((demand) => demand.slice(0, week)));
    const context = {
      calendar: cut.calendar,
      date: dateOf(week),
      pooled: pooledOf(cut),
      locale: 'en',
    };
    const { orders } = planItem(context, {
      settings: { ...SETTINGS, ...settings, item: 'A', onHand },
      history: cut.items[k],
      openOrders: open.map(({ due, quantity }) => ({
        item: 'A',
        source: 'regular',
        quantity,
        dueDate: dateOf(due),
      })),
    });
    planned.push(
      ['regular', 'express'].map(
        (source) => orders.find((line) => line.source === source)?.quantity ?? 0,
      ),
    );
    return planned.at(-1);
  });
  expect(planned).toEqual(
    backtest.regularOrders.map((units, t) => [units, backtest.expressOrders[t]]),
  );
  expect(backtest.outcomes.basesurge.cost).toBe(cost);
});

it.each([
  ['a surge, in fractions', (units) => units * 7.5 + 0.25],
  ['an end of sales', () => 0],
  ['an end of records', () => NaN],
])('lets no later demand change an earlier order: %s', (_, change) => {
  const changed = DEMANDS.map((demand) =>
    demand.map((units, week) => (week < 92 ? units : change(units))),
  );
  const [before, after] = [replayed(DEMANDS, 2), replayed(changed, 2)];
  const upTo = 92 - START + 1;
  expect(after.regularOrders.slice(0, upTo)).toEqual(before.regularOrders.slice(0, upTo));
  expect(after.expressOrders.slice(0, upTo)).toEqual(before.expressOrders.slice(0, upTo));
  expect(after.regularOrders).not.toEqual(before.regularOrders);
});

describe('the textbook rule', () => {
  it('orders up to the mean and 1.645 standard deviations of the lead time and a period', () => {
    // 9 × 10 + 1.645 × 2 × 3 = 99.87
    expect(textbookLevel([8, 10, 12], 8)).toBe(100);
  });

  it('adds the demand during a delay, and an economic order quantity', () => {
    // 10 × 10 + 1.645 × √(10 × 4 + 100 × 1) = 119.5, and √(2 × 80 × 10) = 40
    expect(textbookLevel([8, 10, 12], 8, { delayPmf: [0.5, 0, 0.5] })).toBe(120);
    expect(textbookLevel([8, 10, 12], 8, { orderCost: 80 })).toBe(140);
  });

  it('costs what a separate simulation finds', () => {
    const cost = simulate(DEMANDS[2], (week, onHand, open) => {
      const level = textbookLevel(DEMANDS[2].slice(week - 26, week), 8);
      return [Math.max(0, level - onHand - sum(open.map(({ quantity }) => quantity))), 0];
    });
    expect(replayed(DEMANDS, 2).outcomes.textbook.cost).toBe(cost);
  });
});

it('counts the periods that end with no demand owed or lost', () => {
  const { stock, outcomes } = replayed(DEMANDS, 2, { backorderCost: 2 });
  const served = stock.basesurge.slice(8).filter((units) => units >= 0).length;
  expect(served).toBeLessThan(16);
  expect(outcomes.basesurge.serviceLevel).toBe(served / 16);

  const lost = { backorderCost: undefined, lostSaleCost: 3, expressSupplier: 'none' };
  const shop = replayed(DEMANDS, 2, lost);
  const hadEnough = shop.demand
    .slice(8)
    .filter((units, k) => units <= shop.stock.basesurge[k + 7] + shop.regularOrders[k]).length;
  expect(hadEnough).toBeLessThan(16);
  expect(shop.outcomes.basesurge.serviceLevel).toBe(hadEnough / 16);
});

it.each([
  ['waits', { serviceLevel: 0.6 }],
  ['is lost', { fillRate: 0.8, unmetDemand: 'lost' }],
])('sets the replay beside the promise, where unmet demand %s', (_, target) => {
  const backtest = replayed(DEMANDS, 2, { backorderCost: undefined, ...target });
  const { cost, fillRate, serviceLevel } = backtest.outcomes.basesurge;
  const report = promiseReport([backtest]);
  expect(fillRate).toBeLessThan(1);
  expect(report.fillRate.replayed).toBeCloseTo(fillRate, 12);
  expect(report.serviceLevel.replayed).toBeCloseTo(serviceLevel, 12);
  expect(report.yearlyCost.replayed / (cost / 16)).toBeCloseTo(52, 0);
  expect(report.checks).toMatchObject([{ isTarget: true, asked: Object.values(target)[0] }]);
});

it('quotes the yearly cost that a plan quotes, where demand is typed', () => {
  const settings = { demandMean: 30, demandSd: 9 };
  const history = historyOf(DEMANDS);
  const { yearly } = planItem(
    { calendar: history.calendar, date: dateOf(LENGTH), locale: 'en' },
    { settings: { ...SETTINGS, ...settings, item: 'A', onHand: 0 }, openOrders: [] },
  );
  const { promised } = replayed(DEMANDS, 2, { ...settings, demandLaw: 'negative-binomial' });
  expect(promised.yearlyCost / yearly.cost).toBeCloseTo(1, 1);
});

it('puts a shortage down to the capacity, or to a first sale', () => {
  const target = { backorderCost: undefined, serviceLevel: 0.95, expressSupplier: 'none' };
  const causesOf = (demand, settings) =>
    promiseReport([replayed([demand], 0, { ...target, ...settings })]).checks[0].remedies;
  expect(causesOf(Array(LENGTH).fill(10), { regularCapacity: 6 })).toMatchObject({
    capacityShare: 1,
    newItemShare: 0,
  });
  const launch = Array.from({ length: LENGTH }, (_, week) => (week < 96 ? 0 : 10));
  expect(causesOf(launch, {})).toMatchObject({ capacityShare: 0, newItemShare: 1 });
});

describe('items with gaps', () => {
  const known = (from, to) =>
    DEMANDS[2].map((units, week) => (week >= from && week < to ? units : NaN));

  it('orders nothing until a late item has a period behind it', () => {
    const { regularOrders, expressOrders } = replayed([known(90, LENGTH)], 0);
    expect(regularOrders).toHaveLength(LENGTH - START);
    expect(expressOrders.findIndex((units) => units > 0)).toBe(91 - START);
  });

  it('refuses a discontinued item, which would count as a miss', () => {
    expect(() => replayed(DEMANDS, 2, { discontinued: true })).toThrow('no plan to replay');
  });

  it('refuses an item that ended before the replay', () => {
    expect(() => replayed([known(0, 60)], 0)).toThrow('nothing in the periods replayed');
  });
});

it('lets a single supplier that cannot meet demand send all it can', () => {
  const { stock } = replayed([Array(LENGTH).fill(10)], 0, { regularCapacity: 6 });
  expect(stock['regular-only'].slice(7, 11)).toEqual([10, 6, 2, -2]);
});

it('refuses a start outside the history, and a lead time longer than the replay', () => {
  expect(() => replayOf(historyOf(DEMANDS), LENGTH)).toThrow('from 1 to 103');
  const regularLeadTime = { amount: 24, unit: 'week' };
  expect(() => replayed(DEMANDS, 0, { regularLeadTime })).toThrow('no period to count');
});

it('adds up a portfolio, and names the items that lost to the textbook rule', () => {
  const outcome = (cost, fillRate) => ({
    cost,
    fillRate,
    serviceLevel: 1,
    averageStock: 2,
    expressShare: 0,
  });
  const item = (name, demand, basesurge, textbook) => ({
    ...replayedItem([0, 0], { item: name, countedFrom: 1, demand: [99, demand] }),
    outcomes: { basesurge, textbook },
  });
  const summary = summariseBacktest(0, [
    item('won', 30, outcome(10, 1), outcome(50, 1)),
    item('lost', 10, outcome(25, 0.6), outcome(20, 1)),
  ]);
  expect(summary.outcomes.basesurge).toEqual({ ...outcome(35, 0.9), averageStock: 4 });
  expect(summary.worstLosses).toEqual([{ item: 'lost', cost: 25, textbookCost: 20 }]);
});

describe('a backtest under a calendar, a closure and delays', () => {
  const SUPPLIERS = {
    regular: {
      orderEvery: { amount: 4, unit: 'week' },
      nextOrderDate: dateOf(121),
      closed: [{ from: dateOf(88), to: dateOf(90) }],
    },
  };

  it('orders only on the order dates that are open', () => {
    const { regularOrders } = replayed(DEMANDS, 2, {}, SUPPLIERS);
    const weeks = regularOrders.flatMap((units, week) => (units > 0 ? START + week : []));
    expect(weeks).toEqual([81, 85, 93, 97, 101]);
  });

  it('keeps to one cycle where the calendar has no date', () => {
    const suppliers = { regular: { orderEvery: { amount: 6, unit: 'week' } } };
    const { regularOrders } = replayed(DEMANDS, 2, {}, suppliers);
    expect(regularOrders.flatMap((units, week) => (units > 0 ? week : []))).toEqual([0, 6, 12, 18]);
  });

  it('receives a late order when it comes', () => {
    const alone = { expressSupplier: 'none' };
    const replay = replayed(DEMANDS, 2, alone, { regular: { delayPmf: [0, 0, 1] } });
    const { stock, demand, regularOrders } = replay;
    const received = (week) => stock.basesurge[week] - stock.basesurge[week - 1] + demand[week];
    expect(sum(regularOrders.slice(0, 14))).toBeGreaterThan(0);
    for (let week = 10; week < 24; week++) expect(received(week)).toBe(regularOrders[week - 10]);
  });
});
