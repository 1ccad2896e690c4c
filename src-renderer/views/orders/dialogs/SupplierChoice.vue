<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../../../components/SelectField.vue';

const props = defineProps<{ names: string[]; hint?: string; disabled?: boolean }>();
const supplier = defineModel<string>();
const options = computed(() => [
  { value: undefined, label: 'All suppliers' },
  ...props.names.map((name) => ({ value: name, label: name })),
]);
</script>

<template>
  <SelectField v-model="supplier" label="Supplier" v-bind="{ options, hint, disabled }" />
</template>
