import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { DEMAND, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

async function exportedScenario() {
  const app = openApp();
  const small = await app.smallScenario();
  await small.ask('markOrdered');
  await small.importText('history', historyCsv(DEMAND, 16, 21), 'extend');
  await small.importText('stock-outs', `item,date\nbolt,${week(3)}`);
  await small.ask('updateScenario', { notes: '<b>Für</b> 日本', currency: 'JPY' });
  await small.edit('nut', { excludedPeriods: [week(2)], policy: 'dual-index' });
  await small.ask('overrideOrder', { item: 'washer', source: 'regular', quantity: 42 });
  const path = (app.dialogs.path = join(app.folder, 'plan.basesurge'));
  await small.ask('exportScenario');
  return { app, small, path };
}

async function contentsOf(scenario) {
  const state = await scenario.settled();
  const [placed] = await scenario.ask('listPlacedPlans');
  return {
    state: { ...state, id: 0 },
    placed: {
      ...placed,
      id: 0,
      lines: await scenario.rows('listPlacedLines', { planId: placed.id }),
    },
    lists: await Promise.all(
      ['listItems', 'listOpenOrders', 'listResults', 'listOrders', 'listExceptions'].map((list) =>
        scenario.rows(list),
      ),
    ),
  };
}

it('carries a whole scenario to another computer', async () => {
  const { small, path } = await exportedScenario();
  const elsewhere = openApp();
  await elsewhere.call('createScenario', { name: 'Theirs' });
  await elsewhere.services.openScenarioFile(path);

  const { scenarioId } = elsewhere.events.find(({ type }) => type === 'scenario-opened');
  expect(await contentsOf(elsewhere.scenario(scenarioId))).toEqual(await contentsOf(small));
});

it('has the very same inputs when it comes back, so nothing is solved again', async () => {
  const { app, small } = await exportedScenario();
  await small.settled();
  app.solvedItems.length = 0;

  const { scenarioId } = await app.call('importScenario');
  expect(await app.scenario(scenarioId).settled()).toMatchObject({
    name: 'history (2)',
    staleCount: 0,
  });
  expect(app.solvedItems).toEqual([]);
});

it('refuses a file that is not right, says where, and stores nothing', async () => {
  const { app, path } = await exportedScenario();
  const bytes = readFileSync(path);
  const edited = (edit) => {
    const document = JSON.parse(gunzipSync(bytes).toString());
    edit(document);
    return gzipSync(JSON.stringify(document));
  };
  const { scenarios } = await app.call('appState');

  for (const [contents, message] of [
    ['item,date', 'plan.basesurge is not a Basesurge scenario'],
    [bytes.subarray(0, -5), 'cut short'],
    [gzipSync('null'), 'not a Basesurge scenario'],
    [edited((file) => file.version++), 'newer version'],
    [
      edited((file) => (file.items[1].regularUnitCost = -1)),
      'items[1].regularUnitCost (cannot be negative)',
    ],
    [edited((file) => (file.history.items[0].demand[2] = 'many')), 'history.items[0].demand[2]'],
    [edited((file) => (file.history.items[0].start = 5)), 'beyond its calendar'],
    [edited((file) => (file.history.calendar.periodCount = 1e12)), 'periodCount'],
    [
      edited((file) => file.openOrders.push(file.openOrders[0])),
      'openOrders (holds an entry twice)',
    ],
    [edited((file) => (file.openOrders[0].dueDate = '2026-02-30')), 'must be a date'],
  ]) {
    writeFileSync(path, contents);
    await expect(app.call('importScenario')).rejects.toThrow(message);
  }
  expect((await app.call('appState')).scenarios).toEqual(scenarios);

  await app.services.openScenarioFile(join(app.folder, 'gone.basesurge'));
  expect(app.events.at(-1)).toMatchObject({
    type: 'notice',
    message: expect.stringContaining('could not be read'),
  });
});
