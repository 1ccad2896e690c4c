import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Log } from '../../../src-main/app/log.ts';
import { JobFailedError } from '../../../src-main/jobs/job-errors.ts';
import { DEMAND, historyCsv, week } from './small-files.ts';
import { openApp } from './test-app.ts';

const MANY = Object.fromEntries(Array.from({ length: 70 }, (_, k) => [`part ${k}`, 1]));
/** Items with one supplier are solved fastest. */
const ONE_SUPPLIER = 'item,regular_unit_cost,regular_lead_time\n*,10,1';

/** Makes solving wait from its next batch on, until `release` is called. */
function holdSolving({ hooks }) {
  const [held, released] = [Promise.withResolvers(), Promise.withResolvers()];
  hooks.onJob = (name) => name === 'reportItems' && (held.resolve(), released.promise);
  return { held: held.promise, release: released.resolve };
}

async function manyItems(app) {
  const many = app.scenario((await app.call('createScenario', { name: 'Many' })).scenarioId);
  await many.importText('items', ONE_SUPPLIER);
  return { ...many, start: () => many.importText('history', historyCsv(MANY, 0, 8)) };
}

describe('only what has changed is solved again', () => {
  it('after an edit of an item, a default or the notes', async () => {
    const app = openApp();
    const small = await app.smallScenario();

    await small.edit('nut', { serviceLevel: 0.8 });
    await small.settled();
    expect(app.solvedItems.splice(0)).toEqual(['nut']);

    await small.edit('*', { serviceLevel: 0.99 });
    await small.settled();
    expect(app.solvedItems.splice(0)).toEqual(['bolt', 'washer']);

    await small.ask('updateScenario', { name: 'Renamed', notes: 'For the meeting' });
    expect(await small.settled()).toMatchObject({ name: 'Renamed', staleCount: 0 });
    expect(app.solvedItems).toEqual([]);
  });

  it('after an import that corrects one item’s demand', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    await small.importText('history', historyCsv({ ...DEMAND, nut: 3 }));
    await small.settled();
    expect(app.solvedItems).toEqual(['nut']);
  });

  it('and nothing for a duplicate, an undo or a restart', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const totals = await small.ask('portfolio');

    const copy = app.scenario((await small.ask('duplicateScenario', { name: 'Copy' })).scenarioId);
    expect((await copy.ask('planningState')).staleCount).toBe(0);
    expect(await copy.ask('portfolio')).toEqual(totals);

    await small.edit('bolt', { regularUnitCost: 90 });
    await small.settled();
    expect(await small.ask('portfolio')).not.toEqual(totals);
    await app.call('undo');
    await small.settled();
    expect(await small.ask('portfolio')).toEqual(totals);
    expect(app.solvedItems).toEqual(['bolt']);

    await app.close();
    const again = openApp({ folder: app.folder }).scenario(small.id);
    expect((await again.ask('planningState')).staleCount).toBe(0);
    expect(await again.ask('portfolio')).toEqual(totals);
  });

  it('but everything for another version of the engine, or another plan date', async () => {
    const first = openApp();
    const { id } = await first.smallScenario();
    await first.close();

    const app = openApp({ folder: first.folder, version: '1.0.1' });
    await app.scenario(id).settled();
    expect(app.solvedItems.splice(0)).toEqual(['bolt', 'nut', 'washer']);

    await app.scenario(id).ask('updateScenario', { planDate: week(12) });
    expect(await app.scenario(id).settled()).toMatchObject({ planDate: week(12), staleCount: 0 });
    expect(app.solvedItems).toEqual(['bolt', 'nut', 'washer']);
  });
});

it('works its results out again, without a word, when their file is damaged', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const totals = await small.ask('portfolio');
  await app.close();
  writeFileSync(join(app.folder, 'results.db'), 'not a database');

  const again = openApp({ folder: app.folder }).scenario(small.id);
  await again.settled();
  expect(await again.ask('portfolio')).toEqual(totals);
});

it('shows an old result as stale until the new one is in, and will not order from it', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const [before] = await small.rows('listResults');
  const { held, release } = holdSolving(app);

  await small.edit('bolt', { regularUnitCost: 90 });
  await held;
  const [bolt, nut] = await small.rows('listResults');
  expect([bolt, nut.stale]).toEqual([{ ...before, stale: true }, false]);
  await expect(small.ask('markOrdered')).rejects.toThrow('out of date for 1 item');

  release();
  await small.settled();
  const [after] = await small.rows('listResults');
  expect(after.stale).toBe(false);
  expect(after.figures.cost).not.toBe(before.figures.cost);
});

