import { describe, expect, it } from 'vitest';
import { countRows } from '../store/test-store.ts';
import { DEMAND, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

/** All that the planner has put into the app. */
async function everything(app) {
  const { scenarios } = await app.call('appState');
  return Promise.all(
    scenarios.map(async ({ id }) => {
      const scenario = app.scenario(id);
      return {
        ...(await scenario.settled()),
        items: await scenario.rows('listItems'),
        openOrders: await scenario.rows('listOpenOrders'),
        orders: await scenario.rows('listOrders'),
        placed: await scenario.ask('listPlacedPlans'),
      };
    }),
  );
}

it('opens the sample and plans all of it', async () => {
  const app = openApp();
  const sample = app.scenario((await app.call('openSample')).scenarioId);
  const state = await sample.settled();

  expect(state).toMatchObject({ isSample: true, planDate: '2026-01-05', placeholders: [] });
  expect(await sample.ask('portfolio')).toMatchObject({
    plannedCount: state.itemCount,
    skippedCount: 0,
  });
});

it('undoes and redoes every kind of change, step by step, and keeps the last after a restart', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const order = { item: 'nut', source: 'Ningbo', quantity: 5, dueDate: week(19) };
  const change = { what: 'dutyRate', supplier: { name: 'Ningbo' }, how: 'add', amount: 0.01 };
  const steps = {
    'Rename scenario': () => small.ask('updateScenario', { name: 'Renamed' }),
    'Edit item': () => small.edit('screw', { onHand: 3 }),
    'Delete item': () => small.ask('deleteItems', { items: ['screw'] }),
    'Bulk change': () => small.ask('bulkChange', { filter: {}, change }),
    'Edit open orders': () => small.ask('editOpenOrders', { save: [order], remove: [] }),
    'Receive overdue orders': () => small.ask('receiveOverdueOrders'),
    'Override quantity': () =>
      small.ask('overrideOrder', { item: 'nut', source: 'regular', quantity: 77 }),
    'Mark as ordered': () => small.ask('markOrdered'),
    'Import demand history': () =>
      small.importText('history', historyCsv(DEMAND, 18, 22), 'extend'),
    'Duplicate scenario': () => small.ask('duplicateScenario', { name: 'Copy' }),
    'Delete scenario': () => small.ask('deleteScenario'),
  };
  const states = [await everything(app)];
  for (const [label, step] of Object.entries(steps)) {
    await step();
    expect((await app.call('appState')).undoLabel).toBe(label);
    states.push(await everything(app));
    expect(states.at(-1)).not.toEqual(states.at(-2));
  }

  for (const state of states.toReversed().slice(1)) {
    await app.call('undo');
    expect(await everything(app)).toEqual(state);
  }
  for (const state of states.slice(1)) {
    await app.call('redo');
    expect(await everything(app)).toEqual(state);
  }
  expect(await app.call('redo')).toBeNull();

  await app.close();
  const again = openApp({ folder: app.folder });
  expect(await again.call('undo')).toBeNull();
  expect(await everything(again)).toEqual(states.at(-1));
  expect([app.log, again.log]).toEqual([[], []]);
});

