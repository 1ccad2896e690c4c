import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileHandle } from '../../shared/api/contract.ts';
import { asApiError, call, onEvent } from '../api/client.ts';

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  message: string;
  /** Offers Undo, for as long as nothing else has been changed since. */
  undoable?: boolean;
  action?: { label: string; run: () => unknown };
}

const MOST_SHOWN = 3;

/** Short messages about what has just happened. */
export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);
  let lastId = 0;

  function add(notice: Omit<Notice, 'id'>): void {
    const others = shown.value.filter(
      ({ message, undoable }) => message !== notice.message && !(undoable && notice.undoable),
    );
    shown.value = [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN);
  }

  function dismiss(id: number): void {
    shown.value = shown.value.filter((notice) => notice.id !== id);
  }

  function tell(message: string, options: Pick<Notice, 'undoable' | 'action'> = {}): void {
    add({ tone: 'info', message, ...options });
  }

  function tellSaved({ name, token }: FileHandle): void {
    const run = (): unknown => call('revealFile', { token }).catch(report);
    tell(`Saved ${name}`, { action: { label: 'Show in folder', run } });
  }

  /** Says what went wrong, unless the planner cancelled the work. */
  function report(error: unknown): void {
    const { kind, message } = asApiError(error);
    if (kind !== 'cancelled') add({ tone: 'error', message });
  }

  /** Runs the work and reports how it went. Gives undefined if it failed. */
  async function attempt<Value>(
    work: () => Promise<Value>,
    { done, undoable }: { done?: string; undoable?: boolean } = {},
  ): Promise<Value | undefined> {
    try {
      const value = await work();
      if (done) tell(done, { undoable });
      return value;
    } catch (error) {
      report(error);
      return undefined;
    }
  }

  onEvent('notice', ({ tone, message }) => add({ tone, message }));
  // Undo takes back the latest change, which an earlier notice no longer describes.
  onEvent('changed', ({ what }) => {
    if (what === 'inputs') shown.value = shown.value.filter(({ undoable }) => !undoable);
  });

  return { shown, tell, tellSaved, report, attempt, dismiss };
});
