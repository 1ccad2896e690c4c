import { localCurrency } from '../../../shared/scenario/local-currency.ts';
import { startingScenario } from '../../../shared/scenario/placeholders.ts';
import {
  LONGEST_SCENARIO_NAME,
  type ScenarioInputs,
} from '../../../shared/scenario/scenario-inputs.ts';
import type { Context } from '../context.ts';

export function newScenario(context: Context, name: string): ScenarioInputs {
  return startingScenario(freeName(context, name), localCurrency(context.platform.locale));
}

/** `wanted`, or "wanted (2)" if a scenario has that name: two of one name cannot be told apart. */
export function freeName({ store }: Context, wanted: string): string {
  const taken = new Set(store.scenarios.list().map(({ name }) => name));
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` (${number})`;
    const name = wanted.slice(0, LONGEST_SCENARIO_NAME - suffix.length).trim() + suffix;
    if (!taken.has(name)) return name;
  }
}