describe('scenarios', () => {
  it('share a history, and a change to one leaves the other alone', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const edits = [{ item: 'bolt', set: { expressUnitCost: 120 } }];
    const { scenarioId } = await small.ask('duplicateScenario', { name: 'What if', edits });
    const priceIn = async (id) =>
      (await app.scenario(id).ask('itemSettings', { item: 'bolt' })).own.expressUnitCost;

    expect([await priceIn(small.id), await priceIn(scenarioId)]).toEqual([102, 120]);
    expect(countRows(app.folder, 'history_items')).toBe(3);
  });

  it('never have the same name', async () => {
    const app = openApp();
    await app.call('createScenario', { name: 'Base' });
    const { scenarioId } = await app.call('createScenario', { name: 'Base' });

    expect((await app.call('appState')).scenarios.map(({ name }) => name)).toEqual([
      'Base',
      'Base (2)',
    ]);
    await expect(app.call('updateScenario', { scenarioId, name: 'Base' })).rejects.toThrow(
      'Another scenario',
    );
  });

  it('take changes made at the same moment one after the other', async () => {
    const app = openApp();
    const scenario = app.scenario((await app.call('createScenario', { name: 'Base' })).scenarioId);
    await Promise.all(['a', 'b', 'c'].map((item) => scenario.edit(item, { onHand: 1 })));

    expect((await scenario.rows('listItems')).map(({ settings }) => settings.item)).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  it('make no step of a change that changes nothing, and forget Redo after one that does', async () => {
    const app = openApp();
    const scenario = app.scenario((await app.call('createScenario', { name: 'Base' })).scenarioId);
    await scenario.edit('a', { onHand: 1 });
    await app.call('undo');

    await scenario.ask('updateScenario', { name: 'Base' });
    expect(await app.call('appState')).toMatchObject({
      undoLabel: 'New scenario',
      redoLabel: 'Edit item',
    });
    await scenario.ask('updateScenario', { notes: 'New' });
    expect(await app.call('appState')).toMatchObject({ undoLabel: 'Edit notes', redoLabel: null });
  });

  it('say what is missing when asked for what they do not have', async () => {
    const app = openApp();
    const scenario = app.scenario((await app.call('createScenario', { name: 'Base' })).scenarioId);
    await expect(scenario.ask('policyReport', { item: 'a' })).rejects.toThrow('no demand history');
    await expect(scenario.ask('itemSettings', { item: 'a' })).rejects.toThrow('no item a');
    await scenario.ask('deleteScenario');
    await expect(scenario.ask('scenario')).rejects.toThrow('has been deleted');
  });
});

it('compares scenarios: what differs, and which items moved most', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const duty = app.scenario((await small.ask('duplicateScenario', { name: 'Duty' })).scenarioId);
  const change = { what: 'dutyRate', supplier: { name: 'Ningbo' }, how: 'add', amount: 0.25 };
  await duty.ask('bulkChange', { filter: {}, change });
  await duty.ask('updateScenario', { currency: 'EUR' });
  await duty.settled();

  const comparison = await app.call('compareScenarios', { scenarioIds: [small.id, duty.id] });
  expect(comparison.differences).toEqual([
    { field: 'regularDutyRate', itemCount: 2, example: 'bolt', values: [undefined, 0.25] },
  ]);
  expect(comparison.otherDifferences).toEqual([{ label: 'Currency', values: ['GBP', 'EUR'] }]);
  expect(comparison.movers.map(({ item }) => item)).toEqual(['bolt', 'nut']);
  expect(comparison.movers[0].results[1].policy).toBe('express-only');
  expect(comparison.totals).toEqual([await small.ask('portfolio'), await duty.ask('portfolio')]);
});

it('keeps a backtest, and calls it stale only when what it replays has changed', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  expect(await small.ask('lastBacktest')).toBeNull();
  const backtest = await small.ask('runBacktest', { start: 12 });

  let cost = 0;
  for (const item of Object.keys(DEMAND)) {
    cost += (await small.ask('itemBacktest', { item, start: 12 })).outcomes.basesurge.cost;
  }
  expect(backtest.outcomes.basesurge.cost).toBeCloseTo(cost, 6);

  await small.edit('bolt', { onHand: 50 });
  expect(await small.ask('lastBacktest')).toEqual({ backtest, stale: false });
  await small.edit('bolt', { expressUnitCost: 110 });
  expect(await small.ask('lastBacktest')).toEqual({ backtest, stale: true });
});

it('gives up a quick backtest when its inputs change, and compares only up-to-date ones', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const backtestsCompared = async () => {
    const { scenarioId } = await small.ask('duplicateScenario', { name: 'Copy', edits: [] });
    const scenarioIds = [small.id, scenarioId];
    return (await app.call('compareScenarios', { scenarioIds })).backtests;
  };
  const overtaken = expect(small.ask('runQuickBacktest')).rejects.toThrow(/cancel/i);
  await small.edit('bolt', { expressUnitCost: 110 });
  await overtaken;
  expect(await small.ask('lastBacktest')).toBeNull();

  const backtest = await small.ask('runQuickBacktest');
  expect(backtest).toEqual(await small.ask('runBacktest'));
  expect(await backtestsCompared()).toEqual([backtest, backtest]);
  await small.edit('bolt', { expressUnitCost: 120 });
  expect(await backtestsCompared()).toEqual([undefined, undefined]);
});
