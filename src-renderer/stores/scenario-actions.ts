import { defineStore } from 'pinia';
import { ref } from 'vue';
import { call } from '../api/client.ts';
import { useAppStore } from './app.ts';
import { useNotices } from './notices.ts';
import { useScenarioStore } from './scenario.ts';

/** What can be done to a scenario as a whole, from the sidebar or the native menu. */
export const useScenarioActions = defineStore('scenario-actions', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const notices = useNotices();
  const dialog = ref<'new' | 'rename' | 'duplicate'>();

  function ask(wanted: NonNullable<typeof dialog.value>): void {
    if (wanted === 'new' || scenario.current) dialog.value = wanted;
  }

  async function openSample(): Promise<void> {
    const opened = await notices.attempt(() => call('openSample', {}));
    if (opened) await scenario.open(opened.scenarioId, 'policy');
  }

  async function remove(): Promise<void> {
    if (!scenario.current) return;
    const { id, name } = scenario.current;
    await notices.attempt(() => call('deleteScenario', { scenarioId: id }).then(app.refresh), {
      done: `Deleted ${name}`,
      undoable: true,
    });
  }

  async function exportToFile(): Promise<void> {
    if (!scenario.id) return;
    const file = await notices.attempt(() => call('exportScenario', { scenarioId: scenario.id }));
    if (file) notices.tellSaved(file);
  }

  /** Without the token of a dropped file, asks for one. */
  async function importFromFile(token?: string): Promise<void> {
    const imported = await notices.attempt(() => call('importScenario', { token }));
    if (imported) await scenario.open(imported.scenarioId);
  }

  /** Goes to the scenario concerned, so that the planner sees what has changed. */
  async function step(direction: 'undo' | 'redo'): Promise<void> {
    await notices.attempt(async () => {
      await app.refresh();
      const label = app.state?.[`${direction}Label`];
      const touched = await call(direction, {});
      if (!touched) return notices.tell(`Nothing to ${direction}`);
      await app.refresh();
      const exists = app.scenarios.some(({ id }) => id === touched.scenarioId);
      if (exists) await scenario.open(touched.scenarioId);
      notices.tell(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
    });
  }

  return { dialog, ask, openSample, remove, exportToFile, importFromFile, step };
});
