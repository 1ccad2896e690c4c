<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { ITEM_COLUMNS } from '../../../../shared/import/item-columns.ts';
import type { ItemField } from '../../../../shared/inputs/item-settings.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { fieldWording, showField } from '../field-wording.ts';
import DefaultField from './DefaultField.vue';
import SelectField from '../../../components/SelectField.vue';

const {
  current,
  fields,
  implied = '',
} = defineProps<{
  current: Scenario;
  label: string;
  /** Ways to state the same thing, of which one is in force. */
  fields: ItemField[];
  implied?: string;
}>();

const scenario = useScenarioStore();
const inForce = computed(() => fields.find((field) => current.defaults[field] !== undefined));
const chosen = ref(inForce.value ?? fields[0]);
watch(inForce, (field) => (chosen.value = field ?? chosen.value));

const options = fields.map((value) => ({ value, label: ITEM_COLUMNS[value].label }));

const note = computed(() => {
  const { format, period } = scenario;
  const { hint } = fieldWording(chosen.value, period);
  const field = inForce.value;
  if (!field || field === chosen.value) return `${hint} ${implied}`;
  const value = showField(field, current.defaults[field], format, period);
  return `${hint} Until you type it, the ${ITEM_COLUMNS[field].label.toLowerCase()} of ${value} applies.`;
});
</script>

<template>
  <SelectField v-model="chosen" :label="label" hide-label :options="options" />
  <DefaultField :key="chosen" :current="current" :field="chosen" />
  <p class="note muted small">{{ note }}</p>
</template>

<style scoped>
.note {
  grid-column: 1 / -1;
}
</style>
