<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import ComparedFigure from './ComparedFigure.vue';
import { differenceOf, MEASURES, writeMeasure } from './outcomes.ts';

const { comparison, formats } = defineProps<{ comparison: Comparison; formats: Format[] }>();

// One number of decimals for all the money, so that the columns line up.
const aligned = computed(() =>
  formats.map((format) => ({
    ...format,
    money: format.moneyLike(comparison.totals[0].yearly.cost),
  })),
);

const rows = computed(() =>
  MEASURES.filter(({ isOptional, of }) => !isOptional || comparison.totals.some(of)).map(
    (measure) => {
      const values = comparison.totals.map(measure.of);
      const cells = values.map((value, index) => {
        const { currency, staleCount } = comparison.scenarios[index];
        const compares = measure.kind !== 'money' || currency === comparison.scenarios[0].currency;
        return {
          value: writeMeasure(measure.kind, value, aligned.value[index]),
          difference: compares
            ? differenceOf(measure, values[0], value, aligned.value[index])
            : undefined,
          isStale: staleCount > 0,
        };
      });
      return { ...measure, cells };
    },
  ),
);
</script>

<template>
  <tbody>
    <tr>
      <th class="section" scope="rowgroup" :colspan="formats.length + 1">
        Results, if demand is steady
      </th>
    </tr>
    <tr v-for="{ label, unit, hint, role, cells } in rows" :key="label" :class="role">
      <th scope="row" :title="hint">
        {{ label }} <span v-if="unit && role !== 'part'" class="unit muted small">{{ unit }}</span>
      </th>
      <td
        v-for="({ value, difference, isStale }, index) in cells"
        :key="index"
        :class="{ stale: isStale }"
      >
        <ComparedFigure :value="value" :difference="difference" />
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
.part,
.stale {
  color: var(--text-muted);
}

.stale {
  font-style: italic;
}

tr.part th {
  padding-left: var(--space-5);
}

.total {
  background: var(--surface-sunken);
  font-weight: 600;
}

.unit {
  font-weight: 400;
}
</style>
