import { parse } from 'node:path';
import type { Handlers, ImportOutcome, Request } from '../../../shared/api/contract.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import {
  namesInUse,
  type JoinedSuppliers,
} from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import {
  INPUT_TABLES,
  scenarioCodesOf,
  templateOf,
  type TableKind,
} from '../../../shared/inputs/tables.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { writeAtomically } from '../../files/write/write-atomically.ts';
import type { PreviewRequest } from '../../jobs/scenario-import-jobs.ts';
import type { Context } from '../context.ts';
import { mergeTable } from '../imports/merge-table.ts';
import { saveFile } from '../save-file.ts';
import type { Basis } from '../scenarios/basis.ts';
import { newScenario } from '../scenarios/names.ts';
import type { TaskControl } from '../tasks.ts';

type Methods = 'chooseFile' | 'pasteCells' | 'previewImport' | 'commitImport' | 'saveTemplate';

const TABLE_TYPES = [
  { name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods'] },
  { name: 'All files', extensions: ['*'] },
];

export function importHandlers(context: Context): Pick<Handlers, Methods> {
  const { pool, platform, scenarios, tasks, files } = context;
  return {
    async chooseFile({ kind }) {
      const title = labelOfImport(kind);
      const path = await platform.chooseFileToOpen({ title, types: TABLE_TYPES });
      return path === null ? null : files.admit(path);
    },

    pasteCells: ({ text }) => files.admitPasted(text),

    previewImport: (request) =>
      tasks.run(`Reading ${files.sourceOf(request.token).name}`, async (control) => {
        const { scenarioId } = request;
        const into = scenarioId ? (await scenarios.get(scenarioId)).catalogue : undefined;
        const payload = tableRequest(context, request, into);
        const read = await pool.run('previewTable', payload, { ...control, urgent: true });
        return { ...read, remembered: read.preview.remembered };
      }),

    commitImport: (request) =>
      tasks.run(`Importing ${files.sourceOf(request.token).name}`, (control) =>
        commitImport(context, request, control),
      ),

    saveTemplate({ kind }) {
      const { fileName, text } = templateOf(kind);
      const types = [{ name: 'CSV file', extensions: ['csv'] }];
      return saveFile(context, { title: 'Save a template', types, fileName }, (path) =>
        writeAtomically(path, text),
      );
    },
  };
}

interface Into {
  inputs: ScenarioInputs;
  basis?: Basis;
  suppliers?: JoinedSuppliers;
}

async function commitImport(
  context: Context,
  request: Request<'commitImport'>,
  control: TaskControl,
): Promise<ImportOutcome> {
  const { store, pool, platform, changes, files } = context;
  const { scenarioId, token, kind, mode } = request;
  const { signal } = control;
  const messages: string[] = [];
  let rememberMapping = (): void => undefined;

  async function takeIn(into: Into): Promise<ScenarioInputs> {
    const history = into.basis?.history;
    const addsToHistory = kind === 'stock-outs' || (kind === 'history' && mode === 'extend');
    const stored =
      addsToHistory && history ? await store.histories.pack(history, signal) : undefined;
    const payload = { ...tableRequest(context, request, into), mode, stored };
    const read = await pool.run('importTable', payload, { ...control, urgent: true });
    const target = { ...into, mode, signal, format: formatFor(platform.locale) };
    const merged = await mergeTable(store, target, kind, read.table);
    messages.push(...merged.messages, ...read.messages);
    rememberMapping = () =>
      store.preferences.rememberMapping(kind, read.preview.shape, read.preview.mapping);
    return merged.inputs;
  }

  // Start the workers now, or they would start just as the window redraws.
  void pool.startAhead();
  const label = labelOfImport(kind);
  const name = parse(files.sourceOf(token).name).name.trim() || 'Scenario';
  if (scenarioId) await changes.update(scenarioId, label, (open) => takeIn(open.catalogue), signal);
  const changed = scenarioId
    ? { scenarioId }
    : await changes.create(label, () => takeIn({ inputs: newScenario(context, name) }), signal);
  rememberMapping();
  return { ...changed, messages };
}

function labelOfImport(kind: TableKind): string {
  return `Import ${INPUT_TABLES[kind].label.toLowerCase()}`;
}

function tableRequest(
  { store, platform, files }: Context,
  { token, kind, mapping }: Request<'previewImport'>,
  into: Into | undefined,
): PreviewRequest {
  const history = into?.basis?.history;
  const withHistory = [...(history?.items.keys() ?? [])];
  return {
    source: files.sourceOf(token),
    kind,
    locale: platform.locale,
    mapping,
    remembered: store.preferences.mappings(kind),
    known: history && { calendar: history.summary.calendar, items: withHistory },
    suppliersInUse: into?.suppliers && namesInUse(into.suppliers),
    codes: scenarioCodesOf(withHistory, [...(into?.inputs.items.values() ?? [])]),
  };
}
