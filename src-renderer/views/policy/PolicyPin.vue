<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULTS_ITEM } from '../../../shared/inputs/item-settings.ts';
import {
  policyTitle,
  POLICIES,
  type PolicyName,
} from '../../../shared/policy/policies/policies.ts';
import SelectField from '../../components/SelectField.vue';
import { policyOptions } from '../../components/labels.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';

const scenario = useScenarioStore();
const edit = useItemEdit();

const pinned = computed(() => scenario.current?.defaults.policy);
const options = computed(() => {
  // A pin from when sales were lost stays in view, so that it can be taken off.
  const isLeftOver = pinned.value !== undefined && !POLICIES[pinned.value].backorders;
  return [
    { value: undefined, label: 'Best for each item' },
    ...policyOptions(scenario.hasLostSales || isLeftOver),
  ];
});

function pin(policy: PolicyName | undefined): void {
  const item = DEFAULTS_ITEM;
  if (policy) void edit({ item, set: { policy } }, `Pinned the scenario to ${policyTitle(policy)}`);
  else void edit({ item, clear: ['policy'] }, 'Unpinned the scenario’s policy');
}
</script>

<template>
  <SelectField
    label="Policy for all items"
    inline
    :options="options"
    :model-value="pinned"
    @update:model-value="pin"
  />
</template>
