<script setup lang="ts">
import { computed, onBeforeUnmount, ref, watch } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { decimalMarkOf, writeNumber } from '../../../../shared/import/cells/numbers.ts';
import { parseItemCell, writeItemCell } from '../../../../shared/import/item-cells.ts';
import { ITEM_COLUMNS } from '../../../../shared/inputs/item-columns.ts';
import {
  DEFAULTS_ITEM,
  type ItemField,
  type ItemFields,
} from '../../../../shared/inputs/item-settings.ts';
import type { Duration } from '../../../../shared/time/duration.ts';
import { call } from '../../../api/client.ts';
import AppBadge from '../../../components/AppBadge.vue';
import FieldFrame from '../../../components/FieldFrame.vue';
import SelectField from '../../../components/SelectField.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { TIME_UNIT_OPTIONS, fieldWording, type TimeUnit } from '../field-wording.ts';
import { refusalOf } from '../grid/sheet.ts';

const { current, field } = defineProps<{
  current: Scenario;
  field: ItemField;
  disabled?: boolean;
}>();

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();

const column = computed(() => ITEM_COLUMNS[field]);
const stored = computed(() => current.defaults[field]);
const isPlaceholder = computed(() => current.placeholders.includes(field));
const decimal = computed(() => decimalMarkOf(app.locale));
const unitWords = computed(() => {
  const { unit = '' } = fieldWording(field, scenario.period);
  return column.value.type === 'money' ? `${current.currency} ${unit}` : unit;
});

const prompt = computed(() => {
  if (current.fieldsInUse.includes(field)) return 'by item';
  return column.value.type === 'rate' ? '%' : undefined;
});

const text = ref('');
const isTypedIn = ref(false);
const timeUnit = ref<TimeUnit>(scenario.period);
const refusal = ref<string>();

function withCents(amount: number): string {
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 12, useGrouping: false };
  return amount.toLocaleString(app.locale, { ...digits, numberingSystem: 'latn' });
}

function show(value: ItemFields[ItemField]): void {
  refusal.value = undefined;
  isTypedIn.value = false;
  if (value === undefined || column.value.type !== 'duration') {
    text.value =
      typeof value === 'number' && column.value.type === 'money'
        ? withCents(value)
        : writeItemCell(field, value, { decimal: decimal.value });
    return;
  }
  const { amount, unit } = value as Duration;
  text.value = writeNumber(amount, decimal.value);
  timeUnit.value = unit === 'period' ? scenario.period : unit;
}

function commit(): void {
  refusal.value = refusalOf(() => {
    const value = parseItemCell(field, text.value, {
      decimal: decimal.value,
      unit: timeUnit.value,
    });
    show(value);
    const isMadeUp = isPlaceholder.value || (field === 'serviceLevel' && current.targetIsMadeUp);
    if (JSON.stringify(value) === JSON.stringify(stored.value) && !isMadeUp) return;
    const edit = value === undefined ? { clear: [field] } : { set: { [field]: value } };
    const edits = [{ item: DEFAULTS_ITEM, ...edit }];
    call('editItems', { scenarioId: current.id, edits }).catch(notices.report);
  });
}

/** Typing a placeholder’s own figure again confirms it, though the browser sees no change. */
function commitTyped(): void {
  if (isTypedIn.value) commit();
}

// The scenario is asked for again as solving goes on, which must not disturb what is being typed.
watch(
  () => JSON.stringify(stored.value),
  () => show(stored.value),
  { immediate: true },
);
// A shortcut can leave the screen while the field still has the focus.
onBeforeUnmount(commitTyped);
</script>

<template>
  <FieldFrame
    v-slot="{ control }"
    :label="isPlaceholder ? `${column.label} (placeholder)` : column.label"
    hide-label
    :error="refusal"
    :disabled="disabled"
  >
    <div class="row">
      <input
        v-model="text"
        v-bind="control"
        class="control"
        :class="{ figure: column.type !== 'text', placeholder: isPlaceholder }"
        spellcheck="false"
        :placeholder="prompt"
        @input="isTypedIn = true"
        @blur="commitTyped"
        @keydown.enter="commit"
        @keydown.esc="show(stored)"
      />
      <SelectField
        v-if="column.type === 'duration'"
        v-model="timeUnit"
        :label="`Unit of the ${column.label.toLowerCase()}`"
        hide-label
        :options="TIME_UNIT_OPTIONS"
        :disabled="disabled"
        @change="commit"
      />
      <span v-else-if="unitWords" class="unit muted small">{{ unitWords }}</span>
      <AppBadge v-if="isPlaceholder" class="flag" tone="warning" aria-hidden="true"
        >Placeholder</AppBadge
      >
    </div>
  </FieldFrame>
</template>

<style scoped>
input {
  flex: 1;
}

input.figure {
  flex: none;
  width: 76px;
}

.placeholder {
  border-color: var(--warning);
  background: var(--warning-soft);
}

.unit {
  white-space: nowrap;
}

.flag {
  margin-left: auto;
}
</style>
