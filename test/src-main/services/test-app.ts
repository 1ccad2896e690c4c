import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { REQUESTS } from '../../../shared/api/requests.ts';
import { addPeriods } from '../../../shared/planning/calendar.ts';
import { JobPool } from '../../../src-main/jobs/pool.ts';
import { threadSpawner } from '../../../src-main/jobs/spawn-thread.ts';
import { createServices } from '../../../src-main/services/services.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

// Starting a worker takes longer than most tests, so those of one file share a pool.
const threads = new JobPool({ spawn: threadSpawner(), size: 1 });
afterAll(() => threads.close());

/** The services on real SQLite and real workers, with a desktop that only records. */
export function openApp({ folder = temporaryFolder(), version = '1.0.0' } = {}) {
  const events = [];
  const log = [];
  /** The code of every item sent to be solved. */
  const solvedItems = [];
  const dialogs = { path: null };
  const hooks = { onEvent: undefined, onJob: undefined };

  const store = openStore(folder);
  const pool = {
    size: threads.size,
    async run(name, payload, options) {
      await hooks.onJob?.(name, payload);
      if (name === 'planItems') solvedItems.push(...payload.inputs.map((one) => one.settings.item));
      return threads.run(name, payload, options);
    },
  };
  const platform = {
    version,
    locale: 'en-GB',
    today: () => '2026-01-05',
    chooseFileToOpen: async () => dialogs.path,
    chooseFileToSave: async () => dialogs.path,
    reveal: (path) => events.push({ type: 'revealed', path }),
    printToPdf: async (html) => new TextEncoder().encode(html),
    emit(event) {
      events.push(event);
      hooks.onEvent?.(event);
    },
    log: (_level, message) => log.push(message),
  };
  const services = createServices({ store, pool, platform });

  let closed;
  const close = () => (closed ??= services.close().then(() => store.close()));
  onTestFinished(close);

  const call = async (method, request = {}) =>
    services.handlers[method](REQUESTS[method].parse(request));

  async function importText(kind, text, { scenarioId, mode = 'replace', mapping = {} } = {}) {
    const path = join(folder, `${kind}.csv`);
    writeFileSync(path, text);
    const { token } = services.admitFile(path);
    return call('commitImport', { scenarioId, token, kind, mapping, mode });
  }

  /** Requests on one scenario. */
  function scenario(scenarioId) {
    const ask = (method, request = {}) => call(method, { scenarioId, ...request });
    return {
      id: scenarioId,
      ask,
      rows: async (method, request = {}) =>
        (await ask(method, { offset: 0, limit: 500, ...request })).rows,
      edit: (item, set, clear) => ask('editItems', { edits: [{ item, set, clear }] }),
      importText: async (kind, text, mode = 'replace') =>
        (await importText(kind, text, { scenarioId, mode })).messages,
      /** The scenario, once solving has ended. */
      async settled() {
        for (;;) {
          const state = await ask('scenario');
          if (!state.isSolving) return state;
          await new Promise((resolve) => setTimeout(resolve, 5));
        }
      },
    };
  }

  /** A solved scenario of the three items below. */
  async function smallScenario() {
    const small = scenario((await importText('history', historyCsv(DEMAND))).scenarioId);
    await small.importText('items', ITEMS_CSV);
    await small.settled();
    solvedItems.length = 0;
    return small;
  }

  const recorded = { events, log, solvedItems, dialogs, hooks };
  return { ...recorded, folder, store, services, call, importText, scenario, smallScenario, close };
}

/** Mondays. The small history is weeks 0 to 19, so week 20 is the one being planned. */
export const week = (index) => addPeriods('2025-08-18', 'week', index);

export const DEMAND = { bolt: 4, nut: 2, washer: 1 };

/** Weekly demand that swings about each item's mean, and adds up to it over any four weeks. */
export function historyCsv(means, from = 0, to = 20) {
  const lines = Object.entries(means).flatMap(([item, mean]) =>
    Array.from({ length: to - from }, (_, k) => {
      const swing = [1, -1, 0, 0][(from + k) % 4];
      return `${item},${week(from + k)},${mean + swing}`;
    }),
  );
  return ['item,date,quantity', ...lines].join('\n');
}

export const ITEMS_CSV = `item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level
*,,,,,,,,0.3,0.95
bolt,0,Ningbo,100,4,Monterrey,102,1,,
nut,0,Ningbo,30,4,Monterrey,31,1,,
washer,0,Porto,5,3,,,,,`;
