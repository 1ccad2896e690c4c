import { once } from 'node:events';
import { writeCatalogue } from '../bench/catalogue.ts';
import { expect, temporaryFolder, test, type RunningApp } from './harness.ts';
import { expectSoundDatabases } from './support/data-folder.ts';
import { importCatalogue, importFile, resultsOf, scenarioNames } from './support/scenarios.ts';

/** The moment when so many SQL statements that hold these words have run. */
type Moment = readonly [count: number, words: string];

/**
 * Cuts the work short with SIGKILL, and checks the files that are left. The signal comes from within
 * the main process, since one from outside would often land before the work or after it.
 */
async function killDuring(app: RunningApp, moment: Moment, work: () => Promise<unknown>) {
  const ended = once(app.electron.process(), 'exit');
  await app.electron.evaluate(({ app }, [count, words]) => {
    const require = process.getBuiltinModule('module').createRequire(`${app.getAppPath()}/`);
    const Sqlite = require('better-sqlite3');
    const statement = Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1'));
    const { run } = statement;
    statement.run = function (...values) {
      const outcome = run.apply(this, values);
      if (this.source.includes(words) && --count === 0) process.kill(process.pid, 'SIGKILL');
      return outcome;
    };
  }, moment);
  await expect(work()).rejects.toThrow(/closed|crashed/);
  await ended;
  expectSoundDatabases(app.dataFolder);
}

test('an import that is killed has no effect, and can be done again', async ({ launch }) => {
  const { history } = writeCatalogue(temporaryFolder(), 1000, 52);
  let app = await launch();
  await app.call('createScenario', { name: 'Kept' });

  for (const moment of [
    [1, 'UPDATE scenarios'],
    [1, 'INTO revisions'],
    [700, 'INTO history_items'],
  ] as const) {
    await killDuring(app, moment, () => importFile(app, 'history', history));
    app = await launch({ dataFolder: app.dataFolder });
    expect(await scenarioNames(app)).toEqual(['Kept']);
  }

  const scenarioId = await importFile(app, 'history', history);
  expect((await app.call('listItems', { scenarioId, offset: 0, limit: 1 })).total).toBe(1000);
});

test('a kill keeps every change that was shown as saved, and no part of the next', async ({
  launch,
}) => {
  let app = await launch();
  const { scenarioId } = await app.call('createScenario', { name: 'Edited' });
  const items = Array.from({ length: 500 }, (_, index) => `Item ${index}`);
  let saved = 0;
  async function keepSaving() {
    for (let count = 0; count < 10; count++) {
      const edits = items.map((item) => ({ item, set: { onHand: saved + 1 } }));
      await app.call('editItems', { scenarioId, edits });
      saved++;
    }
  }

  for (const moment of [
    [1400, 'INTO records'],
    [2, 'INTO revisions'],
    [2, 'UPDATE scenarios'],
  ] as const) {
    await killDuring(app, moment, keepSaving);
    app = await launch({ dataFolder: app.dataFolder });
    const { rows } = await app.call('listItems', { scenarioId, offset: 0, limit: 500 });
    expect(rows.map(({ settings }) => settings.onHand)).toEqual(items.map(() => saved));
  }
  expect(saved).toBe(4);
});

test('solving that is killed ends with the plan of an undisturbed run', async ({ launch }) => {
  const itemCount = 60;
  async function solveAt(app: RunningApp, scenarioId: number, transitRate: number) {
    await app.call('editItems', { scenarioId, edits: [{ item: '*', set: { transitRate } }] });
    await app.solved(scenarioId);
    return resultsOf(app, scenarioId);
  }
  const calm = await launch();
  const expected = await solveAt(calm, await importCatalogue(calm, itemCount), 0.03);
  expect(expected.filter(({ figures }) => figures)).toHaveLength(itemCount);
  await calm.close();

  let app = await launch();
  const scenarioId = await importCatalogue(app, itemCount);
  for (const [count, transitRate] of [
    [1, 0.01],
    [25, 0.02],
    [50, 0.03],
  ]) {
    await app.solved(scenarioId);
    await killDuring(app, [count, 'INTO latest_results'], () =>
      solveAt(app, scenarioId, transitRate),
    );
    app = await launch({ dataFolder: app.dataFolder });
  }
  await app.solved(scenarioId);
  expect(await resultsOf(app, scenarioId)).toEqual(expected);
});
