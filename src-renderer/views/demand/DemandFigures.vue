<script setup lang="ts">
import type { DemandPattern, DemandReport } from '../../../shared/demand/demand-report.ts';
import { PATTERN_LABELS } from '../../components/labels.ts';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { useScenarioStore } from '../../stores/scenario.ts';

defineProps<{ report: DemandReport }>();
const scenario = useScenarioStore();

const PATTERN_NOTES: Record<DemandPattern, string> = {
  smooth: 'Sells often, in similar amounts',
  erratic: 'Sells often, in varied amounts',
  intermittent: 'Sells seldom, in similar amounts',
  lumpy: 'Sells seldom, in varied amounts',
  none: 'No sales to go by',
};
</script>

<template>
  <StatRow>
    <StatTile
      label="Expected demand"
      :value="scenario.format.quantity(report.mean)"
      :unit="`units a ${scenario.period}`"
      :note="report.method"
    />
    <StatTile
      label="Spread"
      :value="`± ${scenario.format.quantity(report.sd)}`"
      :unit="`units a ${scenario.period}`"
      note="One standard deviation"
    />
    <StatTile
      label="Pattern"
      :value="PATTERN_LABELS[report.pattern]"
      :note="PATTERN_NOTES[report.pattern]"
    />
  </StatRow>
</template>
