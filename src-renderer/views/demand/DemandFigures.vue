<script setup lang="ts">
import type { DemandPattern, DemandReport } from '../../../shared/demand/demand-report.ts';
import StatRow from '../../components/StatRow.vue';
import StatTile from '../../components/StatTile.vue';
import { PATTERN_LABELS } from '../../components/labels.ts';
import { useScenarioStore } from '../../stores/scenario.ts';

defineProps<{ report: DemandReport }>();
const { format, period } = useScenarioStore();

const PATTERN_NOTES: Record<DemandPattern, string> = {
  smooth: 'Often, in similar amounts',
  erratic: 'Often, in varied amounts',
  intermittent: 'Seldom, in similar amounts',
  lumpy: 'Seldom, in varied amounts',
  none: 'No sales to go by',
};
</script>

<template>
  <StatRow>
    <StatTile
      v-for="{ index, mean, low, high } in report.forecast.slice(0, 1)"
      :key="index"
      :label="`Forecast, the ${period} planned`"
      :value="format.quantity(mean)"
      unit="units"
      :note="`90% range: ${format.quantity(low)} to ${format.quantity(high)}`"
    />
    <StatTile
      label="Level"
      :value="format.quantity(report.mean)"
      :unit="`units a ${period}`"
      :note="report.methods.length > 0 ? 'With any season taken out' : report.method"
    />
    <StatTile label="Standard deviation" :value="`± ${format.quantity(report.sd)}`" unit="units" />
    <StatTile
      label="Pattern"
      :value="PATTERN_LABELS[report.pattern]"
      :note="PATTERN_NOTES[report.pattern]"
    />
  </StatRow>
</template>
