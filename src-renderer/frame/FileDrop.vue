<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { onBeforeUnmount, ref } from 'vue';
import { admitFile } from '../api/client.ts';
import { useImportStore } from '../stores/import.ts';
import { useNotices } from '../stores/notices.ts';
import { useScenarioActions } from '../stores/scenario-actions.ts';
import EmptyState from '../components/EmptyState.vue';

const actions = useScenarioActions();
const importing = useImportStore();
const notices = useNotices();
const isDragging = ref(false);

const carriesFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes('Files') ?? false;

function hover(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  isDragging.value = true;
}

async function open(file: File): Promise<void> {
  const handle = await admitFile(file);
  if (/\.basesurge$/i.test(handle.name)) await actions.importFromFile(handle.token);
  else await importing.start(undefined, handle);
}

function drop(event: DragEvent): void {
  isDragging.value = false;
  const [file, ...others] = event.dataTransfer?.files ?? [];
  if (!file) return;
  event.preventDefault();
  if (others.length > 0)
    notices.tell(`Opened ${file.name} only. Drop the other files one at a time.`);
  open(file).catch(notices.report);
}

const listening = new AbortController();
window.addEventListener('dragenter', hover, { signal: listening.signal });
window.addEventListener('dragover', hover, { signal: listening.signal });
window.addEventListener('drop', drop, { signal: listening.signal });
onBeforeUnmount(() => listening.abort());
</script>

<template>
  <div v-if="isDragging" class="file-drop" @dragleave="isDragging = false">
    <EmptyState title="Drop to import" :icon="FileDown">
      Demand, items, open orders or a scenario file. You see how a table is read before anything
      changes.
    </EmptyState>
  </div>
</template>

<style scoped>
.file-drop {
  position: fixed;
  inset: 0;
  z-index: 50;
  display: flex;
  outline: 2px dashed var(--accent);
  outline-offset: -14px;
  background: color-mix(in srgb, var(--surface) 94%, transparent);
  pointer-events: auto;
}

.file-drop > * {
  pointer-events: none;
}
</style>
