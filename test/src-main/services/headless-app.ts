import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REQUESTS } from '../../../shared/api/requests.ts';
import { createServices } from '../../../src-main/services/services.ts';
import { openStore } from '../../../src-main/store/store.ts';
import { DEMAND, ITEMS_CSV, historyCsv } from './small-files.ts';

/** The services on real SQLite and real workers, with a desktop that only records. */
export function startHeadless({ folder, threads, version }) {
  const events = [];
  const log = [];
  /** The code of every item sent to be solved. */
  const solvedItems = [];
  const dialogs = { path: null };
  const hooks = { onEvent: undefined, onJob: undefined, onSaveDialog: undefined };

  const store = openStore(folder);
  const pool = {
    size: threads.size,
    async startAhead() {},
    async run(name, payload, options) {
      await hooks.onJob?.(name, payload);
      if (name === 'reportItems')
        solvedItems.push(...payload.inputs.map((one) => one.settings.item));
      return threads.run(name, payload, options);
    },
  };
  const platform = {
    version,
    locale: 'en-GB',
    today: () => '2026-01-05',
    chooseFileToOpen: async () => dialogs.path,
    async chooseFileToSave() {
      await hooks.onSaveDialog?.();
      return dialogs.path;
    },
    reveal: (path) => events.push({ type: 'revealed', path }),
    printToPdf: async (html) => new TextEncoder().encode(html),
    emit(event) {
      events.push(event);
      hooks.onEvent?.(event);
    },
    logFailure: (work, error) => log.push({ work, error }),
  };
  const services = createServices({ store, pool, platform });

  let closed;
  const close = () => (closed ??= services.close().then(() => store.close()));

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
          const state = await ask('planningState');
          if (!state.isSolving) return { ...(await ask('scenario')), ...state };
          await new Promise((resolve) => setTimeout(resolve, 5));
        }
      },
    };
  }

  /** A solved scenario of three items. */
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
