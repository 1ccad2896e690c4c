import { setTimeout as pause } from 'node:timers/promises';
import type { Context } from './context.ts';

/** By then the window has drawn its first screen, and no longer needs every core. */
const PAUSE_MS = 500;
const ITEMS_TO_WARM_UP = 10;

/**
 * Reads a scenario into memory, and then plans a few of its items for nothing, so that the first
 * item to be opened does not wait for a worker to start and to compile its code.
 */
export async function getReady(
  { scenarios, pool }: Context,
  scenarioId: number,
  signal: AbortSignal,
): Promise<void> {
  if (!scenarioId) return;
  try {
    const scenario = await scenarios.get(scenarioId);
    await pause(PAUSE_MS, undefined, { signal });
    const entries = [...scenario.items.values()].slice(0, ITEMS_TO_WARM_UP);
    const inputs = [...scenario.inputsOf(entries)];
    const warmUp = (): Promise<unknown> =>
      pool.run('planItems', { context: scenario.basis().context, inputs }, { signal });
    // One worker for the item on screen, and one for the backtest of the item before it.
    await Promise.all([warmUp(), warmUp()]);
  } catch {
    // The window's own request meets the same fault, and reports it.
  }
}
