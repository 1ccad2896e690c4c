<script setup lang="ts">
export interface LegendEntry {
  label: string;
  colour: string;
  shape: 'box' | 'line' | 'dashed';
}

defineProps<{ entries: LegendEntry[] }>();
</script>

<template>
  <ul class="legend muted small">
    <li v-for="{ label, colour, shape } in entries" :key="label">
      <span :class="shape" :style="{ color: colour }" />{{ label }}
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  padding: 0;
}

li {
  display: flex;
  align-items: center;
  gap: 5px;
}

.box {
  width: 9px;
  height: 9px;
  border-radius: 2px;
  background: currentColor;
}

.line,
.dashed {
  width: 14px;
  border-top: 2px solid;
}

.dashed {
  border-top-style: dashed;
}
</style>
