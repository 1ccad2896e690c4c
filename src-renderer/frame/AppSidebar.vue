<script setup lang="ts">
import AppBadge from '../components/AppBadge.vue';
import { SCREEN_NAMES, useAppStore } from '../stores/app.ts';
import { useScenarioActions } from '../stores/scenario-actions.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import { SCREENS } from './screens.ts';
import ScenarioSwitcher from './ScenarioSwitcher.vue';

const app = useAppStore();
const scenario = useScenarioStore();
const actions = useScenarioActions();
</script>

<template>
  <nav class="sidebar stack" aria-label="Steps">
    <ScenarioSwitcher />
    <ol>
      <li v-for="(name, index) in SCREEN_NAMES" :key="name">
        <button
          class="step row"
          :aria-current="app.screen === name ? 'page' : undefined"
          @click="app.screen = name"
        >
          <component :is="SCREENS[name].icon" />
          <span class="spacer">{{ SCREENS[name].label }}</span>
          <span class="number" aria-hidden="true">{{ index + 1 }}</span>
        </button>
      </li>
    </ol>
    <span class="spacer" />
    <div v-if="scenario.current" class="about">
      <AppBadge v-if="scenario.current.isSample" tone="warning">Made-up sample data</AppBadge>
      <button class="notes muted small" title="Edit the notes" @click="actions.ask('rename')">
        {{ scenario.current.notes || 'Add notes…' }}
      </button>
    </div>
  </nav>
</template>

<style scoped>
.sidebar {
  flex: none;
  width: clamp(168px, 11vw, 212px);
  padding: var(--space-2);
  border-right: 1px solid var(--border);
  background: var(--surface-sunken);
}

ol {
  display: grid;
  gap: 2px;
  padding: 0;
  list-style: none;
}

button {
  padding: 0;
  border: 0;
  background: none;
  text-align: left;
  cursor: pointer;
}

.step {
  width: 100%;
  height: 30px;
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  color: var(--text-muted);
  font-weight: 500;
}

.step:hover {
  background: var(--surface-hover);
}

.step[aria-current] {
  background: var(--surface-selected);
  color: var(--accent);
}

.number {
  font-size: 11px;
  font-variant-numeric: tabular-nums;
  font-weight: 400;
}

.about {
  display: grid;
  justify-items: start;
  gap: 6px;
  padding: var(--space-1) var(--space-2);
}

.notes {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  white-space: pre-line;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 6;
}

.notes:hover {
  color: var(--text);
}
</style>
