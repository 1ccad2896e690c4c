<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DemandReport } from '../../../shared/demand/demand-report.ts';
import type { HistoryCalendar } from '../../../shared/demand/history.ts';
import type { ItemSettings } from '../../../shared/inputs/item-settings.ts';
import { addPeriods, periodIndex, type IsoDate } from '../../../shared/time/calendar.ts';
import { periodLabeller } from '../../charts/period-label.ts';
import AppButton from '../../components/AppButton.vue';
import SelectField from '../../components/SelectField.vue';
import { unitsOf } from '../../components/labels.ts';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';
import HistoryChart from './HistoryChart.vue';
import { timelineOf } from './timeline.ts';

const { report, calendar, settings, locked } = defineProps<{
  report: DemandReport;
  calendar: HistoryCalendar;
  settings: ItemSettings;
  /** While the chart or the settings lag behind, a click on it must change nothing. */
  locked: boolean;
}>();

const app = useAppStore();
const scenario = useScenarioStore();
const edit = useItemEdit();

/** Beyond this many bars, one is too thin to click. */
const CLEAR_BAR_COUNT = 208;
const pastShown = ref(CLEAR_BAR_COUNT);
const timeline = computed(() => timelineOf(report, pastShown.value));
const label = computed(() => periodLabeller(calendar, app.locale));
const excluded = computed(() => settings.excludedPeriods ?? []);
const indexOf = (date: IsoDate): number => periodIndex(calendar.first, calendar.period, date);
const isExcluded = (index: number): boolean =>
  excluded.value.some((date) => indexOf(date) === index);

const choices = computed(() =>
  timeline.value.toReversed().flatMap(({ past }) => {
    if (!past || (past.use !== 'fitted' && past.use !== 'excluded')) return [];
    const units = unitsOf(past.demand ?? 0, scenario.format);
    const note = past.use === 'excluded' ? ' (excluded)' : '';
    return { value: past.index, label: `${label.value(past.index)}: ${units}${note}` };
  }),
);
const picked = ref<number>();
const chosen = computed(
  () => (choices.value.find(({ value }) => value === picked.value) ?? choices.value.at(0))?.value,
);
const isPointing = ref(false);

function exclude(dates: IsoDate[], done: string): void {
  if (locked) return;
  const change =
    dates.length > 0
      ? { set: { excludedPeriods: dates } }
      : { clear: ['excludedPeriods' as const] };
  void edit({ item: settings.item, ...change }, done);
}

function toggle(index: number): void {
  if (!choices.value.some(({ value }) => value === index)) return;
  picked.value = index;
  if (isExcluded(index)) {
    exclude(
      excluded.value.filter((date) => indexOf(date) !== index),
      `Included ${label.value(index)} again`,
    );
  } else {
    const date = addPeriods(calendar.first, calendar.period, index);
    exclude([...excluded.value, date].sort(), `Excluded ${label.value(index)} from the fit`);
  }
}
</script>

<template>
  <div class="history stack">
    <HistoryChart
      class="chart"
      v-bind="{ timeline, calendar }"
      :pointed-at="isPointing ? chosen : undefined"
      @pick="toggle"
    />
    <div v-if="chosen !== undefined" class="tools row">
      <div class="row" @focusin="isPointing = true" @focusout="isPointing = false">
        <SelectField
          inline
          :label="`Click a ${calendar.period} to exclude it, or pick`"
          :model-value="chosen"
          :options="choices"
          @update:model-value="picked = $event"
        />
        <AppButton @click="toggle(chosen)">{{
          isExcluded(chosen) ? 'Include' : 'Exclude'
        }}</AppButton>
      </div>
      <AppButton
        v-if="excluded.length > 1"
        variant="ghost"
        @click="exclude([], 'Included all periods again')"
      >
        Include all {{ excluded.length }}
      </AppButton>
      <span class="spacer" />
      <SelectField
        v-if="report.past.length > CLEAR_BAR_COUNT"
        v-model="pastShown"
        label="Show"
        inline
        :options="[
          {
            value: CLEAR_BAR_COUNT,
            label: `Last ${scenario.format.periods(CLEAR_BAR_COUNT, calendar.period)}`,
          },
          { value: Infinity, label: 'Whole history' },
        ]"
      />
    </div>
  </div>
</template>

<style scoped>
.history {
  gap: var(--space-2);
}

.chart {
  min-height: 33vh;
}

.tools {
  flex-wrap: wrap;
}
</style>
