<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { ITEM_COLUMNS } from '../../../../shared/inputs/item-columns.ts';
import type { ItemField } from '../../../../shared/inputs/item-settings.ts';
import SelectField from '../../../components/SelectField.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { fieldWording, showField } from '../field-wording.ts';
import DefaultField from './DefaultField.vue';

const props = defineProps<{
  current: Scenario;
  label: string;
  /** Ways to state the same thing, of which one is in force. */
  fields: ItemField[];
  /** The one in force, where that is not the first with a default. */
  inForce?: ItemField;
  implied?: string;
}>();
const emit = defineEmits<{ choose: [field: ItemField] }>();

const scenario = useScenarioStore();
const applied = computed(
  () => props.inForce ?? props.fields.find((field) => props.current.defaults[field] !== undefined),
);
const chosen = ref(applied.value ?? props.fields[0]);
watch(applied, (field) => (chosen.value = field ?? chosen.value));

const options = computed(() =>
  props.fields.map((value) => ({ value, label: ITEM_COLUMNS[value].label })),
);

const note = computed(() => {
  const { format, period } = scenario;
  const { hint } = fieldWording(chosen.value, period);
  const field = applied.value;
  if (!field || field === chosen.value) return `${hint} ${props.implied ?? ''}`;
  const value = showField(field, props.current.defaults[field], format, period);
  const label = ITEM_COLUMNS[field].label.toLowerCase();
  return `${hint} Until you type it, the ${value ? `${label} of ${value}` : label} applies.`;
});
</script>

<template>
  <SelectField
    v-model="chosen"
    :label="label"
    hide-label
    :options="options"
    @change="emit('choose', chosen)"
  />
  <DefaultField :key="chosen" :current="current" :field="chosen" />
  <p class="note muted small">{{ note }}</p>
</template>

<style scoped>
.note {
  grid-column: 1 / -1;
}
</style>
