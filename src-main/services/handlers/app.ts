import type { Handlers } from '../../../shared/api/contract.ts';
import type { Context } from '../context.ts';

type Methods = 'appState' | 'setPreference' | 'cancelTask' | 'undo' | 'redo' | 'revealFile';

export function appHandlers(context: Context): Pick<Handlers, Methods> {
  const { store, platform, changes, tasks, files } = context;
  return {
    appState: () => ({
      version: platform.version,
      locale: platform.locale,
      scenarios: store.scenarios.list(),
      preferences: store.preferences.all(),
      tasks: tasks.list(),
      ...changes.labels,
    }),
    setPreference({ key, value }) {
      store.preferences.set(key, value);
      return null;
    },
    cancelTask({ taskId }) {
      tasks.cancel(taskId);
      return null;
    },
    undo: () => changes.undo(),
    redo: () => changes.redo(),
    revealFile({ token }) {
      platform.reveal(files.pathOf(token));
      return null;
    },
  };
}
