import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { z } from 'zod';
import type { Request } from '../../shared/api/contract.ts';
import { formatFor } from '../../shared/basics/format.ts';
import { useQuery } from '../api/use-query.ts';
import { useAppStore, type ScreenName } from './app.ts';
import { usePreference } from './preferences.ts';

/** The open scenario, and what the screens share about it. */
export const useScenarioStore = defineStore('scenario', () => {
  const app = useAppStore();
  const lastOpened = usePreference('scenario', z.int(), 0);

  /** 0 while there is no scenario, and then no screen is shown. */
  const id = computed(() => {
    const open = app.scenarios.find((scenario) => scenario.id === lastOpened.value);
    return (open ?? app.scenarios[0])?.id ?? 0;
  });
  const request = (): Request<'scenario'> | null => (id.value ? { scenarioId: id.value } : null);
  const query = useQuery('scenario', request, { on: 'inputs' });
  const planning = useQuery('planningState', request);
  const current = computed(() => (query.data?.id === id.value ? query.data : undefined));

  /** The item in the detail pane, which stays selected from screen to screen. */
  const selectedItem = ref<string>();
  watch(id, () => (selectedItem.value = undefined), { flush: 'sync' });

  /** Also for a scenario that has only just been made. */
  async function open(scenarioId: number, screen?: ScreenName): Promise<void> {
    await app.refresh();
    lastOpened.value = scenarioId;
    if (screen) app.screen = screen;
  }

  function showItem(item: string, screen: ScreenName): void {
    selectedItem.value = item;
    app.screen = screen;
  }

  return {
    id,
    query,
    current,
    /** Undefined for a moment, until the scenario's results have been checked. */
    planning: computed(() => (planning.loading ? undefined : planning.data)),
    /** Every result is known to be of the present inputs. */
    isPlanned: computed(() => !planning.outdated && planning.data?.staleCount === 0),
    selectedItem,
    hasLostSales: computed(() => Boolean(current.value?.itemsLosingSales)),
    period: computed(() => current.value?.history?.calendar.period ?? 'week'),
    format: computed(() => formatFor(app.locale, current.value?.currency)),
    open,
    showItem,
  };
});
