import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { FileHandle, Request, Response, Task } from '../../shared/api/contract.ts';
import type { ImportPreview } from '../../shared/import/imported-table.ts';
import type { Mapping } from '../../shared/import/mapping.ts';
import { INPUT_TABLES, type TableKind } from '../../shared/inputs/tables.ts';
import { periodIndex } from '../../shared/time/calendar.ts';
import { asApiError, call } from '../api/client.ts';
import { oneAtATime } from '../api/one-at-a-time.ts';
import { useAppStore } from './app.ts';
import { useDataScreen } from './data-screen.ts';
import { useNotices } from './notices.ts';
import { useScenarioStore } from './scenario.ts';

export type ImportMode = Request<'commitImport'>['mode'] | 'new-scenario';

interface Attempt {
  file: FileHandle;
  /** Absent for a dropped file, until its columns show what it is. */
  kind?: TableKind;
  /** Absent until the planner changes something: then what was remembered applies. */
  mapping?: Mapping;
}

/** The file that is being imported, from choosing it to storing it. */
export const useImportStore = defineStore('import', () => {
  const app = useAppStore();
  const dataScreen = useDataScreen();
  const notices = useNotices();
  const scenario = useScenarioStore();

  const attempt = shallowRef<Attempt>();
  const answer = shallowRef<Response<'previewImport'>>();
  const error = ref<string>();
  const activity = ref<'reading' | 'importing'>();
  const chosenMode = ref<ImportMode>();
  /** What an import replaced or reconciled, until the planner has read it. */
  const outcome = shallowRef<{ fileName: string; messages: string[] }>();

  const read = oneAtATime(async () => {
    const asked = attempt.value;
    if (!asked) return;
    const { file, kind = 'history', mapping } = asked;
    try {
      const scenarioId = scenario.id || undefined;
      const fresh = await call('previewImport', { scenarioId, token: file.token, kind, mapping });
      if (attempt.value !== asked) return;
      const { likelyKind } = fresh.preview;
      if (!asked.kind && likelyKind !== kind) return retry({ file, kind: likelyKind });
      attempt.value = { ...asked, kind };
      answer.value = fresh;
      activity.value = undefined;
    } catch (failure) {
      if (attempt.value === asked) fail(failure);
    }
  });

  function retry(next: Attempt): void {
    attempt.value = next;
    error.value = undefined;
    activity.value = 'reading';
    void read();
  }

  function fail(failure: unknown): void {
    const { kind, message } = asApiError(failure);
    activity.value = undefined;
    if (kind === 'cancelled') close();
    else error.value = message;
  }

  /** Without a file, asks for one. Without a kind, guesses it from the file. */
  async function start(kind?: TableKind, given?: FileHandle, mode?: ImportMode): Promise<void> {
    if (activity.value === 'importing') return;
    const file =
      given ?? (await notices.attempt(() => call('chooseFile', { kind: kind ?? 'history' })));
    if (!file) return;
    close();
    chosenMode.value = mode;
    retry({ file, kind });
  }

  /** Replaces all choices. An empty mapping guesses everything afresh. */
  function choose(mapping: Mapping): void {
    if (attempt.value) retry({ ...attempt.value, mapping });
  }

  function changeKind(kind: TableKind): void {
    chosenMode.value = undefined;
    if (attempt.value) retry({ file: attempt.value.file, kind });
  }

  function modeOf(preview: ImportPreview): ImportMode {
    if (!scenario.id) return 'new-scenario';
    if (chosenMode.value) return chosenMode.value;
    if (preview.kind !== 'history') return INPUT_TABLES[preview.kind].modes.usual;
    if (scenario.current?.isSample) return 'new-scenario';
    const [kept, fresh] = [scenario.current?.history?.calendar, preview.summary?.calendar];
    const followsOn =
      kept &&
      fresh?.period === kept.period &&
      periodIndex(kept.first, kept.period, fresh.first) > 0;
    return followsOn && (preview.remembered || 2 * fresh.periodCount < kept.periodCount)
      ? 'extend'
      : 'replace';
  }

  async function commit(): Promise<void> {
    const [asked, preview] = [attempt.value, answer.value?.preview];
    if (!asked || !preview?.ready || activity.value) return;
    const mode = modeOf(preview);
    const isNew = mode === 'new-scenario';
    activity.value = 'importing';
    error.value = undefined;
    try {
      const { scenarioId, messages } = await call('commitImport', {
        scenarioId: isNew ? undefined : scenario.id,
        token: asked.file.token,
        kind: preview.kind,
        mapping: preview.mapping,
        mode: isNew ? 'replace' : mode,
      });
      const isFirstHistory = preview.kind === 'history' && (isNew || !scenario.current?.history);
      await scenario.open(scenarioId);
      if (isFirstHistory) dataScreen.open('defaults');
      // That tab says what had to be assumed, such as the date of a calendar.
      if (preview.kind === 'suppliers') dataScreen.open('suppliers');
      // What the preview has said needs no second reading.
      const news = messages.filter((message) => !answer.value?.mismatches.includes(message));
      close();
      notices.tell(`Imported ${asked.file.name}`, { undoable: true });
      if (news.length > 0) outcome.value = { fileName: asked.file.name, messages: news };
    } catch (failure) {
      if (attempt.value === asked) fail(failure);
    }
  }

  function close(): void {
    attempt.value = answer.value = outcome.value = error.value = activity.value = undefined;
  }

  /** Also stops the reading or importing that is under way, which then changes nothing. */
  function cancel(): void {
    const task = runningTask();
    if (task) call('cancelTask', { taskId: task.id }).catch(notices.report);
    close();
  }

  function runningTask(): Task | undefined {
    const name = activity.value && attempt.value?.file.name;
    return name ? app.tasks.findLast(({ label }) => label.endsWith(name)) : undefined;
  }

  return {
    attempt,
    answer,
    error,
    activity,
    chosenMode,
    outcome,
    start,
    choose,
    changeKind,
    modeOf,
    commit,
    cancel,
    runningTask,
  };
});
