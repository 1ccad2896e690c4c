<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { onBeforeUnmount, onMounted } from 'vue';
import AppButton from '../components/AppButton.vue';
import { useNotices, type Notice } from '../stores/notices.ts';
import { useScenarioActions } from '../stores/scenario-actions.ts';

const { notice } = defineProps<{ notice: Notice }>();
const notices = useNotices();
const actions = useScenarioActions();

const LEAST_MS = 6000;
const READING_MS_A_LETTER = 50;
let timer: number | undefined;

const dismiss = (): void => notices.dismiss(notice.id);
const hold = (): void => clearTimeout(timer);

/** Errors stay until they are dismissed. */
function countDown(): void {
  hold();
  if (notice.tone === 'error') return;
  timer = window.setTimeout(dismiss, LEAST_MS + notice.message.length * READING_MS_A_LETTER);
}

function act(run: () => unknown): unknown {
  dismiss();
  return run();
}

onMounted(countDown);
onBeforeUnmount(hold);
</script>

<template>
  <div
    class="notice row"
    :role="notice.tone === 'error' ? 'alert' : 'status'"
    @pointerenter="hold"
    @pointerleave="countDown"
    @focusin="hold"
    @focusout="countDown"
  >
    <CircleAlert v-if="notice.tone === 'error'" class="text-danger" />
    <p class="spacer">{{ notice.message }}</p>
    <AppButton v-if="notice.undoable" @click="act(() => actions.step('undo'))">Undo</AppButton>
    <AppButton v-if="notice.action" @click="act(notice.action.run)">
      {{ notice.action.label }}
    </AppButton>
    <AppButton variant="ghost" :icon="X" label="Dismiss" @click="dismiss" />
  </div>
</template>

<style scoped>
.notice {
  max-width: 560px;
  padding: 6px 6px 6px var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  pointer-events: auto;
}

p {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
