<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import AppButton from '../../components/AppButton.vue';
import EmptyState from '../../components/EmptyState.vue';
import { useOrdersStore } from './orders-store.ts';

const orders = useOrdersStore();
</script>

<template>
  <EmptyState title="Nothing matches" :icon="SearchX">
    No item in this list has “{{ orders.search }}” in its code or description.
    <template #actions
      ><AppButton @click="orders.search = ''">Clear the search</AppButton></template
    >
  </EmptyState>
</template>
