<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';
import { decimalMarkOf, readNumber, writeNumber } from '../../../../shared/import/cells/numbers.ts';
import { useAppStore } from '../../../stores/app.ts';
import { useNotices } from '../../../stores/notices.ts';

const props = defineProps<{
  label: string;
  quantity: number;
  /** The key that began the edit, which replaces the quantity. */
  firstKey?: string;
}>();
const emit = defineEmits<{
  /** Undefined for an emptied field. */
  commit: [quantity: number | undefined];
  close: [byKey: boolean];
}>();

const decimal = decimalMarkOf(useAppStore().locale);
const notices = useNotices();
const input = useTemplateRef('input');
const text = ref(props.firstKey ?? writeNumber(props.quantity, decimal));
const isRefused = ref(false);
let isClosed = false;

onMounted(() => {
  input.value?.focus();
  if (!props.firstKey) input.value?.select();
});

function close(byKey: boolean): void {
  isClosed = true;
  emit('close', byKey);
}

function commit(byKey: boolean): void {
  // Closing takes the focus away, which must not count as a second commit.
  if (isClosed) return;
  const typed = text.value.trim();
  const quantity = typed ? (readNumber(typed, decimal) ?? NaN) : undefined;
  isRefused.value = quantity !== undefined && !(quantity >= 0);
  if (isRefused.value)
    notices.report(`“${text.value}” is not a quantity. Type a number, 0 or more.`);
  else emit('commit', quantity);
  if (!isRefused.value || !byKey) close(byKey);
}
</script>

<template>
  <input
    ref="input"
    v-model="text"
    class="control figure"
    inputmode="decimal"
    maxlength="20"
    :aria-label="label"
    :aria-invalid="isRefused"
    @keydown.enter="commit(true)"
    @keydown.esc.stop="close(true)"
    @blur="commit(false)"
    @dblclick.stop
  />
</template>

<style scoped>
input {
  flex: 1;
  width: 0;
  min-height: 24px;
  margin-right: -6px;
  padding: 0 5px;
  border-radius: 4px;
  font-weight: 600;
}
</style>
