import { describe, expect, it } from 'vitest';
import { DEMAND, ITEMS_CSV, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

const historyOnly = async (app) =>
  app.scenario((await app.importText('history', historyCsv(DEMAND))).scenarioId);
const settingsOf = async (scenario, item) => (await scenario.ask('itemSettings', { item })).own;

describe('a history alone', () => {
  it('is planned on placeholders, until they are changed or confirmed', async () => {
    const scenario = await historyOnly(openApp());
    const state = await scenario.settled();
    expect(state).toMatchObject({ name: 'history', planDate: week(20), history: { total: 140 } });
    expect(state.placeholders.toSorted()).toEqual(Object.keys(state.defaults).sort());
    expect((await scenario.ask('portfolio')).plannedCount).toBe(3);

    await scenario.edit('*', { regularUnitCost: state.defaults.regularUnitCost, fillRate: 0.9 });
    expect((await scenario.ask('scenario')).placeholders).toEqual(
      state.placeholders.filter((field) => !['regularUnitCost', 'serviceLevel'].includes(field)),
    );
    await scenario.ask('confirmDefaults');
    expect((await scenario.ask('scenario')).placeholders).toEqual([]);
  });

  it('keeps no made-up supplier beside real prices', async () => {
    const scenario = await historyOnly(openApp());
    await scenario.importText(
      'items',
      'item,regular_unit_cost,regular_lead_time\nbolt,100,4\nnut,30,',
    );

    expect((await scenario.settled()).placeholders).toEqual([
      'onHand',
      'holdingRate',
      'serviceLevel',
    ]);
    expect(await scenario.rows('listResults')).toMatchObject([
      { figures: { policy: 'regular-only' } },
      { skippedReason: expect.stringContaining('lead time') },
      { skippedReason: expect.stringContaining('no supplier') },
    ]);
  });
});

it('extends a history without counting a week twice, and moves the plan on', async () => {
  const small = await openApp().smallScenario();
  await small.ask('updateScenario', { planDate: week(21) });
  const messages = await small.importText('history', historyCsv(DEMAND, 16, 24), 'extend');

  expect(await small.ask('scenario')).toMatchObject({
    history: { total: 24 * 7, calendar: { periodCount: 24 } },
    planDate: week(24),
    planDateIsChosen: false,
  });
  expect(messages).toContain('The plan is now for 2 Feb 2026.');
});

it('takes fresh stock figures without touching the rest, or replaces all but the pins', async () => {
  const small = await openApp().smallScenario();
  await small.edit('nut', { policy: 'dual-index' });

  await small.importText('items', 'item,on_hand\nbolt,12\nnut,7', 'extend');
  expect(await settingsOf(small, 'nut')).toMatchObject({ onHand: 7, regularUnitCost: 30 });

  const messages = await small.importText('items', 'item,on_hand\nbolt,12\nscrew,1');
  expect(await settingsOf(small, 'bolt')).toEqual({ item: 'bolt', onHand: 12 });
  expect(await settingsOf(small, 'nut')).toEqual({ item: 'nut', policy: 'dual-index' });
  expect(messages).toEqual([
    'Not in this file, so their settings were removed (2 items): nut, washer.',
    'In this file but not in the history (1 item): screw.',
    'In the history but not in this file (2 items): nut, washer.',
  ]);
});

it('skips an item with an unreadable cell or order, or spelled two ways, until it is fixed', async () => {
  const small = await openApp().smallScenario();
  const skipped = async () => {
    await small.settled();
    return (await small.rows('listResults', { filter: { only: 'skipped' } })).map(
      ({ item }) => item,
    );
  };
  await small.importText('items', ITEMS_CSV.replace('bolt,0', 'bolt,plenty'));
  const orders = [
    `bolt,Ningbo,5,${week(22)}`,
    `nut,Ningbo,some,${week(22)}`,
    `WASHER,Porto,5,${week(22)}`,
  ];
  await small.importText('open-orders', ['item,source,quantity,due_date', ...orders].join('\n'));
  expect(await skipped()).toEqual(['bolt', 'nut', 'washer']);

  await small.edit('bolt', { onHand: 3 });
  const [stray] = await small.rows('listOpenOrders', { filter: { search: 'washer' } });
  const order = { source: 'regular', quantity: 5, dueDate: week(22) };
  const save = [
    { ...order, item: 'nut' },
    { ...order, item: 'washer', id: stray.id },
  ];
  await small.ask('editOpenOrders', { save, remove: [] });
  expect(await skipped()).toEqual([]);
});

it('marks stock-outs in the history, in addition or in place of the old ones', async () => {
  const small = await openApp().smallScenario();
  const counts = [];
  for (const [item, mode] of [
    ['bolt', 'replace'],
    ['nut', 'extend'],
    ['nut', 'replace'],
  ]) {
    await small.importText('stock-outs', `item,date\n${item},${week(3)}\n${item},${week(4)}`, mode);
    counts.push((await small.ask('scenario')).history.outOfStockCount);
  }
  expect(counts).toEqual([2, 4, 2]);
});

it('remembers how a file was read for the next of its shape', async () => {
  const app = openApp();
  const text = (scale) =>
    [
      'item\tdate\tordered\tshipped',
      ...[0, 1, 2].map((k) => `bolt\t${week(k)}\t${9 * scale}\t${scale}`),
    ].join('\n');
  const first = await app.call('pasteCells', { text: text(1) });
  const request = { kind: 'history', mapping: { quantity: 'shipped' }, mode: 'replace' };
  await app.call('commitImport', { ...request, token: first.token });

  const { token } = await app.call('pasteCells', { text: text(10) });
  expect(await app.call('previewImport', { kind: 'history', token })).toMatchObject({
    remembered: true,
    preview: { ready: true, summary: { total: 30 } },
  });
});

describe('nothing changes when an import', () => {
  async function expectNoChange(app, scenario, attempt, message) {
    const state = async () => [await scenario.settled(), await app.call('appState')];
    const before = await state();
    await expect(attempt()).rejects.toThrow(message);
    expect(await state()).toEqual(before);
  }

  it('is refused', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    await expectNoChange(app, small, () => small.importText('history', 'hello'), 'history.csv');
    await expectNoChange(app, small, () => app.importText('history', 'hello'), 'history.csv');
  });

  it('is cancelled while it is being stored', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const { histories } = app.store;
    const add = histories.add.bind(histories);
    histories.add = async (...history) => {
      const id = await add(...history);
      await app.call('cancelTask', { taskId: (await app.call('appState')).tasks[0].id });
      return id;
    };
    await expectNoChange(
      app,
      small,
      () => small.importText('history', historyCsv({ screw: 9 })),
      'Cancelled',
    );
  });
});
