<script setup lang="ts">
import { computed, onUnmounted, reactive, ref } from 'vue';
import { z } from 'zod';
import type { OrderSummary, PlacedPlan } from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { DEFAULT_UNIT_OF_MEASURE } from '../../../../shared/export/erp/erpnext.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../../../shared/export/export-options.ts';
import { asApiError, call } from '../../../api/client.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import AppDialog from '../../../components/AppDialog.vue';
import TextField from '../../../components/TextField.vue';
import { useNotices } from '../../../stores/notices.ts';
import { usePreference } from '../../../stores/preferences.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import PlanWarnings from '../PlanWarnings.vue';
import { orderTotal } from '../order-total.ts';
import { useOrdersStore } from '../orders-store.ts';
import FormatPicker from './FormatPicker.vue';
import SupplierChoice from './SupplierChoice.vue';

const { summary, placed } = defineProps<{
  summary: OrderSummary;
  /** Exported in place of the current plan. */
  placed?: PlacedPlan;
  /** The latest lot of this period, whose lines the current plan no longer holds. */
  lastPlaced?: PlacedPlan;
}>();
const emit = defineEmits<{ close: [] }>();
const scenario = useScenarioStore();
const orders = useOrdersStore();
const notices = useNotices();

const lastUsed = usePreference(
  'export',
  z.object({
    format: z.enum(EXPORT_FORMATS),
    company: z.string(),
    warehouse: z.string(),
    unitOfMeasure: z.string(),
  }),
  {
    format: 'xlsx' as ExportFormat,
    company: '',
    warehouse: '',
    unitOfMeasure: DEFAULT_UNIT_OF_MEASURE,
  },
);
const formats: readonly ExportFormat[] = EXPORT_FORMATS.filter(
  (format) => !placed || (format !== 'forecast' && format !== 'pdf'),
);
const choices = reactive({ ...lastUsed.value });
if (!formats.includes(choices.format)) choices.format = 'xlsx';

const chosenSupplier = ref(!placed && orders.tab === 'lines' ? orders.supplier : undefined);
const supplier = computed({
  get: () => (choices.format === 'pdf' ? undefined : chosenSupplier.value),
  set: (name) => (chosenSupplier.value = name),
});
const supplierHint = computed(() => {
  if (choices.format === 'pdf') return 'The report covers all suppliers.';
  return supplier.value === undefined
    ? 'For your own company. Choose a supplier for a copy to send them.'
    : 'Fit to send: nothing of other suppliers, your stock or your costs.';
});

const description = computed(() => {
  const { format } = scenario;
  if (placed) return `The lines that were placed for ${format.date(placed.planDate)}.`;
  const { lineCount, value } = orderTotal(summary, supplier.value);
  if (lineCount === 0) return 'There is nothing to order now.';
  return `${countOf(lineCount, 'order line', format)} worth ${format.money(value)}.`;
});

const isWriting = ref(false);
const failure = ref<string>();
const isReady = computed(() => !isWriting.value && (Boolean(placed) || scenario.isPlanned));

async function save(): Promise<void> {
  if (!isReady.value) return;
  lastUsed.value = choices;
  [isWriting.value, failure.value] = [true, undefined];
  const options = { ...choices, supplier: supplier.value };
  try {
    const file = await call('exportPlan', { scenarioId: scenario.id, options, planId: placed?.id });
    if (!file) return;
    notices.tellSaved(file);
    emit('close');
  } catch (error) {
    const { kind, message } = asApiError(error);
    if (!isOpen) notices.report(error);
    else if (kind !== 'cancelled') failure.value = message;
  } finally {
    isWriting.value = false;
  }
}

// A long export goes on behind a dialog that was closed, and must still say if it fails.
let isOpen = true;
onUnmounted(() => (isOpen = false));
</script>

<template>
  <AppDialog
    :title="placed ? 'Export a placed plan' : 'Export the plan'"
    :description="description"
    size="medium"
    @update:open="emit('close')"
    @submit="save"
  >
    <FormatPicker v-model="choices.format" :formats="formats" />
    <SupplierChoice
      v-model="supplier"
      :names="placed?.suppliers ?? scenario.current?.suppliers ?? []"
      :hint="supplierHint"
      :disabled="choices.format === 'pdf'"
    />
    <div v-if="choices.format === 'erpnext'" class="erp">
      <TextField v-model="choices.company" label="Company" :maxlength="140" />
      <TextField v-model="choices.warehouse" label="Target warehouse" :maxlength="140" />
      <TextField v-model="choices.unitOfMeasure" label="Unit of measure" :maxlength="100" />
    </div>
    <AppCallout v-if="lastPlaced && !placed">
      Lines that are marked as ordered are no longer in the plan.
      <template #actions>
        <AppButton @click="orders.dialog = { kind: 'export', placed: lastPlaced }"
          >Export those instead</AppButton
        >
      </template>
    </AppCallout>
    <PlanWarnings v-if="!placed" :skipped-count="summary.skippedCount" />
    <AppCallout v-if="failure" tone="danger">{{ failure }}</AppCallout>
    <template #footer>
      <AppButton @click="emit('close')">{{ isWriting ? 'Hide' : 'Cancel' }}</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!isReady">
        {{ isWriting ? 'Exporting…' : 'Export' }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.erp {
  display: grid;
  grid-template-columns: 3fr 3fr 2fr;
  gap: var(--space-2);
}
</style>
