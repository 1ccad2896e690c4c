<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import type { ItemFilter } from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { asApiError, call } from '../../../api/client.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import AppDialog from '../../../components/AppDialog.vue';
import NumberField from '../../../components/NumberField.vue';
import SelectField from '../../../components/SelectField.vue';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { TIME_UNIT_OPTIONS } from '../field-wording.ts';
import {
  changeOfForm,
  describeChange,
  isPercentage,
  TERMS,
  WAY_LABELS,
  type BulkForm,
  type Supplier,
  type What,
} from './bulk-form.ts';

const { filter = {} } = defineProps<{ filter?: ItemFilter }>();
const emit = defineEmits<{ close: [] }>();

const scenario = useScenarioStore();
const notices = useNotices();

const WHATS = Object.entries(TERMS).map(([value, { label }]) => ({ value: value as What, label }));
const suppliers = reactive<{ value: Supplier; label: string }[]>([
  { value: { source: 'regular' }, label: 'Each item’s regular supplier' },
  { value: { source: 'express' }, label: 'Each item’s express supplier' },
  ...(scenario.current?.suppliers ?? []).map((name) => ({ value: { name }, label: name })),
]);

const form = reactive<BulkForm>({
  what: 'dutyRate',
  how: 'add',
  supplier: (suppliers.find(({ label }) => label === filter.supplier) ?? suppliers[0]).value,
  unit: scenario.period,
});
const amountField = useTemplateRef('amountField');
const refusal = ref<string>();
const isSaving = ref(false);
const term = computed(() => TERMS[form.what]);

watch(term, ({ ways }) => (form.how = ways[0]));
watch([term, () => isPercentage(form)], () => (form.amount = undefined));
watch(form, () => (refusal.value = undefined));

const amountUnit = computed(() => {
  const units = {
    money: `${scenario.current?.currency} a unit`,
    units: form.what === 'capacity' ? `units a ${scenario.period}` : 'units',
    factor: '× as fitted',
    rate: undefined,
    time: undefined,
  };
  return isPercentage(form) ? undefined : units[term.value.figure];
});

const supplierName = computed(() =>
  term.value.ofSupplier && 'name' in form.supplier ? form.supplier.name : undefined,
);
const reached = useQuery(
  'listItems',
  () => ({
    scenarioId: scenario.id,
    offset: 0,
    limit: 1,
    filter: { ...filter, supplier: filter.supplier ?? supplierName.value },
  }),
  { on: 'inputs' },
);
const reach = computed(() => {
  if (!reached.data) return '';
  const items = countOf(reached.data.total, 'item', scenario.format);
  if (Object.values(filter).some(Boolean)) return `For the ${items} in your search and filter.`;
  return supplierName.value ? `For the ${items} bought from there.` : `For all ${items}.`;
});

async function apply(): Promise<void> {
  // While the field shows a fault, the form still holds the amount from before it.
  if (isSaving.value || amountField.value?.fault) return;
  if (form.amount === undefined) {
    refusal.value = 'Type the amount.';
    return;
  }
  isSaving.value = true;
  try {
    const change = changeOfForm(form, form.amount);
    const words = describeChange(form, form.amount, scenario.format);
    const { changedCount } = await call('bulkChange', { scenarioId: scenario.id, filter, change });
    const items = countOf(changedCount, 'item', scenario.format);
    notices.tell(`${words}: changed ${items}`, { undoable: changedCount > 0 });
    emit('close');
  } catch (error) {
    refusal.value = asApiError(error).message;
  }
  isSaving.value = false;
}
</script>

<template>
  <AppDialog
    title="Change many items"
    :description="`In the scenario “${scenario.current?.name}”. One Undo takes it all back.`"
    @update:open="emit('close')"
    @submit="apply"
  >
    <SelectField v-model="form.what" label="What" :options="WHATS" />
    <SelectField
      v-if="term.ofSupplier"
      v-model="form.supplier"
      label="Supplier"
      :options="suppliers"
    />
    <div class="amount">
      <SelectField
        v-model="form.how"
        label="How"
        :options="term.ways.map((value) => ({ value, label: WAY_LABELS[value] }))"
        :disabled="term.ways.length === 1"
      />
      <NumberField
        ref="amountField"
        v-model="form.amount"
        label="Amount"
        :percent="isPercentage(form)"
        :unit="amountUnit"
        :min="{ set: 0, scale: -1, add: undefined }[form.how]"
      />
      <SelectField
        v-if="form.what === 'leadTime'"
        v-model="form.unit"
        label="Unit"
        :options="TIME_UNIT_OPTIONS"
      />
    </div>
    <AppCallout v-if="refusal" tone="danger">{{ refusal }}</AppCallout>
    <AppCallout v-else role="status">
      <strong v-if="form.amount !== undefined && !amountField?.fault">
        {{ describeChange(form, form.amount, scenario.format) }}.
      </strong>
      {{ reach }}
      <template v-if="form.amount === undefined && form.how !== 'set'">
        A negative amount lowers it.
      </template>
    </AppCallout>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="isSaving">Apply</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.amount {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  align-items: start;
  gap: var(--space-3);
}
</style>
