<script setup lang="ts">
import { FileSpreadsheet, FlaskConical } from '@lucide/vue';
import { ref } from 'vue';
import { useScenarioActions } from '../stores/scenario-actions.ts';
import { useTableActions } from '../views/data/use-table-actions.ts';

const actions = useScenarioActions();
const history = useTableActions('history');
const isOpening = ref(false);

async function openSample(): Promise<void> {
  if (isOpening.value) return;
  isOpening.value = true;
  await actions.openSample();
  isOpening.value = false;
}
</script>

<template>
  <div class="welcome">
    <img class="logo" src="../../build/icon.svg" alt="" />
    <h1>Welcome to Basesurge</h1>
    <p class="lead muted">
      Find how much to order from your cheap, slow supplier and how much from your expensive, fast
      one, for every item.
    </p>
    <div class="choices">
      <button class="choice card" @click="history.importFile">
        <FileSpreadsheet />
        <strong>Import a demand file</strong>
        <span class="muted">
          Past sales from Excel or your ERP, as a workbook or CSV. Or drop it anywhere in this
          window.
        </span>
      </button>
      <button class="choice card" @click="openSample">
        <FlaskConical />
        <strong>{{ isOpening ? 'Opening the sample…' : 'Open the sample' }}</strong>
        <span class="muted">
          A made-up catalogue with suppliers, stock and open orders, ready to explore.
        </span>
      </button>
    </div>
    <p class="more row muted">
      <button class="link" @click="history.saveTemplate">Save a demand template</button>
      <button class="link" @click="actions.importFromFile()">Import a scenario file</button>
      <span class="spacer" />
      Your data stays on this computer.
    </p>
  </div>
</template>

<style scoped>
.welcome {
  width: 620px;
  margin: auto;
  padding-bottom: 6vh;
}

.logo {
  width: 64px;
  margin: 0 0 var(--space-2) -4px;
}

h1 {
  font-size: 24px;
  letter-spacing: -0.015em;
}

.lead {
  max-width: 520px;
  margin-top: var(--space-1);
  font-size: var(--text-large);
}

.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
  margin: var(--space-5) 0 var(--space-4);
}

.choice {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  padding: var(--space-4);
  border-color: var(--border-strong);
  background: var(--surface-raised);
  text-align: left;
  cursor: pointer;
}

.choice:hover {
  border-color: var(--accent);
}

.choice svg {
  width: 20px;
  height: 20px;
  margin-bottom: var(--space-1);
  color: var(--accent);
}

.more {
  gap: var(--space-4);
}
</style>
