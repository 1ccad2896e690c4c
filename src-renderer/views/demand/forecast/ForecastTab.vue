<script setup lang="ts">
import { Download, Percent } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { ForecastGridRow } from '../../../../shared/api/contract.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import { periodDays, type IsoDate } from '../../../../shared/time/calendar.ts';
import { call } from '../../../api/client.ts';
import AppButton from '../../../components/AppButton.vue';
import AppMenu from '../../../components/AppMenu.vue';
import CheckField from '../../../components/CheckField.vue';
import FilterBar from '../../../components/FilterBar.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import EditGrid from '../../data/grid/EditGrid.vue';
import { useGridRows } from '../../data/grid/use-grid-rows.ts';
import { useDemandScreen } from '../demand-store.ts';
import EditDialog, { type GridSelection } from './EditDialog.vue';
import { forecastSheet } from './forecast-sheet.ts';

const { calendar, date } = defineProps<{ calendar: HistoryCalendar; date: IsoDate }>();

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();
const { tab, filter, sort, totalsOnly } = storeToRefs(useDemandScreen());
const grid = useTemplateRef<{
  focus(): void;
  rowAtCursor?: ForecastGridRow;
  selected(): Promise<{ keys: string[]; found: ForecastGridRow[] }>;
}>('grid');
const hasGroups = computed(() => Boolean(scenario.current?.groups.length));
const shown = computed(() => ({ scenarioId: scenario.id, filter: filter.value }));

const rows = useGridRows(
  'listForecastGrid',
  () => ({ ...shown.value, sort: sort.value, totalsOnly: hasGroups.value && totalsOnly.value }),
  { isDerived: true },
);
const sheet = computed(() =>
  forecastSheet({
    calendar,
    date,
    locale: app.locale,
    isFiltered: Object.values(filter.value).some(Boolean),
    save: (cells) => call('typeForecast', { ...shown.value, cells }),
  }),
);
const itemAtCursor = computed(() => grid.value?.rowAtCursor?.line.item);

const selection = shallowRef<GridSelection>();

async function adjust(): Promise<void> {
  // The dialog hands the focus back to where it found it.
  grid.value?.focus();
  const selected = await grid.value?.selected();
  if (!selected) return;
  const indexes = selected.keys.flatMap((key) => sheet.value.indexOf(key) ?? []);
  const [first, last] = [indexes.at(0), indexes.at(-1)].map((index) =>
    index === undefined ? undefined : periodDays(calendar, index),
  );
  selection.value = {
    lines: selected.found.map(({ line }) => line),
    filter: filter.value,
    days: first && last && { from: first.from, to: last.to },
  };
}

function showChart(): void {
  scenario.selectedItem = itemAtCursor.value;
  tab.value = 'items';
}

async function exportAs(format: 'xlsx' | 'csv'): Promise<void> {
  const saved = await notices.attempt(() => call('exportForecast', { ...shown.value, format }));
  if (saved) notices.tellSaved(saved);
}

const EXPORTS = [
  { label: 'Excel workbook…', run: () => exportAs('xlsx') },
  { label: 'CSV…', run: () => exportAs('csv') },
];
</script>

<template>
  <FilterBar v-model="filter" :facets="['group', 'supplier', 'abc', 'pattern']">
    <CheckField v-if="hasGroups" v-model="totalsOnly" label="Totals only" />
    <AppButton :icon="Percent" :disabled="rows.total === 0" @click="adjust().catch(notices.report)">
      Adjust…
    </AppButton>
    <AppMenu label="Export" :icon="Download" :entries="EXPORTS" />
  </FilterBar>
  <EditGrid
    id="forecast"
    ref="grid"
    v-model:sort="sort"
    label="Forecast"
    fixed-columns
    v-bind="{ sheet, rows }"
    @paste-table="notices.tell('Paste the figures without their headings.')"
  >
    <button v-if="itemAtCursor !== undefined" class="link" @click="showChart">
      Show its chart
    </button>
  </EditGrid>
  <EditDialog
    v-if="selection"
    v-bind="{ calendar, date, selection }"
    @close="selection = undefined"
  />
</template>
