<script setup lang="ts">
import { computed } from 'vue';
import { useAppStore } from '../stores/app.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import AppButton from './AppButton.vue';

defineProps<{ item: string; description?: string }>();
const app = useAppStore();
const scenario = useScenarioStore();

const LINKS = [
  { screen: 'demand', label: 'Demand' },
  { screen: 'policy', label: 'Policy' },
  { screen: 'orders', label: 'Orders' },
] as const;
const links = computed(() => LINKS.filter(({ screen }) => screen !== app.screen));
</script>

<template>
  <div class="item-header row">
    <h2 class="truncate" :title="item">{{ item }}</h2>
    <p class="description muted truncate" :title="description">{{ description }}</p>
    <slot name="badges" />
    <span class="spacer" />
    <AppButton
      v-for="{ screen, label } in links"
      :key="screen"
      variant="ghost"
      :aria-label="`${label} of this item`"
      @click="scenario.showItem(item, screen)"
    >
      {{ label }} ›
    </AppButton>
    <slot />
  </div>
</template>

<style scoped>
.item-header {
  flex: none;
  gap: var(--space-1);
  height: 45px;
  padding: 0 var(--space-2) 0 var(--space-4);
}

h2 {
  flex: none;
  max-width: 45%;
}

.description {
  margin: 1px var(--space-1) 0;
}
</style>
