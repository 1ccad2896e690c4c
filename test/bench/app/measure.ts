import { setTimeout as pause } from 'node:timers/promises';
import { launchApp, temporaryFolder, untilDrawn, type RunningApp } from '../../desktop/harness.ts';
import { importFile } from '../../desktop/support/scenarios.ts';
import { writeCatalogue } from '../catalogue.ts';
import { FULL_TABLE, browse } from './browse.ts';
import { megabytesInUse, timeResponse, watchStalls, workerTime } from './probes.ts';
import { report, reportTimes } from './report.ts';

const itemCount = Number(process.argv[2] ?? 10_000);
const files = writeCatalogue(temporaryFolder(), itemCount);

const secondsSince = (start: number) => (performance.now() - start) / 1000;

async function staleCount(app: RunningApp, scenarioId: number) {
  return (await app.call('planningState', { scenarioId })).staleCount;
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

async function timeLaunch(dataFolder: string) {
  const start = performance.now();
  const app = await launchApp({ dataFolder });
  await untilDrawn(app.page, FULL_TABLE);
  const time = performance.now() - start;
  await app.close();
  return time;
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

const { dataFolder } = first;
const launches = [];
for (let count = 0; count < 5; count++) launches.push(await timeLaunch(dataFolder));
reportTimes('From launch to a full table', launches, 2000);

const app = await launchApp({ dataFolder });
try {
  await untilDrawn(app.page, FULL_TABLE);
  await browse(app);
  await cancel(app, scenarioId);
} finally {
  await app.close();
}
