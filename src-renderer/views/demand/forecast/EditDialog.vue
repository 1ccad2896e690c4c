<script setup lang="ts">
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import type {
  ForecastEditRow,
  ForecastLine,
  ForecastScope,
  ItemFilter,
} from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import { periodsOf } from '../../../../shared/demand/known-periods.ts';
import {
  isIsoDate,
  periodDays,
  periodIndex,
  type DateRange,
  type IsoDate,
} from '../../../../shared/time/calendar.ts';
import { asApiError, call } from '../../../api/client.ts';
import { useQuery } from '../../../api/use-query.ts';
import { periodLabeller } from '../../../charts/period-label.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import AppDialog from '../../../components/AppDialog.vue';
import CheckField from '../../../components/CheckField.vue';
import NumberField from '../../../components/NumberField.vue';
import SelectField from '../../../components/SelectField.vue';
import TextField from '../../../components/TextField.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { overlapText, scopeText, signedPercent } from './edit-wording.ts';

export interface GridSelection {
  lines: ForecastLine[];
  filter: ItemFilter;
  days?: DateRange;
}

const { calendar, date, selection, existing } = defineProps<{
  calendar: HistoryCalendar;
  /** The plan's. */
  date: IsoDate;
  /** What a new edit starts from. With neither this nor `existing`, it is a new promotion. */
  selection?: GridSelection;
  existing?: ForecastEditRow;
}>();
const emit = defineEmits<{ close: [] }>();

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();
const { format } = scenario;
const thisPeriod = periodDays(calendar, periodIndex(calendar.first, calendar.period, date));

/** The selection comes first. */
function scopeChoices(): { value: ForecastScope; label: string }[] {
  if (existing) return [{ value: { editId: existing.id }, label: scopeText(existing, format) }];
  const { lines = [{}], filter = {} } = selection ?? {};
  const isFiltered = Object.values(filter).some(Boolean);
  function labelOf([{ item, group }, ...others]: ForecastLine[], ofFilter = false): string {
    if (others.length > 0) return `The ${format.number(others.length + 1)} selected rows`;
    if (item !== undefined) return `Item ${item}`;
    if (group === undefined) return ofFilter ? 'All that match the filter' : 'All items';
    return `${group ? `Group ${group}` : 'No group'}${ofFilter ? ', as filtered' : ''}`;
  }
  const wholes = [{}, ...(scenario.current?.groups ?? []).map((group) => ({ group }))];
  const choices = [
    ...[lines, [{}]].map((each) => ({
      value: { lines: each, filter },
      label: labelOf(each, isFiltered),
    })),
    ...wholes.map((line) => ({ value: { lines: [line] }, label: labelOf([line]) })),
  ];
  return [...new Map(choices.map((choice) => [choice.label, choice])).values()];
}
const scopes = scopeChoices();

const { from, to } = existing ?? selection?.days ?? thisPeriod;
const form = reactive({
  scope: 0,
  from,
  to,
  how: existing?.quantity === undefined ? 'uplift' : 'quantity',
  amount: existing?.quantity ?? existing?.uplift,
  isPromotion: existing ? Boolean(existing.isPromotion) : !selection || to < thisPeriod.from,
  note: existing?.note ?? '',
});
const amountField = useTemplateRef('amountField');
const refusal = ref<string>();
const isSaving = ref(false);
watch(
  () => form.how,
  () => (form.amount = undefined),
);
watch(form, () => (refusal.value = undefined));

const hasDates = computed(() => isIsoDate(form.from) && isIsoDate(form.to) && form.from <= form.to);
/** What is over needs no figure: its history says what it sold. */
const isMarkOnly = computed(
  () =>
    hasDates.value &&
    form.to < thisPeriod.from &&
    (existing?.quantity ?? existing?.uplift) === undefined,
);
const reach = useQuery(
  'forecastScope',
  () => ({ scenarioId: scenario.id, scope: scopes[form.scope].value }),
  { on: 'inputs' },
);

const overlaps = useQuery(
  'overlappingEdits',
  () => ({
    scenarioId: scenario.id,
    scope: scopes[form.scope].value,
    ...(hasDates.value ? { from: form.from, to: form.to } : { from, to }),
  }),
  { on: 'inputs' },
);
/** Once saved, the new edit would be found among them. */
const overlap = computed(() =>
  overlaps.data && hasDates.value && !isSaving.value
    ? overlapText(overlaps.data, form.isPromotion, format)
    : undefined,
);

