import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import { z } from 'zod';
import type { ItemFilter } from '../../shared/api/contract.ts';
import type { OpenOrder } from '../../shared/inputs/open-order.ts';
import { TABLE_KINDS } from '../../shared/inputs/tables.ts';
import { useAppStore } from './app.ts';
import { usePreference } from './preferences.ts';
import { useScenarioStore } from './scenario.ts';

const tabSchema = z.enum(['defaults', ...TABLE_KINDS]);

/** Where the Data screen stands, so that other screens can lead the planner to a fix. */
export const useDataScreen = defineStore('data-screen', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const tab = usePreference('data.tab', tabSchema, 'history');
  const itemFilter = ref<ItemFilter>({});
  const orderFilter = ref<ItemFilter>({});

  /** The open order being typed in, until it is complete. */
  const draftOrder = ref<Partial<OpenOrder>>({});

  function open(wanted: typeof tab.value, filter: ItemFilter = {}): void {
    if (wanted === 'items') itemFilter.value = filter;
    if (wanted === 'open-orders') orderFilter.value = filter;
    tab.value = wanted;
    app.screen = 'data';
  }

  watch(
    () => scenario.id,
    () => ([itemFilter.value, orderFilter.value, draftOrder.value] = [{}, {}, {}]),
    { flush: 'sync' },
  );

  return { tab, itemFilter, orderFilter, draftOrder, open };
});
