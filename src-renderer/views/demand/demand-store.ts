import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { ItemFilter, Request } from '../../../shared/api/contract.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

/** Where the planner is on the Demand screen, which outlasts a look at another screen. */
export const useDemandScreen = defineStore('demand-screen', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const tab = ref<'items' | 'forecast' | 'edits'>('items');
  const filter = ref<ItemFilter>({});
  const sort = ref<Request<'listForecastGrid'>['sort']>();
  const totalsOnly = ref(false);

  watch(
    () => scenario.id,
    () => ([filter.value, totalsOnly.value] = [{}, false]),
    { flush: 'sync' },
  );
  // Another screen's link to an item's demand leads to its chart.
  scenario.$onAction(({ name }) => {
    if (name === 'showItem' && app.screen !== 'demand') tab.value = 'items';
  });

  return { tab, filter, sort, totalsOnly };
});