describe('an item’s policy report', () => {
  it('comes from the store, just as a worker would give it', async () => {
    const app = openApp();
    const sample = app.scenario((await app.call('openSample')).scenarioId);
    await sample.settled();
    const jobs = [];
    app.hooks.onJob = (name) => void jobs.push(name);

    const items = (await sample.rows('listResults')).filter(({ figures }) => figures);
    const reportOfEach = (request) =>
      Promise.all(items.map(({ item }) => sample.ask('policyReport', { item, ...request })));
    const stored = await reportOfEach({});
    expect(jobs).toEqual([]);
    expect(stored).toEqual(await reportOfEach({ whatIf: {} }));
    expect(jobs.length).toBeGreaterThan(30);
  });

  it('is worked out afresh while the stored one is stale', async () => {
    const app = openApp();
    const small = await app.smallScenario();
    const { held, release } = holdSolving(app);
    await small.edit('bolt', { onHand: 4711 });
    await held;
    expect((await small.ask('policyReport', { item: 'bolt' })).plan.onHand).toBe(4711);
    release();
  });
});

it('ends on the last inputs when they change in the middle of solving', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  const totals = await small.ask('portfolio');
  const { held, release } = holdSolving(app);

  await small.edit('bolt', { regularUnitCost: 90 });
  await held;
  await app.call('undo');
  release();

  await expect.poll(async () => (await app.call('appState')).tasks).toEqual([]);
  expect((await small.settled()).staleCount).toBe(0);
  expect(await small.ask('portfolio')).toEqual(totals);
});

it('announces first results early, stays cancelled, and resumes where it stopped', async () => {
  const app = openApp();
  const many = await manyItems(app);
  const firstResults = Promise.withResolvers();
  app.hooks.onEvent = ({ type, what }) => {
    if (type !== 'changed' || what !== 'results' || app.solvedItems.length === 0) return;
    const [task] = app.events.findLast((event) => event.type === 'tasks').tasks;
    if (task) firstResults.resolve(app.call('cancelTask', { taskId: task.id }).then(() => task));
  };
  await many.start();
  expect((await firstResults.promise).label).toBe('Planning 70 items');
  app.hooks.onEvent = undefined;

  const { staleCount } = await many.settled();
  expect(staleCount).toBeGreaterThan(0);
  expect((await many.ask('portfolio')).plannedCount).toBe(70 - staleCount);
  expect(staleCount).toBeLessThan(70);
  await expect(many.ask('exportPlan', { options: { format: 'csv' } })).rejects.toThrow('resume');

  app.solvedItems.length = 0;
  await many.ask('solveScenario');
  expect((await many.settled()).staleCount).toBe(0);
  expect(app.solvedItems).toHaveLength(staleCount);
});

it('names an item that keeps failing, plans the rest, and tries it again at the next start', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  app.hooks.onJob = (_name, { inputs }) => {
    if (inputs?.some(({ settings }) => settings.item === 'nut')) throw new JobFailedError('crash');
  };
  await small.edit('*', { holdingRate: 0.2 });
  await small.settled();
  const skipped = await small.rows('listResults', { filter: { only: 'skipped' } });
  expect(skipped).toMatchObject([{ item: 'nut', skippedReason: expect.stringContaining('crash') }]);

  await app.close();
  const again = openApp({ folder: app.folder });
  await again.scenario(small.id).settled();
  expect(again.solvedItems).toEqual(['nut']);
  expect((await again.scenario(small.id).ask('portfolio')).plannedCount).toBe(3);
});

it('tells of a failure in the background, and logs none of the planner’s data', async () => {
  const app = openApp();
  const small = await app.smallScenario();
  app.hooks.onJob = () => {
    throw new TypeError('Cannot read bolt, 4711 units');
  };
  await small.edit('bolt', { onHand: 4711 });

  expect((await small.settled()).staleCount).toBe(1);
  expect(app.events.filter(({ type }) => type === 'notice')).toMatchObject([{ tone: 'error' }]);
  const log = new Log(join(app.folder, 'test.log'));
  for (const { work, error } of app.log) log.failure(work, error);
  const logged = readFileSync(log.path, 'utf8');
  expect(logged.match(/\w+ failed: \w+/g)).toEqual(['Planning failed: TypeError']);
  expect(logged).not.toMatch(/bolt|4711/);
});
