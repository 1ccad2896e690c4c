import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { Source } from '../../../shared/supply/suppliers.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

/** The supplier whose page is open, so that other screens can lead to it. */
export const useSuppliersStore = defineStore('suppliers', () => {
  const app = useAppStore();
  const scenario = useScenarioStore();
  const selected = ref<string>();
  /** Which of its roles is shown, where it has both. */
  const source = ref<Source>('regular');
  watch(
    () => scenario.id,
    () => (selected.value = undefined),
    { flush: 'sync' },
  );

  function show(supplier: string, role: Source): void {
    selected.value = supplier;
    source.value = role;
    app.screen = 'suppliers';
  }

  return { selected, source, show };
});
