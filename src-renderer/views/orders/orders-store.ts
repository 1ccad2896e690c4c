import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import type { PlacedPlan } from '../../../shared/api/contract.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

export type OrdersTab = 'exceptions' | 'lines' | 'left-out' | 'skipped' | 'placed';

type OrdersDialog = { kind: 'export'; placed?: PlacedPlan } | { kind: 'mark' };

/** Where the planner is on the Orders screen, which outlasts a look at another screen. */
export const useOrdersStore = defineStore('orders', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  /** Until the planner chooses one, the screen opens on the exceptions if there are any. */
  const tab = ref<OrdersTab>();
  const supplier = ref<string>();
  const search = ref('');
  const dialog = shallowRef<OrdersDialog>();

  function startAfresh(): void {
    tab.value = supplier.value = dialog.value = undefined;
    search.value = '';
  }
  watch([() => scenario.id, () => scenario.query.data?.planDate], startAfresh);
  watch(
    () => app.screen,
    () => (dialog.value = undefined),
    { flush: 'sync' },
  );

  function startExport(): void {
    if (!scenario.current) return;
    app.screen = 'orders';
    if (scenario.current.history) dialog.value = { kind: 'export' };
  }

  return { tab, supplier, search, dialog, startExport };
});
