<script setup lang="ts">
import {
  ChevronsUpDown,
  Copy,
  FileDown,
  FileUp,
  FlaskConical,
  Pencil,
  Plus,
  Trash2,
} from '@lucide/vue';
import { computed } from 'vue';
import AppMenu from '../components/AppMenu.vue';
import type { MenuEntry } from '../components/menu-entry.ts';
import { useAppStore } from '../stores/app.ts';
import { useScenarioActions } from '../stores/scenario-actions.ts';
import { useScenarioStore } from '../stores/scenario.ts';

const app = useAppStore();
const scenario = useScenarioStore();
const actions = useScenarioActions();

const name = computed(() => app.scenarios.find(({ id }) => id === scenario.id)?.name);
const entries = computed<MenuEntry[]>(() => [
  ...app.scenarios.map(({ id, name }) => ({
    label: name,
    checked: id === scenario.id,
    run: () => scenario.open(id),
  })),
  'separator',
  { label: 'Name and notes…', icon: Pencil, run: () => actions.ask('rename') },
  { label: 'Duplicate…', icon: Copy, run: () => actions.ask('duplicate') },
  { label: 'Export to a file…', icon: FileDown, run: actions.exportToFile },
  { label: 'Delete', icon: Trash2, danger: true, run: actions.remove },
  'separator',
  { label: 'New scenario…', icon: Plus, run: () => actions.ask('new') },
  { label: 'Import a scenario…', icon: FileUp, run: actions.importFromFile },
  { label: 'Open the sample', icon: FlaskConical, run: actions.openSample },
]);
</script>

<template>
  <AppMenu label="Scenario" :entries="entries" align="start">
    <button class="switcher row" :title="name">
      <span class="words">
        <span class="muted small">Scenario</span>
        <strong>{{ name }}</strong>
      </span>
      <ChevronsUpDown class="muted" />
    </button>
  </AppMenu>
</template>

<style scoped>
.switcher {
  flex: none;
  padding: 5px var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface);
  line-height: 1.3;
  text-align: left;
  cursor: pointer;
}

.switcher:hover {
  border-color: var(--border-strong);
}

.words {
  display: grid;
  flex: 1;
}

strong {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
