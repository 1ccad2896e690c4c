<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Request, Scenario } from '../../../../shared/api/contract.ts';
import type { WorkingDays } from '../../../../shared/inputs/working-days.ts';
import { isIsoDate } from '../../../../shared/time/calendar.ts';
import { asApiError, call } from '../../../api/client.ts';
import SelectField from '../../../components/SelectField.vue';
import TextField from '../../../components/TextField.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();

const currencies = computed(() => {
  const names = new Intl.DisplayNames(app.locale, { type: 'currency' });
  const codes = new Set([...Intl.supportedValuesOf('currency'), current.currency]);
  return [...codes].map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
});

const workingDayOptions = computed((): { value: WorkingDays; label: string }[] => [
  {
    value: 'auto',
    label: `Automatic: ${current.historyIsWeekdaysOnly ? 'weekdays' : 'every day'}`,
  },
  { value: 'weekdays', label: 'Weekdays' },
  { value: 'every-day', label: 'Every day' },
]);

const typedDate = ref('');
const dateRefusal = ref<string>();
watch(
  () => current.planDate,
  (date) => ([typedDate.value, dateRefusal.value] = [date ?? '', undefined]),
  { immediate: true },
);

function update(change: Omit<Request<'updateScenario'>, 'scenarioId'>): Promise<null> {
  return call('updateScenario', { scenarioId: current.id, ...change });
}

// A date field reports every digit of the year as a date, so it is saved only when it is left.
async function saveDate(): Promise<void> {
  dateRefusal.value = undefined;
  if (typedDate.value === (current.planDate ?? '')) return;
  try {
    await update({ planDate: isIsoDate(typedDate.value) ? typedDate.value : null });
    await scenario.query.reload();
    typedDate.value = scenario.current?.planDate ?? '';
  } catch (error) {
    dateRefusal.value = asApiError(error).message;
  }
}
</script>

<template>
  <section class="card plan">
    <h2>This plan</h2>
    <SelectField
      label="Currency"
      :model-value="current.currency"
      :options="currencies"
      @update:model-value="update({ currency: $event }).catch(notices.report)"
    />
    <TextField
      v-model="typedDate"
      type="date"
      label="Plan date"
      :error="dateRefusal"
      :disabled="!current.history"
      @focusout="saveDate"
      @keydown.enter="saveDate"
    />
    <p class="muted small">
      Changing the currency converts nothing.
      <button
        v-if="current.planDateIsChosen"
        class="link"
        @click="update({ planDate: null }).catch(notices.report)"
      >
        Plan the {{ scenario.period }} after the history
      </button>
      <template v-else>The plan is for the {{ scenario.period }} after the history ends.</template>
    </p>
    <SelectField
      class="whole"
      inline
      label="Working days"
      title="The days on which orders are placed and delivered. Automatic follows the history."
      :model-value="current.workingDays"
      :options="workingDayOptions"
      @update:model-value="update({ workingDays: $event }).catch(notices.report)"
    />
  </section>
</template>

<style scoped>
.plan {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 140px;
  gap: 6px var(--space-3);
}

h2,
p,
.whole {
  grid-column: 1 / -1;
}
</style>
