<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import type { OrderRow } from '../../../../shared/api/contract.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

const { line } = defineProps<{ line: OrderRow }>();
const scenario = useScenarioStore();
const write = (units: number): string => scenario.format.number(units, 4);
const change = computed(() =>
  line.suggested === undefined ? undefined : `Changed from ${write(line.suggested)}`,
);
</script>

<template>
  <span class="quantity" :class="{ changed: change, muted: line.stale }" :title="change">
    <Pencil v-if="change" />
    {{ write(line.quantity) }}
    <span v-if="change" class="visually-hidden">{{ change }}</span>
  </span>
</template>

<style scoped>
.quantity {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: end;
  height: 24px;
  margin-right: -6px;
  padding: 0 5px;
  border: 1px solid transparent;
  border-radius: 4px;
  font-weight: 600;
  cursor: text;
}

[role='row']:is(:hover, [aria-selected='true']) .quantity {
  border-color: var(--border-strong);
  background: var(--surface);
}

.changed {
  color: var(--accent);
}

.changed svg {
  width: 12px;
  margin-right: auto;
}
</style>
