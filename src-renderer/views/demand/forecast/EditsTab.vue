<script setup lang="ts">
import { Megaphone, Pencil, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { ForecastEditRow, ItemFilter, Request } from '../../../../shared/api/contract.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import type { IsoDate } from '../../../../shared/time/calendar.ts';
import { call } from '../../../api/client.ts';
import { usePagedRows } from '../../../api/use-paged-rows.ts';
import { useQuery } from '../../../api/use-query.ts';
import AppBadge from '../../../components/AppBadge.vue';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import EmptyState from '../../../components/EmptyState.vue';
import FilterBar from '../../../components/FilterBar.vue';
import DataTable from '../../../components/table/DataTable.vue';
import type { Column } from '../../../components/table/column.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useDemandScreen } from '../demand-store.ts';
import EditDialog from './EditDialog.vue';
import { changeText, daysText, scopeText, signedPercent, verdictWording } from './edit-wording.ts';

defineProps<{ calendar: HistoryCalendar; date: IsoDate }>();

const scenario = useScenarioStore();
const screen = useDemandScreen();
const notices = useNotices();
const { format } = scenario;
const filter = ref<ItemFilter>({});
const sort = ref<Request<'listForecastEdits'>['sort']>();
const cursor = ref({ row: 0, column: 0 });

const rows = usePagedRows(
  'listForecastEdits',
  () => ({ scenarioId: scenario.id, filter: filter.value, sort: sort.value }),
  { on: 'inputs' },
);
const ofFile = useQuery('forecastFileVerdict', () => ({ scenarioId: scenario.id }), {
  on: 'inputs',
});
const fileVerdict = computed(() => ofFile.data && verdictWording(ofFile.data, format));
const selected = computed(() => rows.at(cursor.value.row));
const dialog = shallowRef<{ existing?: ForecastEditRow }>();

const COMPARED = { Better: 'better than', Worse: 'worse than', Same: 'as well as' };

const COLUMNS: Column<ForecastEditRow>[] = [
  { key: 'scope', label: 'For', width: 180, grow: true, text: (row) => scopeText(row, format) },
  {
    key: 'from',
    label: 'Days',
    width: 168,
    sortable: true,
    text: (row) => daysText(row, format),
  },
  { key: 'change', label: 'Change', width: 132, text: (row) => changeText(row, format) },
  { key: 'note', label: 'Note', width: 204, grow: true, sortable: true },
  {
    key: 'madeOn',
    label: 'Made',
    hint: 'The date of the plan in which it was made',
    width: 100,
    sortable: true,
    text: ({ madeOn }) => (madeOn ? format.date(madeOn) : 'From a file'),
  },
  {
    key: 'lifted',
    label: 'Lifted',
    hint: 'What a past promotion sold above the baseline',
    width: 64,
    numeric: true,
    text: ({ lifted }) => (lifted === undefined ? undefined : signedPercent(lifted, format)),
  },
  {
    key: 'verdict',
    label: 'Against Basesurge’s forecast',
    hint: 'Both errors as a share of actual demand, with Basesurge’s forecast from the history before the edit was made',
    width: 244,
  },
];

async function remove(): Promise<void> {
  const editId = selected.value?.id;
  if (editId === undefined) return;
  const done = selected.value?.isPromotion ? 'Deleted the promotion' : 'Deleted the edit';
  await notices.attempt(() => call('deleteForecastEdit', { scenarioId: scenario.id, editId }), {
    done,
    undoable: true,
  });
}
</script>

<template>
  <AppCallout v-if="fileVerdict" class="file">
    In its periods that have passed, your imported forecast did
    <strong>{{ COMPARED[fileVerdict.label] }}</strong> Basesurge’s of one
    {{ calendar.period }} ahead: {{ fileVerdict.errors }}.
  </AppCallout>
  <EmptyState
    v-if="!scenario.current?.forecastEditCount"
    title="No edits or promotions"
    :icon="Megaphone"
  >
    Mark past promotions, so that they do not raise the forecast. Add a coming one, or type your own
    figures, so that the plan orders for it.
    <template #actions>
      <AppButton variant="primary" @click="dialog = {}">Add a promotion…</AppButton>
      <AppButton @click="screen.tab = 'forecast'">Edit the forecast</AppButton>
    </template>
  </EmptyState>
  <template v-else>
    <FilterBar v-model="filter" :facets="[]" search-label="Search items and notes">
      <AppButton :icon="Plus" @click="dialog = {}">Add a promotion…</AppButton>
      <AppButton :icon="Pencil" :disabled="!selected" @click="dialog = { existing: selected }">
        Change…
      </AppButton>
      <AppButton :icon="Trash2" :disabled="!selected" @click="remove">Delete</AppButton>
    </FilterBar>
    <DataTable
      id="forecast-edits"
      v-model:sort="sort"
      v-model:cursor="cursor"
      label="Edits and promotions"
      fixed-columns
      :columns="COLUMNS"
      :rows="rows"
      :is-selected="(row) => row.id === selected?.id"
      @activate="dialog = { existing: $event.row }"
      @cell-keydown="(event) => event.key === 'Delete' && remove()"
    >
      <template #cell-note="{ row }">
        <AppBadge v-if="row.isPromotion" tone="accent">Promotion</AppBadge>
        <span class="truncate" :title="row.note">{{ row.note }}</span>
      </template>
      <template #cell-verdict="{ row }">
        <template
          v-for="verdict in row.verdict ? [verdictWording(row.verdict, format)] : []"
          :key="verdict.label"
        >
          <AppBadge :tone="verdict.tone">{{ verdict.label }}</AppBadge>
          <span class="truncate" :title="verdict.errors">{{ verdict.errors }}</span>
        </template>
        <span v-if="!row.verdict && row.to >= date" class="muted">Still to come</span>
      </template>
    </DataTable>
  </template>
  <EditDialog v-if="dialog" v-bind="{ calendar, date, ...dialog }" @close="dialog = undefined" />
</template>

<style scoped>
.file {
  margin: var(--space-2) var(--space-4) 0;
}
</style>
