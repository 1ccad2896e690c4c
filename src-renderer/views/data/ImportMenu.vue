<script setup lang="ts">
import { ClipboardPaste, FileDown, FileUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { TableKind } from '../../../shared/inputs/tables.ts';
import AppDialog from '../../components/AppDialog.vue';
import AppMenu from '../../components/AppMenu.vue';
import TextField from '../../components/TextField.vue';
import type { MenuEntry } from '../../components/menu-entry.ts';
import { useTableActions } from './use-table-actions.ts';

const { kind, more = [] } = defineProps<{ kind: TableKind; more?: MenuEntry[] }>();

const actions = useTableActions(kind);
const isPasting = ref(false);

const entries = computed<MenuEntry[]>(() => [
  { label: 'From a file…', icon: FileUp, run: actions.importFile },
  { label: 'Paste from Excel…', icon: ClipboardPaste, run: () => (isPasting.value = true) },
  ...more,
  'separator',
  { label: 'Save a template…', icon: FileDown, run: actions.saveTemplate },
]);

function onPaste({ clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain');
  if (!text) return;
  isPasting.value = false;
  void actions.importText(text);
}
</script>

<template>
  <AppMenu label="Import" :icon="FileUp" :entries="entries" />
  <AppDialog
    v-if="isPasting"
    v-model:open="isPasting"
    title="Paste from Excel"
    description="Copy the table with its headings. You will see what was understood before anything is imported."
  >
    <TextField label="Cells" placeholder="Paste here" :lines="4" @paste.prevent="onPaste" />
  </AppDialog>
</template>
