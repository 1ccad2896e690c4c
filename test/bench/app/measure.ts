import { setTimeout as pause } from 'node:timers/promises';
import { launchApp, temporaryFolder, type RunningApp } from '../../desktop/harness.ts';
import { importFile } from '../../desktop/support/scenarios.ts';
import { writeCatalogue } from '../catalogue.ts';
import { megabytesInUse, timeResponse, watchStalls, workerTime } from './probes.ts';

const itemCount = Number(process.argv[2] ?? 10_000);
const files = writeCatalogue(temporaryFolder(), itemCount);
const ITEM_CELLS = '[aria-label="Items"] [role="gridcell"]:first-child';

function report(label: string, value: number, unit: string, target?: number) {
  const verdict = target ? `target ${target} ${unit}${value > target ? ': MISSED' : ''}` : '';
  const figure = value.toFixed(unit === 's' ? 1 : 0);
  console.log(`${label.padEnd(52)}${figure.padStart(7)} ${unit.padEnd(4)}${verdict}`);
}

const secondsSince = (start: number) => (performance.now() - start) / 1000;

async function staleCount(app: RunningApp, scenarioId: number) {
  return (await app.call('scenario', { scenarioId })).staleCount;
}

/** With the Policy screen open, since that is the one that redraws as results come. */
async function importAndSolve(app: RunningApp) {
  const { scenarioId } = await app.call('createScenario', { name: 'Catalogue' });
  await app.page.getByRole('navigation').waitFor();
  await app.menu('go-policy');
  const takeStalls = await watchStalls(app);
  async function reportStalls(during: string) {
    const { main, window } = await takeStalls();
    report(`Longest stall while ${during}: main process`, main, 'ms', 100);
    report(`Longest stall while ${during}: window`, window, 'ms', 100);
  }

  const start = performance.now();
  await importFile(app, 'history', files.history, scenarioId);
  await importFile(app, 'items', files.items, scenarioId);
  await importFile(app, 'open-orders', files.openOrders, scenarioId);
  report('Importing the three files', secondsSince(start), 's');
  await reportStalls('importing');

  const imported = performance.now();
  const before = await staleCount(app, scenarioId);
  while (before > 0 && (await staleCount(app, scenarioId)) === before) await pause(50);
  report('First results, after the import', secondsSince(imported), 's');
  let memory = 0;
  do {
    memory = Math.max(memory, await megabytesInUse(app));
    await pause(500);
  } while ((await staleCount(app, scenarioId)) > 0);
  report('From the files to the whole plan', secondsSince(start), 's');
  await reportStalls('solving');
  report('Most memory while solving, all processes (PSS)', memory, 'MB');
  return scenarioId;
}

async function browse({ page }: RunningApp) {
  async function reportEach(label: string, actions: (() => Promise<number>)[], target = 150) {
    const times = [];
    for (const action of actions) {
      await pause(500);
      times.push(await action());
    }
    times.sort((a, b) => a - b);
    report(`${label}: median of ${times.length}`, times[times.length >> 1], 'ms', target);
    report(`${label}: slowest`, times.at(-1), 'ms', target);
  }
  const grid = page.getByRole('grid', { name: 'Items' });
  const header = (name) => grid.getByRole('columnheader', { name }).getByRole('button').first();
  const search = page.getByRole('searchbox');

  const columns = [/^Item/, /^Saving/, /^Item/, /^Express/, /^Express/];
  await reportEach(
    'Sorting',
    columns.map((name) => () => timeResponse(header(name), ITEM_CELLS)),
  );
  const searches = ['1', '12', '7', 'P0003', ''];
  await reportEach(
    'Filtering',
    searches.map((text) => () => timeResponse(search, ITEM_CELLS, text)),
  );
  const chart = '[aria-label="Policy of the item"] canvas';
  const open = (row) => () => timeResponse(page.locator(ITEM_CELLS).nth(row), chart);
  await reportEach('Opening an item, to its chart', [0, 1, 2, 3, 4, 5, 6].map(open));

  await page.getByRole('tab', { name: 'What if' }).click();
  await page.getByRole('heading', { name: 'For the negotiation' }).waitFor();
  const slider = page.getByRole('slider', { name: 'Spread of demand' });
  const move = (stop) => () => timeResponse(slider, '.what-if tbody', String(stop));
  await reportEach('A what-if slider, to its answer', [2, 5, 12, 15, 18, 21, 24].map(move), 100);
}

async function cancel(app: RunningApp, scenarioId: number) {
  // An open item has work of its own, which Cancel leaves alone.
  await app.page.getByRole('button', { name: 'Close the item' }).click();
  const edits = [{ item: '*', set: { policy: 'dual-index' } }];
  await app.call('editItems', { scenarioId, edits });
  const button = app.page.locator('footer.status-bar').getByRole('button', { name: 'Cancel' });
  await button.waitFor();
  await pause(2000);
  const shown = await timeResponse(button, 'footer.status-bar [role="status"]');
  report('Cancel, until the window says so', shown, 'ms', 1000);

  await pause(Math.max(0, 1000 - shown));
  const before = await workerTime(app);
  await pause(1000);
  const used = Object.entries(await workerTime(app)).map(
    ([pid, time]) => time - (before[pid] ?? 0),
  );
  report(
    'Workers’ processor time in the second after that',
    1000 * used.reduce((a, b) => a + b, 0),
    'ms',
  );
}

console.log(`\n${itemCount.toLocaleString('en')} items with 104 weeks each, without a GPU\n`);
const first = await launchApp();
const scenarioId = await importAndSolve(first).finally(() => first.close());

const launched = performance.now();
const app = await launchApp({ dataFolder: first.dataFolder });
try {
  await app.page.locator(ITEM_CELLS).first().waitFor();
  report('From launch to the table of results', secondsSince(launched), 's', 2);
  await browse(app);
  await cancel(app, scenarioId);
} finally {
  await app.close();
}
