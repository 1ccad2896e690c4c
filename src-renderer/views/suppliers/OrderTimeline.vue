<script setup lang="ts">
import { computed } from 'vue';
import { daysText } from '../../../shared/planning/suppliers/next-purchase-orders.ts';
import { orderNote } from '../../../shared/planning/suppliers/page-wording.ts';
import { placeOn, ticksOf, type Timeline } from '../../../shared/planning/suppliers/timeline.ts';
import type { Source } from '../../../shared/supply/suppliers.ts';
import type { DateRange } from '../../../shared/time/calendar.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ChartLegend, { type LegendEntry } from '../../charts/ChartLegend.vue';

const { timeline, source } = defineProps<{ timeline: Timeline; source: Source }>();
const { format } = useScenarioStore();

const CLOSED = 'color-mix(in srgb, var(--warning) 24%, transparent)';
const ticks = computed(() => ticksOf(timeline));
const hasNotes = computed(() => timeline.orders.some((order) => orderNote(order, format)));
const legend = computed<LegendEntry[]>(() => [
  { label: 'From order to delivery', colour: `var(--${source})`, shape: 'box' },
  ...(timeline.closures.length > 0
    ? [{ label: 'Closed', colour: CLOSED, shape: 'box' as const }]
    : []),
]);

function styleOf(days: DateRange, background: string): Record<string, string> {
  const { left, width } = placeOn(timeline, days);
  return { left: `${left}%`, width: `${width}%`, background };
}
</script>

<template>
  <section>
    <div class="row">
      <h3 class="spacer">Next orders</h3>
      <ChartLegend :entries="legend" />
    </div>
    <table class="plain-table" aria-label="Next orders">
      <thead>
        <tr>
          <th>Order date</th>
          <th>Due</th>
          <th class="track">
            <span class="visually-hidden">Timeline</span>
            <span
              v-for="{ date, left } in ticks"
              :key="date"
              class="tick"
              aria-hidden="true"
              :style="{ left: `${left}%` }"
            >
              {{ format.dayAndMonth(date) }}
            </span>
          </th>
          <th v-if="hasNotes"><span class="visually-hidden">Note</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="order in timeline.orders" :key="order.orderDate">
          <th scope="row">{{ format.date(order.orderDate) }}</th>
          <td>{{ format.date(order.dueDate) }}</td>
          <td class="track">
            <span
              v-for="{ date, left } in ticks"
              :key="date"
              class="tick"
              :style="{ left: `${left}%` }"
            />
            <span
              v-for="(closure, place) in timeline.closures"
              :key="place"
              :style="styleOf(closure, CLOSED)"
              :title="`Closed ${daysText(closure, format)}`"
            />
            <span
              class="bar"
              :style="styleOf({ from: order.orderDate, to: order.dueDate }, `var(--${source})`)"
            />
          </td>
          <td v-if="hasNotes" class="muted small">{{ orderNote(order, format) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  margin-top: var(--space-1);
  font-variant-numeric: tabular-nums;
}

.plain-table tr > *,
.plain-table thead th {
  white-space: nowrap;
}

.plain-table tr > :first-child {
  padding-left: 0;
}

.track {
  position: relative;
  width: 100%;
  min-width: 160px;
}

.track > span:not(.visually-hidden) {
  position: absolute;
  inset-block: 0 -1px;
}

.tick {
  border-left: 1px solid var(--border);
}

th.track > span.tick {
  top: 6px;
  padding-left: 3px;
  font-size: 11px;
  font-weight: 400;
}

td.track > span.bar {
  inset-block: calc(50% - 4px);
  min-width: 3px;
  border-radius: 4px;
}
</style>
