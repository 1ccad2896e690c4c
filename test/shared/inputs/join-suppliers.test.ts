import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';
import { similarNameIn } from '../../../shared/inputs/similar-names.ts';
import { deliveryRecordOf } from '../../../shared/inputs/supplier-join/delivery-record.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

const weeks = (amount) => ({ amount, unit: 'week' });
const days = (amount) => ({ amount, unit: 'day' });
const day = (count) => addPeriods('2025-01-06', 'day', count);

const FAR = { item: 'A', regularSupplier: 'Far', regularLeadTime: weeks(4) };
const SEA_AND_AIR = {
  ...FAR,
  regularLeadTime: weeks(8),
  expressSupplier: 'Far',
  expressLeadTime: weeks(1),
};

function join(items, supply = {}, openOrders = []) {
  const joined = joinInputs(
    {
      histories: [],
      items,
      openOrders,
      orderFaults: [],
      supply: { suppliers: [], receipts: [], date: '2026-02-02', period: 'week', ...supply },
      fileNames: { history: 'history.csv', items: 'items.csv' },
    },
    formatFor('en-GB'),
  );
  return { ...joined, ...joined.inputs[0].suppliers, log: joined.suppliers.get('far')?.log };
}

/** Receipts that took so many days, ordered a day apart. */
const taking = (leadTimes, more = {}) =>
  leadTimes.map((took, k) => ({
    supplier: 'far',
    orderDate: day(k),
    receivedDate: day(k + took),
    ...more,
  }));

describe('terms', () => {
  it('warns of a production time that the lead time cannot hold', () => {
    const warningsFor = (count) =>
      join([FAR], { suppliers: [{ supplier: 'Far', productionTime: weeks(count) }] }).warnings;
    expect(warningsFor(5)).toEqual([
      expect.stringMatching(/^Far has a production time that is longer/),
    ]);
    expect(warningsFor(4)).toEqual([]);
  });

  it('adds nothing to an item where there are no rows and no receipts', () => {
    expect(join([FAR]).inputs).toStrictEqual([
      { settings: FAR, history: undefined, openOrders: [] },
    ]);
  });

  it("takes an item's own cell, then its supplier's, then the default", () => {
    const { inputs } = join(
      [
        { item: '*', regularSupplier: 'Far', regularLeadTime: weeks(9), receivingTime: days(9) },
        { item: 'own', regularLeadTime: weeks(1), receivingTime: days(1) },
        { item: 'supplier' },
        { item: 'default', regularSupplier: 'Other' },
        { item: 'unused', regularSupplier: 'none' },
      ],
      {
        suppliers: [{ supplier: 'FAR', leadTime: weeks(5), receivingTime: days(5), orderCost: 70 }],
      },
    );
    const times = inputs.map(({ settings, suppliers }) => [
      settings.regularLeadTime.amount,
      (suppliers?.regular?.receivingTime ?? settings.receivingTime).amount,
    ]);
    expect(times).toEqual([
      [1, 1],
      [5, 5],
      [9, 9],
      [9, 9],
    ]);
    expect(inputs[1].settings.regularOrderCost).toBeUndefined();
  });

  it('spells a supplier as its first item does, and shares one object between its items', () => {
    const { inputs } = join([FAR, { ...FAR, item: 'B', regularSupplier: ' FAR ' }], {
      receipts: taking([40]),
    });
    expect(inputs.map(({ settings }) => settings.regularSupplier)).toEqual(['Far', 'Far']);
    expect(inputs[1].suppliers.regular).toBe(inputs[0].suppliers.regular);
  });

  it('lays a row for one source over the row for both', () => {
    const closed = [{ from: '2026-02-16', to: '2026-02-22' }];
    const { regular, express } = join([SEA_AND_AIR], {
      suppliers: [
        { supplier: 'Far', closed, orderDay: 15 },
        { supplier: 'Far', source: 'express', orderEvery: weeks(1) },
      ],
    });
    expect(regular).toEqual({
      closed,
      orderEvery: { amount: 1, unit: 'month' },
      nextOrderDate: '2026-02-15',
    });
    expect(express).toEqual({ closed, orderEvery: weeks(1) });
  });

  it('anchors the last day of the month in a month that has 31', () => {
    const { regular } = join([FAR], { suppliers: [{ supplier: 'Far', orderDay: 31 }] });
    expect(regular.nextOrderDate).toBe('2026-01-31');
  });

  it('counts an undated calendar from the last order of that source, and says so', () => {
    const suppliers = [{ supplier: 'Far', source: 'regular', orderEvery: weeks(4) }];
    const order = { item: 'A', source: 'far', quantity: 1 };
    const bySea = { ...order, orderDate: '2026-01-12', dueDate: '2026-03-09' };
    const byAir = { ...order, orderDate: '2026-01-26', dueDate: '2026-02-04' };
    const receipts = taking([56, 56]);
    const results = [
      join([SEA_AND_AIR], { suppliers, receipts }, [bySea, byAir]),
      join([SEA_AND_AIR], { suppliers, receipts }),
      join([SEA_AND_AIR], { suppliers }),
    ];
    expect(results.map(({ regular }) => regular.nextOrderDate)).toEqual([
      '2026-01-12',
      '2025-01-07',
      undefined,
    ]);
    expect(results.map(({ warnings }) => warnings.join())).toEqual([
      expect.stringContaining('12 Jan 2026, going by its latest open order'),
      expect.stringContaining('7 Jan 2025, going by its latest order received'),
      expect.stringContaining('every plan counts from its own date'),
    ]);
  });
});

