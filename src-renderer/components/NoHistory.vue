<script setup lang="ts">
import { ChartLine } from '@lucide/vue';
import { useDataScreen } from '../stores/data-screen.ts';
import AppButton from './AppButton.vue';
import EmptyState from './EmptyState.vue';

const dataScreen = useDataScreen();
</script>

<template>
  <EmptyState title="No demand history yet" :icon="ChartLine">
    <slot /> Drop a file of past demand anywhere in this window, or import it under Data.
    <template #actions>
      <AppButton variant="primary" @click="dataScreen.open('history')">Go to Data</AppButton>
    </template>
  </EmptyState>
</template>
