import { onEvent } from './client.ts';

/** What an answer depends on: `results` follows the solver's progress as well as the inputs. */
export type Dependency = 'inputs' | 'results';

/** Calls back when a scenario that the request names has changed in a way that matters to it. */
export function onChange(
  request: () => object | null | undefined,
  on: Dependency,
  listener: () => unknown,
): void {
  onEvent('changed', ({ what, scenarioId }) => {
    if (what === 'results' && on === 'inputs') return;
    const named: { scenarioId?: number; scenarioIds?: number[] } = request() ?? {};
    if (named.scenarioId === scenarioId || named.scenarioIds?.includes(scenarioId)) listener();
  });
}
