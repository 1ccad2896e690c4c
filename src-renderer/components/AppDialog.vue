<script setup lang="ts">
import { X } from '@lucide/vue';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';
import { onUnmounted } from 'vue';
import AppButton from './AppButton.vue';
import { recoverFocus } from './focus.ts';

const { size = 'small' } = defineProps<{
  title: string;
  description?: string;
  /** `large` fills most of the window. */
  size?: 'small' | 'medium' | 'large';
}>();
const open = defineModel<boolean>('open', { default: true });
/** Enter in a field, or a button of type submit. */
const emit = defineEmits<{ submit: [] }>();

onUnmounted(recoverFocus);
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="overlay" />
      <DialogContent class="dialog" :class="size" @interact-outside.prevent>
        <header>
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription class="muted" :hidden="!description">{{
            description
          }}</DialogDescription>
        </header>
        <form novalidate @submit.prevent="emit('submit')">
          <div class="body stack"><slot /></div>
          <div v-if="$slots.footer" class="footer row"><slot name="footer" /></div>
        </form>
        <DialogClose as-child>
          <AppButton class="close" variant="ghost" :icon="X" label="Close" />
        </DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: light-dark(#1b1d2352, #00000099);
}

.dialog {
  position: fixed;
  inset: 0;
  z-index: 20;
  display: flex;
  flex-direction: column;
  width: 440px;
  max-width: calc(100vw - 48px);
  height: fit-content;
  max-height: calc(100vh - 40px);
  margin: auto;
  border: 1px solid var(--border);
  border-radius: 10px;
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--text-body);
}

.medium {
  width: 660px;
}

.large {
  width: 1240px;
  height: 860px;
}

header {
  padding: 14px 48px var(--space-2) 20px;
}

form {
  display: contents;
}

.body {
  flex: 1 1 auto;
  min-height: 0;
  padding: var(--space-2) 20px var(--space-4);
  overflow: auto;
}

.footer {
  justify-content: end;
  padding: var(--space-3) 20px;
  border-top: 1px solid var(--border);
}

.close {
  position: absolute;
  top: 10px;
  right: 10px;
}
</style>
