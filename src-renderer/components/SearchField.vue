<script setup lang="ts">
import { Search } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import { onCommand } from '../api/client.ts';
import { focusScreen } from './focus.ts';

const { label = 'Search items' } = defineProps<{ label?: string }>();
const text = defineModel<string>({ default: '' });
const input = useTemplateRef('input');

onCommand('find', () => {
  input.value?.focus();
  input.value?.select();
});
</script>

<template>
  <div class="search">
    <Search class="muted" />
    <input
      ref="input"
      v-model="text"
      class="control"
      type="search"
      maxlength="200"
      spellcheck="false"
      :aria-label="label"
      :placeholder="label"
      @keydown.down.enter.prevent="focusScreen"
    />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  flex: 1 1 120px;
  max-width: 260px;
}

svg {
  position: absolute;
  top: 7px;
  left: var(--space-2);
}

input {
  width: 100%;
  padding-left: 28px;
}
</style>
