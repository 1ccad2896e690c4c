<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { decimalMarkOf, readNumber, writeNumber } from '../../shared/import/cells/numbers.ts';
import { useAppStore } from '../stores/app.ts';
import FieldFrame, { type FieldProps } from './FieldFrame.vue';

const props = defineProps<
  FieldProps & {
    unit?: string;
    /** Shows the share 0.95 as 95%. `min` and `max` are shares too. */
    percent?: boolean;
    whole?: boolean;
    min?: number;
    max?: number;
    placeholder?: string;
  }
>();
/** Changes on Enter or on leaving the field, and only to a valid number. Empty is undefined. */
const value = defineModel<number>();

const decimal = decimalMarkOf(useAppStore().locale);
const text = ref('');
const fault = ref<string>();
const scale = computed(() => (props.percent ? 100 : 1));
const write = (number: number): string => writeNumber(number * scale.value, decimal);

function showValue(): void {
  text.value = value.value === undefined ? '' : write(value.value);
  fault.value = undefined;
}

function faultOf(number: number): string | undefined {
  const { whole, min = -Infinity, max = Infinity } = props;
  if (Number.isNaN(number))
    return `Type a number, such as ${writeNumber(whole ? 12 : 12.5, decimal)}.`;
  if (whole && !Number.isInteger(number)) return 'Type a whole number.';
  if (number < min) return `Type ${write(min)} or more.`;
  if (number > max) return `Type ${write(max)} or less.`;
  return undefined;
}

function commit(event: Event): void {
  const typed = (props.percent ? text.value.replace('%', '') : text.value).trim();
  const number = typed ? (readNumber(typed, decimal) ?? NaN) / scale.value : undefined;
  fault.value = number === undefined ? undefined : faultOf(number);
  // Keeps Enter from submitting a form with the number that was there before.
  if (fault.value) event.preventDefault();
  else if (number !== value.value) value.value = number;
}

watch(value, showValue, { immediate: true });
defineExpose({ fault, showValue });
</script>

<template>
  <FieldFrame
    v-slot="{ control }"
    v-bind="{ label, hideLabel, inline, hint, disabled }"
    :error="fault ?? error"
  >
    <div class="row">
      <input
        v-model="text"
        class="control figure"
        inputmode="decimal"
        v-bind="{ ...control, placeholder }"
        @change="commit"
        @keydown.enter="commit"
        @keydown.esc="showValue"
      />
      <span v-if="unit || percent" class="unit muted small">{{ unit ?? '%' }}</span>
    </div>
  </FieldFrame>
</template>

<style scoped>
input {
  flex: 1;
  width: 80px;
}

.unit {
  white-space: nowrap;
}
</style>
