<script setup lang="ts">
import { computed } from 'vue';
import type { ImportSummary } from '../../../shared/import/imported-table.ts';
import type { TableKind } from '../../../shared/import/mapping.ts';
import { periodLabeller } from '../../charts/period-label.ts';
import StatTile from '../../components/StatTile.vue';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import StatRow from '../../components/StatRow.vue';

const { kind, summary } = defineProps<{ kind: TableKind; summary: ImportSummary }>();
const app = useAppStore();
const scenario = useScenarioStore();

const WORDS: Record<TableKind, { rows: string; total: string; unit: string; span: string }> = {
  history: { rows: 'Rows', total: 'Total, net of returns', unit: 'units', span: 'Span' },
  items: { rows: 'Rows', total: 'On hand', unit: 'units', span: '' },
  'open-orders': { rows: 'Orders', total: 'On order', unit: 'units', span: 'Due' },
  'stock-outs': { rows: 'Rows', total: 'Out of stock', unit: 'periods', span: 'Span' },
};

const span = computed(() => {
  const { calendar, span: dates } = summary;
  if (!dates) return undefined;
  const namesPeriods =
    calendar && (calendar.firstNumber !== undefined || calendar.period === 'month');
  const ends = namesPeriods
    ? [0, calendar.periodCount - 1].map(periodLabeller(calendar, app.locale))
    : [dates.first, dates.last].map(scenario.format.date);
  return [...new Set(ends)].join(' – ');
});
</script>

<template>
  <StatRow>
    <StatTile label="Items" :value="scenario.format.number(summary.itemCount)" />
    <StatTile :label="WORDS[kind].rows" :value="scenario.format.number(summary.rowCount)" />
    <StatTile
      :label="WORDS[kind].total"
      :value="scenario.format.number(summary.total)"
      :unit="WORDS[kind].unit"
    />
    <StatTile
      v-if="span"
      :label="WORDS[kind].span"
      :value="span"
      :unit="
        summary.calendar &&
        scenario.format.periods(summary.calendar.periodCount, summary.calendar.period)
      "
    />
  </StatRow>
</template>
