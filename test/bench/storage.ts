import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { JobPool } from '../../src-main/jobs/pool.ts';
import { threadSpawner } from '../../src-main/jobs/spawn-thread.ts';
import { createServices } from '../../src-main/services/services.ts';
import { openStore } from '../../src-main/store/store.ts';
import { writeCatalogue } from './catalogue.ts';

// The services and the store without a window: `node test/bench/storage.ts [items]`.
// To leave the solver's time out, only the first items are solved, and the rest get copies of
// their results. Reading, hashing, storing and listing are all real.

const ITEM_COUNT = Number(process.argv[2] ?? 10_000);
const SOLVED_COUNT = 200;

const folder = mkdtempSync(join(tmpdir(), 'basesurge-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const threads = new JobPool({ spawn: threadSpawner() });
const solved = [];
const pool = {
  size: threads.size,
  async startAhead() {},
  async run(name, payload, options) {
    if (name !== 'reportItems') return threads.run(name, payload, options);
    if (solved.length < SOLVED_COUNT) {
      const results = await threads.run(name, payload, options);
      solved.push(...results);
      return results;
    }
    await sleep(1);
    return payload.inputs.map(({ settings: { item } }) => {
      const report = solved[Number(item.slice(1)) % solved.length];
      return { ...report, plan: { ...report.plan, item } };
    });
  },
};

function open() {
  const store = openStore(folder);
  const platform = {
    version: '1',
    locale: 'en-GB',
    chooseFileToSave: async () => join(folder, 'saved'),
    chooseFileToOpen: async () => join(folder, 'saved.basesurge'),
    emit() {},
    log: console.error,
  };
  const services = createServices({ store, pool, platform });
  const ask = (method, request) => services.handlers[method]({ scenarioId: 1, ...request });
  return { services, ask, close: () => services.close().then(() => store.close()) };
}

/** The time on the clock, and the time that this thread has had a processor, in ms. */
function clocks() {
  const { user, system } = process.threadCpuUsage();
  return [performance.now(), (user + system) / 1000];
}

/** A stall is the longest that a 1 ms timer was kept waiting. */
async function measure(label, work) {
  const start = clocks();
  let [last, stalls] = [start, [0, 0]];
  function tick() {
    const now = clocks();
    stalls = stalls.map((stall, clock) => Math.max(stall, now[clock] - last[clock]));
    last = now;
  }
  const timer = setInterval(tick, 1);
  await work();
  clearInterval(timer);
  tick();
  const times = last.map((end, clock) => end - start[clock]);
  printRow(
    label,
    [...times, ...stalls].map((ms) => ms.toFixed(0)),
  );
}

function printRow(label, cells) {
  console.log(label.padEnd(38), ...cells.map((cell) => cell.padStart(9)));
}

async function solving(scenarioId = 1) {
  while ((await app.ask('planningState', { scenarioId })).isSolving) await sleep(50);
}

async function importFile(kind, path) {
  const { token } = app.services.admitFile(path);
  await app.ask('commitImport', { token, kind, mapping: {}, mode: 'replace' });
}

const list = (method, request) => () => app.ask(method, { offset: 0, limit: 100, ...request });
const by = (column) => ({ sort: { by: column, descending: true } });

const files = writeCatalogue(folder, ITEM_COUNT);
let app = open();
console.log(`${ITEM_COUNT} items of 104 weeks. Targets at 10,000: lists 150 ms, stalls 100 ms.`);
printRow('ms', ['time', 'its CPU', 'stall', 'its CPU']);
await app.ask('createScenario', { name: 'Catalogue' });
await measure('Import items', () => importFile('items', files.items));
await measure('Import open orders', () => importFile('open-orders', files.openOrders));
await measure('Import the history', () => importFile('history', files.history));
await measure('Store all results', () => solving());

await measure('Sort results by cost', list('listResults', by('cost')));
await measure('Next page', list('listResults', { ...by('cost'), offset: 100 }));
await measure('Sort results by item', list('listResults', by('item')));
await measure('Search', list('listResults', { filter: { search: '12' } }));
await measure(
  'Filter by supplier and class',
  list('listResults', { filter: { supplier: 'Reno', abc: 'A' } }),
);
await measure('Portfolio totals', () => app.ask('portfolio'));
await measure('Orders by value', list('listOrders', by('value')));
await measure('Exceptions', list('listExceptions'));
await measure('Open orders by due date', list('listOpenOrders', by('dueDate')));

const edits = [{ item: 'P000001', set: { onHand: 0.5 } }];
await measure('Edit an item, until it is planned', () =>
  app.ask('editItems', { edits }).then(() => solving()),
);
await measure('Undo that', () => app.ask('undo').then(() => solving()));
await measure('Duplicate', () =>
  app.ask('duplicateScenario', { name: 'Copy' }).then(() => solving(2)),
);
await measure('Compare the two', () => app.ask('compareScenarios', { scenarioIds: [1, 2] }));
await measure('Export the orders as CSV', () =>
  app.ask('exportPlan', { options: { format: 'csv' } }),
);
await measure('Export the scenario', () => app.ask('exportScenario'));
await measure('Import the scenario', () => app.ask('importScenario', {}).then(() => solving(3)));
await measure('Mark as ordered', () => app.ask('markOrdered'));
await measure('Reconcile open orders', () => importFile('open-orders', files.openOrders));
await solving();
await app.close();

await measure('Open and check the database', () => (app = open()));
await measure('First page', list('listResults'));
await measure('First change, with the daily backup', () => app.ask('confirmDefaults'));
await app.close();
for (const name of ['basesurge.db', 'results.db']) {
  console.log(`${name}: ${(statSync(join(folder, name)).size / 1e6).toFixed(0)} MB`);
}
threads.close();
