import { once } from 'node:events';
import { watch } from 'node:fs';
import { writeCatalogue } from '../bench/catalogue.ts';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { expectSoundDatabases } from './support/data-folder.ts';
import { importCatalogue, importFile, resultsOf } from './support/scenarios.ts';

// Each kill lands somewhere else, so a second try could hide a real loss.
test.describe.configure({ retries: 0 });

/** Each round kills the app after this many more writes to its databases. */
const ROUNDS = [1, 4, 12];

/** Kills the app as it writes, or else when `work` ends, and checks what it left. */
async function killDuring(app: RunningApp, writes: number, work: () => Promise<unknown>) {
  const pid = await app.electron.evaluate(() => process.pid);
  const ended = once(app.electron.process(), 'exit');
  let killed = false;
  function kill() {
    if (!killed) process.kill(pid, 'SIGKILL');
    killed = true;
  }
  const watcher = watch(app.dataFolder, (_, name) => {
    if (name?.endsWith('.db-wal') && --writes === 0) kill();
  });
  try {
    await work();
  } catch (error) {
    if (!killed) throw error;
  } finally {
    watcher.close();
    kill();
    await ended;
  }
  expectSoundDatabases(app.dataFolder);
}

test('an import that is killed is there whole or not at all', async ({ launch }) => {
  const { history } = writeCatalogue(temporaryFolder(), 2000, 52);
  let app = await launch();
  const whole = await app.call('scenario', {
    scenarioId: await importFile(app, 'history', history),
  });
  expect(whole.history.itemCount).toBe(2000);
  const saved = [whole.id];

  for (const writes of ROUNDS) {
    // Another file each time, since the same one would be stored only once.
    const next = writeCatalogue(temporaryFolder(), 2000 + writes, 52);
    const before = (await app.call('appState', {})).scenarios.map(({ id }) => id);
    await killDuring(app, writes, async () =>
      saved.push(await importFile(app, 'history', next.history)),
    );

    app = await launch({ dataFolder: app.dataFolder });
    const after = (await app.call('appState', {})).scenarios.map(({ id }) => id);
    expect(after).toEqual(expect.arrayContaining(saved));
    for (const scenarioId of after.filter((id) => !before.includes(id))) {
      const { total } = await app.call('listItems', { scenarioId, offset: 0, limit: 1 });
      expect(total).toBe(2000 + writes);
    }
  }
  expect((await app.call('scenario', { scenarioId: whole.id })).history).toEqual(whole.history);
});

test('every change that was shown as saved outlives a kill', async ({ launch }) => {
  let app = await launch();
  const { scenarioId } = await app.call('createScenario', { name: 'Edited' });
  const items = Array.from({ length: 200 }, (_, index) => `Item ${index}`);
  let saved = 0;
  async function saveNext() {
    const edits = items.map((item) => ({ item, set: { onHand: saved + 1 } }));
    await app.call('editItems', { scenarioId, edits });
    saved++;
  }

  for (const writes of ROUNDS) {
    await saveNext();
    await killDuring(app, writes, async () => {
      for (let count = 0; count < 50; count++) await saveNext();
    });

    app = await launch({ dataFolder: app.dataFolder });
    const { rows } = await app.call('listItems', { scenarioId, offset: 0, limit: 500 });
    const stock = rows.map(({ settings }) => settings.onHand);
    // The change under way may have been saved too, but then for all of its items.
    expect([saved, saved + 1]).toContain(stock[0]);
    expect(stock).toEqual(items.map(() => stock[0]));
    saved = stock[0];
  }
});

test('solving that is killed keeps its results, and finishes later', async ({ launch }) => {
  const itemCount = 200;
  let app = await launch();
  const scenarioId = await importCatalogue(app, itemCount);
  const solvedRows = async () =>
    (await resultsOf(app, scenarioId)).filter(({ figures, stale }) => figures && !stale);
  const costs = (rows) => rows.map(({ item, figures }) => `${item} ${figures.cost}`);

  await expect.poll(solvedRows, { intervals: [50] }).not.toEqual([]);
  for (const writes of [1, 2]) {
    const shown = await solvedRows();
    await killDuring(app, writes, async () => {
      await app.call('solveScenario', { scenarioId });
      await app.solved(scenarioId);
    });
    app = await launch({ dataFolder: app.dataFolder });
    expect(costs(await solvedRows())).toEqual(expect.arrayContaining(costs(shown)));
  }
  await app.call('solveScenario', { scenarioId });
  await app.solved(scenarioId);
  expect(await solvedRows()).toHaveLength(itemCount);
});
