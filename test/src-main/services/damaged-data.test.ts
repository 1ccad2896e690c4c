import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { databasePath } from '../../../src-main/store/database-file.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { inspect, openForTest, save, scenarioOf } from '../store/test-store.ts';
import { openApp } from './test-app.ts';

const RELEASED = join(import.meta.dirname, '../../fixtures/releases/0.1.0');
const OF_BOLT = "WHERE scenario_id = 1 AND collection = 'items' AND key = 'bolt'";

function openAfter(damage) {
  const folder = temporaryFolder();
  copyFileSync(databasePath(RELEASED), databasePath(folder));
  inspect(folder, (database) => database.exec(damage));
  return openApp({ folder });
}

it.each([
  [
    `UPDATE records SET value = json_set(value, '$.onHand', 'lots') ${OF_BOLT}`,
    '“bolt” among the items is damaged (onHand: must be a number)',
  ],
  [`UPDATE records SET value = json_set(value, '$.colour', 'red') ${OF_BOLT}`, '"colour"'],
  [`UPDATE records SET value = '{"item":' ${OF_BOLT}`, 'it is not JSON'],
  ["UPDATE revisions SET details = '{' WHERE scenario_id = 1", 'the scenario’s details'],
])('says what is wrong after %s, and leaves the other scenario usable', async (damage, message) => {
  const app = openAfter(damage);
  await expect(app.call('scenario', { scenarioId: 1 })).rejects.toThrow(message);
  await expect(app.scenario(1).edit('nut', { onHand: 1 })).rejects.toThrow(message);
  expect((await app.call('appState')).scenarios).toHaveLength(2);
  expect(await app.scenario(2).settled()).toMatchObject({ name: 'Duty', staleCount: 0 });

  await app.call('deleteScenario', { scenarioId: 1 });
  expect((await app.call('appState')).scenarios).toHaveLength(1);
});

it('migrates past a damaged history, and names it when it is read', async () => {
  const app = openAfter(
    "UPDATE histories SET summary = 'x'; UPDATE history_items SET out_of_stock = '['",
  );
  await expect(app.call('scenario', { scenarioId: 1 })).rejects.toThrow(
    'the demand history is damaged',
  );
});

it('refuses a damaged placed line, and does without a damaged backtest or mapping', async () => {
  const app = openAfter(`
    UPDATE placed_lines SET line = json_remove(line, '$.dueDate');
    UPDATE backtests SET backtest = '{"outcomes":7}';
    UPDATE import_mappings SET mapping = '{'`);
  const weekly = app.scenario(1);
  const [{ id: planId }] = await weekly.ask('listPlacedPlans');
  await expect(weekly.rows('listPlacedLines', { planId })).rejects.toThrow(
    'a placed line is damaged (dueDate',
  );
  expect(await weekly.ask('lastBacktest')).toBeNull();
  expect(app.store.preferences.mappings('history').size).toBe(0);
});

it('carries a placed line’s later figures through a scenario file', async () => {
  const app = openAfter(
    "UPDATE placed_lines SET line = json_set(line, '$.ruleQuantity', 3, '$.overrideCost', -1.5)",
  );
  app.dialogs.path = join(app.folder, 'copy.basesurge');
  await app.call('exportScenario', { scenarioId: 1 });
  const copy = app.scenario((await app.call('importScenario')).scenarioId);
  const [{ id: planId }] = await copy.ask('listPlacedPlans');
  const [line] = await copy.rows('listPlacedLines', { planId });
  expect(line).toMatchObject({ ruleQuantity: 3, overrideCost: -1.5 });
});

it('saves a sum above the limit for typed figures, but nothing that it could not read back', async () => {
  const store = openForTest(temporaryFolder());
  const id = store.scenarios.reserveId();
  await save(store, id, scenarioOf('Large', 1, 2e12));
  await expect(save(store, id, scenarioOf('Large', 1, NaN))).rejects.toThrow(
    'cannot be saved (onHand',
  );
  expect((await store.scenarios.read(id)).items.get('0').onHand).toBe(2e12);
});
