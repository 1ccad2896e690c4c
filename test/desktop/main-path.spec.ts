import { read, utils } from '@e965/xlsx';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/paths.ts';
import { POLICY_LABELS } from '../../shared/policy/policies/policies.ts';
import { expect, temporaryFolder, test } from './harness.ts';
import { importThroughDialog, resultsOf } from './support/scenarios.ts';
import { watchWorkers, workerPids } from './support/workers.ts';

const KINDS = ['history', 'items', 'open-orders'];
const example = (kind: string) => join(ROOT, 'examples', `${kind}.csv`);
const scenarioId = 1;

/** The same files planned by the command line: on another Node, with no database and no window. */
function plannedByCommandLine() {
  const files = KINDS.flatMap((kind) => [`--${kind}`, example(kind)]);
  const command = [join(ROOT, 'src-main', 'cli', 'main.ts'), 'plan', ...files, '--json'];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' }))
    .items;
}

test('from a demand file to an exported plan, and all still there after a restart', async ({
  launch,
}) => {
  const expected = plannedByCommandLine();
  const app = await launch({ size: { width: 1280, height: 720 } });
  const { page } = app;
  const jobs = await watchWorkers(app);

  await test.step('import the examples', async () => {
    for (const kind of KINDS) await importThroughDialog(app, kind, example(kind));
    await app.solved(scenarioId);
  });

  await test.step('the files were read, and each item solved, in a utility process', async () => {
    const pids = await workerPids(app);
    const done = (await jobs()).filter(
      ({ outcome, pid }) => outcome === 'done' && pids.includes(pid),
    );
    expect(pids).not.toContain(await app.electron.evaluate(() => process.pid));
    expect(done.filter(({ name }) => name === 'importTable')).toHaveLength(KINDS.length);
    expect(new Set(done.flatMap(({ items }) => items))).toEqual(
      new Set(expected.map(({ item }) => item)),
    );
  });

  await test.step('read the recommendation', async () => {
    const { policy, parameters } = expected.find(({ item }) => item === '0042');
    await app.menu('go-policy');
    await page.getByRole('gridcell', { name: '0042' }).click();
    const pane = page.getByRole('region', { name: 'Policy of the item' });
    await expect(pane).toContainText(POLICY_LABELS[policy]);
    await expect(pane).toContainText(
      `falls below ${parameters.expressLevel.toLocaleString('en-US')}`,
    );
    await expect(pane).toContainText(/Within [\d.]+% of the best any policy can do/);
  });

  await test.step('export the workbook', async () => {
    const path = join(temporaryFolder(), 'plan.xlsx');
    await app.answerSaveDialog(path);
    await app.menu('export-plan');
    await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
    await expect(page.getByRole('dialog')).toBeHidden();

    const rows = utils.sheet_to_json(read(readFileSync(path)).Sheets.Orders);
    const lines = expected.flatMap(({ item, orders }) =>
      orders.map(({ supplier, quantity }) => [item, supplier, quantity]),
    );
    expect(lines).not.toEqual([]);
    expect(rows.map((row) => [row.Item, row.Supplier, row.Quantity]).sort()).toEqual(lines.sort());
  });

  await test.step('restart', async () => {
    const results = await resultsOf(app, scenarioId);
    const title = await page.title();
    await app.close();

    const again = await launch({ dataFolder: app.dataFolder });
    await expect(again.page).toHaveTitle(title);
    await expect(again.page.getByRole('contentinfo')).toContainText('Saved and up to date');
    expect(await resultsOf(again, scenarioId)).toEqual(results);
  });
});
