import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { z } from 'zod';
import { useAppStore } from '../../stores/app.ts';
import { usePreference } from '../../stores/preferences.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

export const MOST_COMPARED = 4;

/**
 * The scenarios side by side, the base first. The open scenario is always among them, so that a
 * fresh copy shows up at once. Until others are chosen, the newest stands beside the one that
 * it was opened from, which for a copy is its original, and any other beside the one made before it.
 */
export const useCompareStore = defineStore('compare', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const chosen = usePreference('compare.scenarios', z.array(z.int()).max(MOST_COMPARED), []);
  const newestPair = usePreference('compare.newest', z.array(z.int()), []);
  const ids = computed(() => app.scenarios.map(({ id }) => id).toSorted((a, b) => a - b));

  watch(
    () => scenario.id,
    (opened, before) => {
      if (opened === ids.value.at(-1) && !newestPair.value.includes(opened)) {
        newestPair.value = [before, opened];
      }
    },
    { flush: 'sync' },
  );

  const compared = computed({
    get() {
      const all = ids.value;
      const kept = chosen.value.filter((id) => all.includes(id));
      if (kept.length >= 2) {
        return kept.includes(scenario.id)
          ? kept
          : [...kept.slice(0, MOST_COMPARED - 1), scenario.id];
      }
      const pair = newestPair.value.filter((id) => all.includes(id));
      if (pair.length === 2 && pair.includes(scenario.id)) return pair;
      const start = Math.max(0, all.indexOf(scenario.id) - 1);
      return all.slice(start, start + 2);
    },
    set: (picked) => (chosen.value = picked),
  });
  return { compared };
});
