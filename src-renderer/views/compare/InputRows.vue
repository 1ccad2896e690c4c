<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import type { Format } from '../../../shared/basics/format.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import { fieldWording, showField } from '../data/field-wording.ts';

const { comparison, formats } = defineProps<{ comparison: Comparison; formats: Format[] }>();

const rows = computed(() => [
  ...comparison.otherDifferences.map((difference) => ({ ...difference, note: '' })),
  ...comparison.differences.map(({ field, itemCount, example, values }) => ({
    label: ITEM_COLUMNS[field].label,
    note:
      itemCount === 1 ? example : `${countOf(itemCount, 'item', formats[0])}, such as ${example}`,
    values: values.map((value, index) => {
      if (value === undefined) return 'not set';
      const { period } = comparison.scenarios[index];
      const { unit = '' } = fieldWording(field, period);
      return `${showField(field, value, formats[index], period)} ${unit}`;
    }),
  })),
]);
</script>

<template>
  <tbody>
    <tr>
      <th class="section" scope="rowgroup" :colspan="formats.length + 1">Inputs that differ</th>
    </tr>
    <tr v-for="{ label, note, values } in rows" :key="label">
      <th scope="row">
        {{ label }}
        <div class="muted small truncate" :title="note">{{ note }}</div>
      </th>
      <td v-for="(value, index) in values" :key="index" class="value">
        <span :class="{ changed: value !== values[0] }">{{ value }}</span>
      </td>
    </tr>
    <tr v-if="rows.length === 0">
      <td class="muted" :colspan="formats.length + 1">
        None yet. Try a duty or a longer lead time with the Change button above.
      </td>
    </tr>
  </tbody>
</template>

<style scoped>
td.value {
  font-variant-numeric: tabular-nums;
  text-align: right;
  overflow-wrap: anywhere;
  padding-right: calc(var(--difference-width) + var(--space-4));
}

.changed {
  color: var(--accent);
  font-weight: 600;
}
</style>
