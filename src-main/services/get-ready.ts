import { setTimeout as pause } from 'node:timers/promises';
import type { Context } from './context.ts';

/** By then the window has drawn its first screen, and no longer needs every core. */
const PAUSE_MS = 500;
const ITEMS_TO_WARM_UP = 10;

/**
 * Reads the scenario that the window will open into memory, and then projects a few of its items
 * as a warm-up, so that the first to be opened does not wait for a worker to start and compile.
 */
export async function getReady(
  { store, scenarios, pool }: Context,
  signal: AbortSignal,
): Promise<void> {
  try {
    const all = store.scenarios.list();
    const lastOpened = Number(store.preferences.all().scenario);
    const first = all.find(({ id }) => id === lastOpened) ?? all.at(0);
    if (!first) return;
    const scenario = await scenarios.get(first.id);
    await pause(PAUSE_MS, undefined, { signal });
    const entries = [...scenario.items.values()].slice(0, ITEMS_TO_WARM_UP);
    const inputs = [...scenario.inputsOf(entries)];
    await pool.run('projectItems', { context: scenario.basis().context, inputs }, { signal });
  } catch {
    // The window's own request meets the same fault, and reports it.
  }
}
