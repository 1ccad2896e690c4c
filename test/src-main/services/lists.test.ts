import { describe, expect, it } from 'vitest';
import { portfolioTotals } from '../../../shared/planning/portfolio/totals.ts';
import { sorted } from '../../../src-main/services/lists/paging.ts';
import { DEMAND } from './small-files.ts';
import { openApp } from './test-app.ts';

const codes = (rows) => rows.map((row) => row.item ?? row.settings.item);

it('sorts text naturally, with blanks last and ties in their order either way', () => {
  const rows = ['A10', undefined, 'b1', 'A2', 'Ä3', 'A2'].map((text, place) => ({ text, place }));
  const places = (descending) =>
    sorted(rows, { by: 'text', descending }, (row, by) => row[by], 'de').map(({ place }) => place);
  expect(places(false)).toEqual([3, 5, 4, 0, 2, 1]);
  expect(places(true)).toEqual([2, 0, 4, 3, 5, 1]);
});

it('pages, sorts and filters results', async () => {
  const small = await openApp().smallScenario();
  await small.edit('nut', { description: 'Écrou M8', policy: 'dual-index' });
  await small.edit('screw', { onHand: 1 });
  await small.settled();
  const listed = async (request) => codes(await small.rows('listResults', request));

  expect(await listed({ sort: { by: 'mean', descending: false } })).toEqual([
    'washer',
    'nut',
    'bolt',
    'screw',
  ]);
  expect(await small.ask('listResults', { offset: 1, limit: 2 })).toMatchObject({
    total: 4,
    rows: [{ item: 'nut', figures: { pinned: true } }, { item: 'washer' }],
  });
  for (const [filter, items] of [
    [{ search: 'm8 ecrou' }, ['nut']],
    [{ supplier: 'Monterrey' }, ['bolt', 'nut']],
    [{ supplier: 'Monterrey', search: 'o', only: 'pinned' }, ['nut']],
    [{ policy: 'regular-only', supplier: 'Porto' }, ['washer']],
    // Weekly purchases are 400, 60 and 5.
    [{ abc: 'A' }, ['bolt']],
    [{ abc: 'B' }, ['nut']],
    [{ only: 'skipped' }, ['screw']],
    [{ only: 'no-history' }, ['screw']],
  ]) {
    expect(await listed({ filter }), JSON.stringify(filter)).toEqual(items);
  }
});

it('agrees in its totals, orders and exceptions with the plans of single items', async () => {
  const small = await openApp().smallScenario();
  const plans = [];
  for (const item of Object.keys(DEMAND))
    plans.push((await small.ask('policyReport', { item })).plan);
  const lines = plans.flatMap(({ item, orders }) => orders.map((line) => ({ ...line, item })));
  const exceptions = plans.flatMap((plan) => plan.exceptions);

  const totals = portfolioTotals(plans);
  expect(await small.ask('portfolio')).toEqual({
    ...totals,
    yearly: { ...totals.yearly, purchaseOrderCost: 0 },
    overCapacityCount: 0,
    hasClosures: false,
  });
  expect(await small.rows('listOrders', { sort: { by: 'item', descending: false } })).toMatchObject(
    lines,
  );
  expect(await small.rows('listOrders', { filter: { supplier: 'Ningbo' } })).toMatchObject(
    lines.filter(({ supplier }) => supplier === 'Ningbo'),
  );
  const summary = await small.ask('orderSummary');
  const total = (rows) => rows.reduce((sum, { value }) => sum + value, 0);
  expect(total(summary.suppliers)).toBeCloseTo(total(lines));

  const shortages = exceptions.filter(({ kind }) => kind === 'shortage');
  expect(shortages.length).toBeGreaterThan(0);
  expect(summary.exceptionCounts.shortage).toBe(shortages.length);
  expect(await small.rows('listExceptions', { kind: 'shortage' })).toMatchObject(
    shortages.sort((a, b) => b.value - a.value),
  );
});

it('answers a what-if without storing it', async () => {
  const small = await openApp().smallScenario();
  const report = (whatIf) => small.ask('policyReport', { item: 'bolt', whatIf });

  expect((await report({ backorderCost: 7 })).plan.shortage.backorderCost).toBe(7);
  expect((await report()).plan.shortage.backorderCost).toBeCloseTo(((100 * 0.3) / 52) * 19);
});

describe('a bulk change', () => {
  const own = async (scenario, field) =>
    (await scenario.rows('listItems')).map(({ settings }) => settings[field]);

  it('for all items goes into the defaults, and into items that have their own value', async () => {
    const small = await openApp().smallScenario();
    await small.edit('nut', { backorderCost: 4 });
    const change = { what: 'serviceLevel', how: 'set', amount: 0.9 };

    expect(await small.ask('bulkChange', { filter: {}, change })).toEqual({ changedCount: 3 });
    expect((await small.ask('scenario')).defaults.serviceLevel).toBe(0.9);
    expect(await own(small, 'serviceLevel')).toEqual([undefined, 0.9, undefined]);
    expect(await own(small, 'backorderCost')).toEqual([undefined, undefined, undefined]);
  });

  it('for some items leaves the others and the defaults alone', async () => {
    const small = await openApp().smallScenario();
    const change = { what: 'holdingRate', how: 'set', amount: 0.5 };

    await small.ask('bulkChange', { filter: { supplier: 'Porto' }, change });
    expect((await small.ask('scenario')).defaults.holdingRate).toBe(0.3);
    expect(await own(small, 'holdingRate')).toEqual([undefined, undefined, 0.5]);
  });

  it('that fails for one item changes none', async () => {
    const small = await openApp().smallScenario();
    const change = { what: 'unitCost', supplier: { source: 'regular' }, how: 'add', amount: -10 };

    await expect(small.ask('bulkChange', { filter: {}, change })).rejects.toThrow(
      /negative.*washer/,
    );
    expect(await own(small, 'regularUnitCost')).toEqual([100, 30, 5]);
  });
});

it('keeps names such as __proto__ as plain text, through a restart', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const names = ['__proto__', 'constructor', "'); DROP TABLE records;--"];
  for (const name of names) {
    await small.edit(name, {
      demandMean: 2,
      regularSupplier: name,
      regularUnitCost: 1,
      regularLeadTime: { amount: 1, unit: 'week' },
    });
    await app.call('setPreference', { key: name, value: name });
  }
  await app.close();

  const again = openApp({ folder: app.folder });
  const scenario = again.scenario(small.id);
  expect((await scenario.settled()).suppliers).toEqual(expect.arrayContaining(names));
  expect(codes(await scenario.rows('listOrders'))).toEqual(expect.arrayContaining(names));
  expect(Object.keys((await again.call('appState')).preferences).sort()).toEqual(names.toSorted());
});
