import { computed, type WritableComputedRef } from 'vue';
import { z } from 'zod';
import { useAppStore } from '../../stores/app.ts';
import { usePreference } from '../../stores/preferences.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

export const MOST_COMPARED = 4;

/**
 * The scenarios side by side, the base first. The open scenario is always among them, so that a
 * fresh copy shows up at once. Until others are chosen, it stands beside the one made before it.
 */
export function useCompared(): WritableComputedRef<number[]> {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const chosen = usePreference('compare.scenarios', z.array(z.int()).max(MOST_COMPARED), []);
  return computed({
    get() {
      const all = app.scenarios.map(({ id }) => id).toSorted((a, b) => a - b);
      const kept = chosen.value.filter((id) => all.includes(id));
      if (kept.length >= 2) {
        return kept.includes(scenario.id)
          ? kept
          : [...kept.slice(0, MOST_COMPARED - 1), scenario.id];
      }
      const start = Math.max(0, all.indexOf(scenario.id) - 1);
      return all.slice(start, start + 2);
    },
    set: (ids) => (chosen.value = ids),
  });
}
