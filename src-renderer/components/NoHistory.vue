<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { useAppStore } from '../stores/app.ts';
import AppButton from './AppButton.vue';
import EmptyState from './EmptyState.vue';

const app = useAppStore();
</script>

<template>
  <EmptyState title="No demand history yet" :icon="ChartLine">
    <slot /> Drop a file of past demand anywhere in this window, or import it under Data.
    <template #actions>
      <AppButton variant="primary" @click="app.screen = 'data'">Go to Data</AppButton>
    </template>
  </EmptyState>
</template>
