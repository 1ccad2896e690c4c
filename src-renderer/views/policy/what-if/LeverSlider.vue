<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Lever } from './levers.ts';

const { lever } = defineProps<{ lever: Lever }>();
const value = defineModel<number>({ required: true });
const id = useId();

const stop = computed({
  get: () => lever.stops.indexOf(value.value),
  set: (index) => (value.value = lever.stops[index]),
});
</script>

<template>
  <div>
    <div class="row">
      <label :for="id" class="spacer">{{ lever.label }}</label>
      <strong class="figure" :class="{ moved: value !== lever.base }">{{
        lever.write(value)
      }}</strong>
    </div>
    <input
      :id="id"
      v-model.number="stop"
      type="range"
      min="0"
      :max="lever.stops.length - 1"
      :aria-valuetext="lever.write(value)"
      :title="`Today: ${lever.write(lever.base)}`"
    />
  </div>
</template>

<style scoped>
input {
  display: block;
  width: 100%;
  margin: 2px 0 0;
  outline-offset: 1px;
}

.moved {
  color: var(--accent);
}
</style>
