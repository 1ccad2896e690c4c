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
      <label :for="id" class="spacer truncate">{{ lever.label }}</label>
      <span v-if="value !== lever.base" class="muted small figure"
        >{{ lever.write(lever.base) }} →</span
      >
      <strong class="figure" :class="{ moved: value !== lever.base }">{{
        lever.write(value)
      }}</strong>
    </div>
    <div
      class="slider"
      :style="{ '--today': lever.stops.indexOf(lever.base) / (lever.stops.length - 1) }"
    >
      <input
        :id="id"
        v-model.number="stop"
        type="range"
        min="0"
        :max="lever.stops.length - 1"
        :aria-valuetext="lever.write(value)"
      />
    </div>
  </div>
</template>

<style scoped>
.slider {
  --thumb: 14px;
  position: relative;
}

/* The track, and a notch at today's value. */
.slider::before,
.slider::after {
  content: '';
  position: absolute;
  inset: 8px 0;
  border-radius: 2px;
  background: var(--border-strong);
}

.slider::after {
  inset: 4px auto 4px calc(var(--thumb) / 2 + (100% - var(--thumb)) * var(--today) - 1px);
  width: 2px;
  background: var(--text-muted);
}

input {
  position: relative;
  z-index: 1;
  display: block;
  width: 100%;
  height: 20px;
  margin: 0;
  outline: none;
  background: none;
  appearance: none;
  cursor: pointer;
}

input::-webkit-slider-thumb {
  width: var(--thumb);
  height: var(--thumb);
  border-radius: 50%;
  background: var(--accent);
  appearance: none;
}

input:focus-visible::-webkit-slider-thumb {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.moved {
  color: var(--accent);
}
</style>
