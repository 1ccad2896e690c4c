<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import type { ApiError } from '../api/client.ts';
import AppButton from './AppButton.vue';
import EmptyState from './EmptyState.vue';

defineProps<{ error: ApiError }>();
const emit = defineEmits<{ retry: [] }>();

const TITLES = {
  refused: 'This cannot be worked out yet',
  cancelled: 'Cancelled',
  failed: 'Something went wrong',
};
</script>

<template>
  <EmptyState :title="TITLES[error.kind]" :icon="CircleAlert" role="alert">
    {{ error.message }}
    <template #actions>
      <slot v-if="error.kind === 'refused'" />
      <AppButton v-else @click="emit('retry')">Try again</AppButton>
    </template>
  </EmptyState>
</template>
