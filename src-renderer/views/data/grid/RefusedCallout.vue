<script setup lang="ts">
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import type { RefusedBlock } from './use-range-actions.ts';

defineProps<{ refused: RefusedBlock }>();
const emit = defineEmits<{ close: [] }>();

const MOST_LISTED = 3;

async function saveRest({ saveRest }: RefusedBlock): Promise<void> {
  emit('close');
  await saveRest?.();
}
</script>

<template>
  <AppCallout class="refused" tone="danger">
    <strong>{{ refused.title }}</strong>
    <p v-for="reason in refused.reasons.slice(0, MOST_LISTED)" :key="reason">{{ reason }}</p>
    <p v-if="refused.reasons.length > MOST_LISTED">
      And {{ refused.reasons.length - MOST_LISTED }} more.
    </p>
    <template #actions>
      <AppButton v-if="refused.saveRest" @click="saveRest(refused)">Paste the rest</AppButton>
      <AppButton @click="emit('close')">Dismiss</AppButton>
    </template>
  </AppCallout>
</template>

<style scoped>
.refused {
  margin: var(--space-2) var(--space-4);
}
</style>