const coverage = computed(() => {
  if (!reach.data || !hasDates.value) return '';
  const [first, last] = periodsOf(calendar, form);
  const label = periodLabeller(calendar, app.locale);
  const isWhole =
    periodDays(calendar, first).from === form.from && periodDays(calendar, last).to === form.to;
  const periods = format.periods(last - first + 1, calendar.period);
  const items = countOf(reach.data.itemCount, 'item', format);
  const part = isWhole ? '' : ` A part of a ${calendar.period} counts by its days.`;
  return `For ${items}, in ${periods} from ${label(first)}.${part}`;
});

const advice = computed(() => {
  if (!form.isPromotion || !reach.data) return undefined;
  if (isMarkOnly.value)
    return 'It is left out of the baseline, and suggests the next one’s uplift.';
  const { lifted, promotedCount, itemCount } = reach.data;
  if (lifted === undefined) return 'None of them has a past promotion to suggest an uplift.';
  const some = promotedCount < itemCount ? `${format.number(promotedCount)} of ` : '';
  const items = itemCount === 1 ? 'this item' : `${some}these items`;
  const others = some && ' The others need a figure.';
  return `Earlier promotions of ${items} sold ${signedPercent(lifted, format)}. Leave the amount empty to give each its own uplift.${others}`;
});

function faultOfForm(): string | undefined {
  if (!hasDates.value) return 'Give a first day, and a last day that is not before it.';
  if (form.amount !== undefined || isMarkOnly.value) return undefined;
  const wasException = existing && (existing.quantity ?? existing.uplift) === undefined;
  if (wasException && form.isPromotion === Boolean(existing.isPromotion)) return undefined;
  return form.isPromotion && reach.data?.lifted !== undefined ? undefined : 'Type the amount.';
}

async function save(): Promise<void> {
  // While the field shows a fault, the form still holds the amount from before it.
  if (isSaving.value || amountField.value?.fault) return;
  refusal.value = faultOfForm();
  if (refusal.value) return;
  const { from, to, how, amount, isPromotion } = form;
  const note = form.note.trim();
  const edit = {
    from,
    to,
    ...(amount !== undefined && !isMarkOnly.value && { [how]: amount }),
    ...(isPromotion && { isPromotion }),
    ...(note && { note }),
  };
  isSaving.value = true;
  try {
    const scope = scopes[form.scope].value;
    await call('saveForecastEdit', { scenarioId: scenario.id, scope, edit });
    notices.tell(isPromotion ? 'Saved the promotion' : 'Changed the forecast', { undoable: true });
    emit('close');
  } catch (error) {
    refusal.value = asApiError(error).message;
  }
  isSaving.value = false;
}
</script>

<template>
  <AppDialog
    :title="existing ? 'Change the edit' : selection ? 'Adjust the forecast' : 'Add a promotion'"
    :description="
      existing && !existing.madeOn
        ? 'It came from a file, and the next such file replaces it.'
        : 'It keeps to its dates when you import more history.'
    "
    @update:open="emit('close')"
    @submit="save"
  >
    <SelectField
      v-model="form.scope"
      label="For"
      :options="scopes.map(({ label }, value) => ({ value, label }))"
      :hint="
        existing || selection
          ? undefined
          : 'For single items, select them under Forecast and choose Adjust.'
      "
      :disabled="Boolean(existing)"
    />
    <div class="pair">
      <SelectField
        v-model="form.how"
        label="How"
        :disabled="isMarkOnly"
        :options="[
          { value: 'uplift', label: 'Change by' },
          { value: 'quantity', label: 'Set to' },
        ]"
      />
      <NumberField
        ref="amountField"
        v-model="form.amount"
        label="Amount"
        :disabled="isMarkOnly"
        :percent="form.how === 'uplift'"
        :unit="
          form.how === 'uplift' ? undefined : existing?.isTotal ? 'units in all' : 'units each'
        "
        :min="form.how === 'uplift' ? -1 : 0"
      />
      <TextField v-model="form.from" label="First day" type="date" />
      <TextField v-model="form.to" label="Last day" type="date" />
    </div>
    <TextField
      v-model="form.note"
      label="Note"
      placeholder="Why, for whoever reads it later"
      :maxlength="500"
    />
    <CheckField v-model="form.isPromotion" label="It is a promotion" />
    <AppCallout v-if="refusal" tone="danger">{{ refusal }}</AppCallout>
    <AppCallout v-else-if="coverage" role="status" :tone="overlap ? 'warning' : 'info'">
      <p v-if="overlap">{{ overlap }}</p>
      {{ coverage }}
      <template v-if="form.how === 'quantity' && !isMarkOnly">
        The units are for all those days together.
      </template>
      {{ advice }}
    </AppCallout>
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="isSaving">Apply</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
  align-items: start;
}
</style>
