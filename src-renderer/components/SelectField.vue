<script setup lang="ts" generic="Value">
import { ChevronDown } from '@lucide/vue';
import FieldFrame, { type FieldProps } from './FieldFrame.vue';

const props = defineProps<
  FieldProps & { options: readonly { value: Value; label: string; disabled?: boolean }[] }
>();
const chosen = defineModel<Value>();

function choose({ target }: Event): void {
  chosen.value = props.options[(target as HTMLSelectElement).selectedIndex].value;
}
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="{ label, hideLabel, inline, hint, error, disabled }">
    <div class="select">
      <select
        class="control"
        v-bind="control"
        :value="options.findIndex(({ value }) => value === chosen)"
        @change="choose"
      >
        <option
          v-for="(option, index) in options"
          :key="index"
          :value="index"
          :disabled="option.disabled"
        >
          {{ option.label }}
        </option>
      </select>
      <ChevronDown class="muted" />
    </div>
  </FieldFrame>
</template>

<style scoped>
.select {
  position: relative;
  min-width: 0;
}

select {
  width: 100%;
  padding-right: 26px;
  appearance: none;
  text-overflow: ellipsis;
}

svg {
  position: absolute;
  top: 7px;
  right: 7px;
  pointer-events: none;
}
</style>
