import type { Handlers } from '../../../shared/api/contract.ts';
import { safeFileName } from '../../../shared/export/file-name.ts';
import { PLAIN_COLLECTIONS } from '../../../shared/scenario/scenario-document.ts';
import {
  COLLECTIONS,
  collect,
  type Collected,
  type Collection,
  type ScenarioInputs,
} from '../../../shared/scenario/scenario-inputs.ts';
import type { PackedScenario } from '../../files/scenario-file.ts';
import type { PackedHistory, PreparedHistory } from '../../packed/packed-history.ts';
import { pack, unpack, type Packed } from '../../packed/packed.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Store } from '../../store/store.ts';
import type { Context } from '../context.ts';
import { saveFile } from '../save-file.ts';
import { freeName } from '../scenarios/names.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

const TYPES = [{ name: 'Basesurge scenario', extensions: ['basesurge'] }];

export function scenarioFileHandlers(
  context: Context,
): Pick<Handlers, 'exportScenario' | 'importScenario'> {
  const { store, pool, platform, scenarios, changes, tasks, files } = context;
  return {
    async exportScenario({ scenarioId }) {
      const open = await scenarios.get(scenarioId);
      const fileName = `${safeFileName(open.inputs.details.name) || 'Scenario'}.basesurge`;
      return saveFile(context, { title: 'Export the scenario', types: TYPES, fileName }, (path) =>
        tasks.run('Exporting the scenario', async (control) => {
          const scenario = await packScenario(store, open, control.signal);
          await pool.run('writeScenarioFile', { path, scenario }, { ...control, urgent: true });
        }),
      );
    },

    async importScenario({ token }) {
      const path = token
        ? files.pathOf(token)
        : await platform.chooseFileToOpen({ title: 'Import a scenario', types: TYPES });
      if (path === null) return null;
      return tasks.run('Importing the scenario', async ({ signal }) => {
        const scenario = await pool.run('readScenarioFile', { path }, { signal, urgent: true });
        const make = (): Promise<ScenarioInputs> => {
          const details = { ...scenario.details, name: freeName(context, scenario.details.name) };
          return storeScenario(store, { ...scenario, details }, signal);
        };
        return changes.create('Import scenario', make, signal);
      });
    },
  };
}

async function packScenario(
  store: Store,
  { inputs, catalogue: { basis } }: OpenScenario,
  signal: AbortSignal,
): Promise<PackedScenario<PackedHistory>> {
  const placedPlans = [];
  for (const { id, ...plan } of inputs.placedPlans.values()) {
    placedPlans.push({ ...plan, lines: await pack(store.placedLines.read(id), signal) });
  }
  const lists = [];
  for (const name of PLAIN_COLLECTIONS) {
    lists.push([name, await pack<unknown>(inputs[name].values(), signal)]);
  }
  return {
    details: inputs.details,
    history: basis ? await store.histories.pack(basis.history, signal) : null,
    ...Object.fromEntries(lists),
    placedPlans,
  };
}

/** Stores the parts that scenarios share, and gives the inputs that refer to them. */
async function storeScenario(
  store: Store,
  scenario: PackedScenario<PreparedHistory>,
  signal: AbortSignal,
): Promise<ScenarioInputs> {
  async function unpacked<Name extends Collection>(
    name: Name,
    values: Packed<Collected[Name]>,
  ): Promise<Map<string, Collected[Name]>> {
    const collection = new Map<string, Collected[Name]>();
    await forEachInSlices(
      unpack(values),
      (value) => collection.set(COLLECTIONS[name].keyOf(value), value),
      signal,
    );
    return collection;
  }

  const placedPlans = [];
  for (const { lines, ...plan } of scenario.placedPlans) {
    placedPlans.push({ ...plan, id: await store.placedLines.add(unpack(lines), signal) });
  }
  const collections = [];
  for (const name of PLAIN_COLLECTIONS)
    collections.push([name, await unpacked(name, scenario[name])]);
  return {
    details: scenario.details,
    historyId: scenario.history && (await store.histories.add(scenario.history, signal)),
    ...Object.fromEntries(collections),
    placedPlans: collect('placedPlans', placedPlans),
  };
}
