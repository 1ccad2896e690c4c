<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue';
import type { GridColumn } from './sheet.ts';

defineProps<{ column: GridColumn; refusalId?: string }>();
const text = defineModel<string>({ required: true });

const listId = useId();
const input = useTemplateRef('input');

onMounted(() => {
  input.value?.focus({ preventScroll: true });
  input.value?.setSelectionRange(text.value.length, text.value.length);
});
</script>

<template>
  <input
    ref="input"
    v-model="text"
    class="cell-editor"
    :class="{ figure: column.numeric }"
    spellcheck="false"
    :list="column.suggestions && listId"
    :aria-label="column.label"
    :aria-invalid="refusalId ? true : undefined"
    :aria-describedby="refusalId"
  />
  <datalist v-if="column.suggestions" :id="listId">
    <option v-for="suggestion in column.suggestions" :key="suggestion" :value="suggestion" />
  </datalist>
</template>

<style scoped>
.cell-editor {
  position: absolute;
  inset: 0;
  z-index: 2;
  width: 100%;
  padding: 0 6px;
  border: 2px solid var(--accent);
  outline: none;
  background: var(--surface-raised);
  anchor-name: --cell-editor;
}

.cell-editor[aria-invalid] {
  border-color: var(--danger);
}
</style>
