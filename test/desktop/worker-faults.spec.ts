import { expect, test } from './harness.ts';
import { logOf } from './support/data-folder.ts';
import { importCatalogue, resultsOf } from './support/scenarios.ts';
import { watchWorkers } from './support/workers.ts';

const ITEM_COUNT = 6;

test('work is retried when its worker is killed, throws or hangs', async ({ launch }) => {
  const calm = await launch();
  const calmId = await importCatalogue(calm, ITEM_COUNT);
  await calm.solved(calmId);
  const expected = await resultsOf(calm, calmId);
  expect(expected.filter(({ figures }) => figures)).toHaveLength(ITEM_COUNT);
  await calm.close();

  const app = await launch();
  const jobs = await watchWorkers(app, [
    { item: 'P000001', by: 'killing', times: 2 },
    { item: 'P000003', by: 'throwing', times: 1 },
    { item: 'P000005', by: 'hanging', times: 1 },
  ]);
  const scenarioId = await importCatalogue(app, ITEM_COUNT);
  await app.solved(scenarioId);

  const struck = (await jobs()).flatMap(({ sabotage }) => sabotage ?? []);
  expect(struck.sort()).toEqual(['hanging', 'killing', 'killing', 'throwing']);
  expect(await resultsOf(app, scenarioId)).toEqual(expected);
});

test('items that keep failing are named while the rest finish', async ({ app }) => {
  await watchWorkers(app, [
    { item: 'P000002', by: 'killing', times: 1000 },
    { item: 'P000003', by: 'throwing', times: 1000 },
    { item: 'P000005', by: 'hanging', times: 1000 },
  ]);
  const scenarioId = await importCatalogue(app, ITEM_COUNT);
  await app.solved(scenarioId);

  const rows = await resultsOf(app, scenarioId);
  const failed = rows.filter(({ skippedReason }) => skippedReason?.includes('kept failing'));
  const planned = rows.filter(({ figures }) => figures);
  expect(failed.map(({ item }) => item).sort()).toEqual(['P000002', 'P000003', 'P000005']);
  expect(planned.map(({ item }) => item).sort()).toEqual(['P000001', 'P000004', 'P000006']);

  await test.step('the log, reached from the Help menu, tells of it without the data', async () => {
    const shown = await app.electron.evaluateHandle(({ shell }) => {
      const paths = [];
      shell.showItemInFolder = (path) => paths.push(path);
      return paths;
    });
    await app.menu('show-log');
    expect(await app.read(shown)).toEqual([expect.stringMatching(/logs.basesurge\.log$/)]);
    expect(logOf(app.dataFolder)).toContain('Job reportItems failed');
    expect(logOf(app.dataFolder)).not.toMatch(/P0000|Ningbo|Monterrey|history\.csv/);
  });
});
