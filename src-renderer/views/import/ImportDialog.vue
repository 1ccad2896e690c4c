<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { INPUT_TABLES, TABLE_KINDS } from '../../../shared/inputs/tables.ts';
import { onCommand } from '../../api/client.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import AppDialog from '../../components/AppDialog.vue';
import LoadingState from '../../components/LoadingState.vue';
import SelectField from '../../components/SelectField.vue';
import { useImportStore, type ImportMode } from '../../stores/import.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import ImportPreviewPane from './ImportPreviewPane.vue';

const imports = useImportStore();
const scenario = useScenarioStore();
const importButton = useTemplateRef('importButton');

const KIND_OPTIONS = TABLE_KINDS.map((value) => ({ value, label: INPUT_TABLES[value].label }));

for (const kind of TABLE_KINDS) onCommand(`import-${kind}`, () => imports.start(kind));

const preview = computed(() => imports.answer?.preview);
const title = computed(
  () =>
    `Import ${imports.attempt?.kind ? INPUT_TABLES[imports.attempt.kind].label.toLowerCase() : 'a file'}`,
);
const modeOptions = computed((): { value: ImportMode; label: string }[] => {
  const kind = preview.value?.kind;
  if (!kind || !scenario.id || (kind === 'history' && !scenario.current?.history)) return [];
  const modes = (['replace', 'extend'] as const).map((value) => ({
    value,
    label: INPUT_TABLES[kind].modes[value],
  }));
  return kind === 'history'
    ? [...modes, { value: 'new-scenario', label: 'Start a new scenario' }]
    : modes;
});
const status = computed(() => {
  const progress = imports.runningTask()?.progress;
  const verb = imports.activity === 'importing' ? 'Importing' : 'Reading';
  return progress ? `${verb}… ${scenario.format.percent(progress, 0)}` : `${verb}…`;
});

// Once nothing is left to ask, Enter imports the file.
watch(preview, async (now, before) => {
  if (before?.ready || !now?.ready || document.activeElement?.matches('select, input')) return;
  await nextTick();
  (importButton.value?.$el as HTMLElement | undefined)?.focus();
});
</script>

<template>
  <AppDialog
    v-if="imports.attempt"
    :size="imports.error && !imports.answer ? 'medium' : 'large'"
    :title="title"
    :description="imports.attempt.file.name"
    @update:open="imports.cancel"
  >
    <AppCallout v-if="imports.error" tone="danger">{{ imports.error }}</AppCallout>
    <AppCallout v-else-if="preview?.question && preview.likelyKind !== preview.kind">
      Its columns suggest that this file holds
      {{ INPUT_TABLES[preview.likelyKind].label.toLowerCase() }}.
      <template #actions>
        <AppButton @click="imports.changeKind(preview.likelyKind)">Read it that way</AppButton>
      </template>
    </AppCallout>
    <ImportPreviewPane v-if="imports.answer" :answer="imports.answer" />
    <LoadingState v-else-if="imports.activity" :label="status" />
    <template #footer>
      <template v-if="preview">
        <SelectField
          inline
          label="This file holds"
          :options="KIND_OPTIONS"
          :disabled="imports.activity === 'importing'"
          :model-value="imports.attempt.kind"
          @update:model-value="imports.changeKind($event ?? 'history')"
        />
        <span class="spacer muted small" role="status">{{ imports.activity && status }}</span>
        <SelectField
          v-if="modeOptions.length > 0"
          hide-label
          label="What to do with it"
          :options="modeOptions"
          :model-value="imports.modeOf(preview)"
          @update:model-value="imports.chosenMode = $event"
        />
      </template>
      <AppButton @click="imports.cancel">Cancel</AppButton>
      <AppButton
        v-if="imports.error && !preview"
        variant="primary"
        @click="imports.start(imports.attempt.kind)"
      >
        Choose another file
      </AppButton>
      <AppButton
        v-else
        ref="importButton"
        variant="primary"
        :disabled="!preview?.ready || imports.activity !== undefined"
        @click="imports.commit"
      >
        Import
      </AppButton>
    </template>
  </AppDialog>
  <AppDialog
    v-else-if="imports.outcome"
    size="medium"
    :title="`Imported ${imports.outcome.fileName}`"
    @update:open="imports.cancel"
  >
    <p v-for="message in imports.outcome.messages" :key="message">{{ message }}</p>
    <template #footer>
      <AppButton variant="primary" @click="imports.cancel">Done</AppButton>
    </template>
  </AppDialog>
</template>