describe('delays', () => {
  it('rounds lead times up, counts early as on time, and adds three punctual receipts', () => {
    // 3, 4, 5, 5 and 7 weeks, against 4.
    const { regular } = join([FAR], { receipts: taking([20, 28, 29, 35, 43]) });
    expect(regular.delayPmf).toEqual([5 / 8, 2 / 8, 0, 1 / 8]);
  });

  it('gives none to a supplier that was never late', () => {
    expect(join([FAR], { receipts: taking([20, 28]) }).regular).toBeUndefined();
  });

  it('counts calendar months, so that July and August are two', () => {
    const item = { ...FAR, regularLeadTime: { amount: 2, unit: 'period' } };
    const receipts = ['2025-09-01', '2025-09-02'].map((receivedDate) => ({
      supplier: 'Far',
      orderDate: '2025-07-01',
      receivedDate,
    }));
    expect(join([item], { receipts, period: 'month' }).regular.delayPmf).toEqual([4 / 5, 1 / 5]);
  });

  it("goes by the item's lead time, and without an item by the due date", () => {
    const items = [FAR, { ...FAR, item: 'B', regularLeadTime: weeks(6) }];
    const pmfOf = (more) => join(items, { receipts: taking([42], more) }).regular?.delayPmf;
    expect(pmfOf({ item: 'A', dueDate: day(42) })).toEqual([3 / 4, 0, 1 / 4]);
    expect(pmfOf({ item: 'B' })).toBeUndefined();
    expect(pmfOf({ dueDate: day(35) })).toEqual([3 / 4, 1 / 4]);
    expect(pmfOf({ orderDate: undefined, dueDate: day(27) })).toEqual([3 / 4, 0, 0, 1 / 4]);
  });

  it('tells sea from air on a log scale', () => {
    // The geometric mean of 7 and 56 days is 19.8: 18 days is late air, and 21 is early sea.
    const { regular, express } = join([SEA_AND_AIR], { receipts: taking([18, 21, 63]) });
    expect(express.delayPmf).toEqual([3 / 4, 0, 1 / 4]);
    expect(regular.delayPmf).toEqual([4 / 5, 1 / 5]);
  });

  it.each([0.2, 1, 6])('keeps the mean of a typed deviation of %s weeks', (sd) => {
    const { delayPmf } = join([FAR], {
      suppliers: [{ supplier: 'Far', leadTimeSd: days(7 * sd) }],
    }).regular;
    const moment = (power) => delayPmf.reduce((sum, chance, k) => sum + chance * k ** power, 0);
    expect(moment(0)).toBeCloseTo(1, 12);
    expect(moment(1) / sd).toBeCloseTo(1, 2);
    // Rounding at random adds at most a quarter to the variance.
    expect(moment(2) - moment(1) ** 2).toBeGreaterThan(0.98 * sd ** 2);
    expect(moment(2) - moment(1) ** 2).toBeLessThan(sd ** 2 + 0.25);
  });

  it('lets a delay use up what rounding added to the lead time', () => {
    const suppliers = [{ supplier: 'Far', leadTimeSd: days(2) }];
    const lateShare = (leadTime) =>
      1 - join([{ ...FAR, regularLeadTime: days(leadTime) }], { suppliers }).regular.delayPmf[0];
    expect(lateShare(22) / lateShare(28)).toBeCloseTo(Math.exp(-6 / 2), 9);
  });

  it('shrinks a thin record towards the typed deviation', () => {
    // With a mean of 1, the chance of no delay is the integral of (1 − x)·e^−x from 0 to 1, which is 1/e.
    const suppliers = [{ supplier: 'Far', leadTimeSd: weeks(1) }];
    const { regular } = join([FAR], { suppliers, receipts: taking([28]) });
    expect(regular.delayPmf[0]).toBeCloseTo((1 + 3 / Math.E) / 4, 12);
  });

  it('cuts a delay at 365 periods, and survives a lead time that no date can hold', () => {
    const receipts = [{ supplier: 'Far', orderDate: '1990-01-01', receivedDate: '2025-01-01' }];
    expect(join([FAR], { receipts }).regular.delayPmf).toHaveLength(366);
    const { log } = join([{ ...FAR, regularLeadTime: weeks(1e11) }], { receipts });
    expect(log.leftOut.noPromise).toBe(1);
  });

  it('keeps a record of what was used and what was left out', () => {
    const [late] = taking([38], { reference: 'PO-1' });
    const receipts = [late, late, ...taking([28, 28, 30, -1, 500])];
    const { log, regular, warnings } = join([FAR], { receipts });
    expect(deliveryRecordOf(log)).toEqual({
      receiptCount: 7,
      leftOut: { sameDelivery: 1, beforeOrder: 1, afterPlanDate: 1, noPromise: 0 },
      deliveryCount: 4,
      onTimeShare: 0.5,
      meanDaysLate: 6,
      leadTimes: [
        [28, 2],
        [30, 1],
        [38, 1],
      ].map(([actual, count]) => ({ promised: 28, actual, count })),
      daysLate: [
        [0, 2],
        [2, 1],
        [10, 1],
      ].map(([days, count]) => ({ days, count })),
    });
    expect(regular.delayPmf).toEqual([5 / 7, 1 / 7, 1 / 7]);
    expect(warnings).toEqual(['Receipts dated after the plan’s date, and so left out: 1.']);
  });
});

it.each([
  ['Nignbo', 'Ningbo'],
  ['Ningbo Co., Ltd.', 'Ningbo'],
  ['Muller', 'Müller GmbH'],
  ['FarEast', 'Far East'],
  ['Plant 2', undefined],
  ['Vendor B', undefined],
  ['ABD', undefined],
  ['Nanjing', undefined],
])('takes %s for a misspelling of %s', (name, meant) => {
  const names = ['Ningbo', 'Müller GmbH', 'Far East', 'Plant 1', 'Vendor A', 'ABC'];
  expect(similarNameIn(names)(name)).toBe(meant);
});
