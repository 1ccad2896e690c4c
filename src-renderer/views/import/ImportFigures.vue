<script setup lang="ts">
import { computed } from 'vue';
import type { ImportSummary } from '../../../shared/import/imported-table.ts';
import { INPUT_TABLES, type TableKind } from '../../../shared/inputs/tables.ts';
import { periodLabeller } from '../../charts/period-label.ts';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { useAppStore } from '../../stores/app.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

const { kind, summary } = defineProps<{ kind: TableKind; summary: ImportSummary }>();
const app = useAppStore();
const scenario = useScenarioStore();

const words = computed(() => INPUT_TABLES[kind].summary);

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
    <StatTile :label="words.count ?? 'Items'" :value="scenario.format.number(summary.itemCount)" />
    <StatTile :label="words.rows" :value="scenario.format.number(summary.rowCount)" />
    <StatTile
      v-if="words.total && (summary.total > 0 || words.unit)"
      :label="words.total"
      :value="scenario.format.number(summary.total)"
      :unit="words.unit"
    />
    <StatTile
      v-if="span"
      :label="words.span"
      :value="span"
      :unit="
        summary.calendar &&
        scenario.format.periods(summary.calendar.periodCount, summary.calendar.period)
      "
    />
  </StatRow>
</template>
