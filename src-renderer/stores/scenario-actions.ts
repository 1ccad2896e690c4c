import { defineStore } from 'pinia';
import { shallowRef, watchEffect } from 'vue';
import type { ItemEdit } from '../../shared/api/contract.ts';
import { call } from '../api/client.ts';
import { useAppStore } from './app.ts';
import { useNotices } from './notices.ts';
import { useScenarioStore } from './scenario.ts';

export interface ScenarioPrompt {
  purpose: 'new' | 'rename' | 'duplicate' | 'what-if';
  /** For a what-if: the name to suggest, and what the copy changes. */
  name?: string;
  edits?: ItemEdit[];
}

/** What can be done to a scenario as a whole, from the sidebar or the native menu. */
export const useScenarioActions = defineStore('scenario-actions', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const notices = useNotices();
  const prompt = shallowRef<ScenarioPrompt>();
  /** The dialog needs the scenario, which takes a moment to open. */
  const waiting = shallowRef<{ scenarioId: number; prompt: ScenarioPrompt }>();
  watchEffect(() => {
    if (!waiting.value) return;
    const isStillOpen = waiting.value.scenarioId === scenario.id && !scenario.query.error;
    if (isStillOpen && !scenario.current) return;
    if (isStillOpen) prompt.value = waiting.value.prompt;
    waiting.value = undefined;
  });

  function ask(purpose: ScenarioPrompt['purpose'], whatIf?: Omit<ScenarioPrompt, 'purpose'>): void {
    if (purpose === 'new' || scenario.current) prompt.value = { purpose, ...whatIf };
    else if (scenario.id)
      waiting.value = { scenarioId: scenario.id, prompt: { purpose, ...whatIf } };
  }

  async function openSample(): Promise<void> {
    const opened = await notices.attempt(() => call('openSample', {}));
    if (opened) await scenario.open(opened.scenarioId, 'policy');
  }

  async function remove(): Promise<void> {
    const open = app.scenarios.find(({ id }) => id === scenario.id);
    if (!open) return;
    const { id, name } = open;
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

  return { prompt, ask, openSample, remove, exportToFile, importFromFile, step };
});
