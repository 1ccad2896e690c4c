<script setup lang="ts">
import { ref } from 'vue';
import { asApiError, call } from '../api/client.ts';
import TextField from '../components/TextField.vue';
import { useAppStore } from '../stores/app.ts';
import { useNotices } from '../stores/notices.ts';
import type { ScenarioPrompt } from '../stores/scenario-actions.ts';
import { useScenarioStore } from '../stores/scenario.ts';
import AppDialog from '../components/AppDialog.vue';
import AppButton from '../components/AppButton.vue';

const { prompt } = defineProps<{ prompt: ScenarioPrompt }>();
const emit = defineEmits<{ close: [] }>();

const LONGEST_NAME = 120;
const app = useAppStore();
const notices = useNotices();
const scenario = useScenarioStore();
const { purpose, edits } = prompt;
const { id: scenarioId = 0, name: oldName = '', notes: oldNotes = '' } = scenario.current ?? {};

const WORDS = {
  new: {
    title: 'New scenario',
    description: 'It starts empty. To try a change on your data, duplicate a scenario instead.',
    action: 'Create',
    name: '',
  },
  rename: { title: 'Name and notes', description: undefined, action: 'Save', name: oldName },
  duplicate: {
    title: 'Duplicate scenario',
    description: 'Change the copy freely, then set the two side by side in Compare.',
    action: 'Duplicate',
    name: `${oldName} (copy)`,
  },
  'what-if': {
    title: 'Save the what-if as a scenario',
    description: `A copy of ${oldName} with these changes to the item. The original stays as it is.`,
    action: 'Save',
    name: prompt.name ?? '',
  },
}[purpose];

const name = ref(WORDS.name.slice(0, LONGEST_NAME));
const notes = ref(oldNotes);
const error = ref<string>();
const saving = ref(false);

async function save(): Promise<void> {
  if (purpose === 'rename') {
    await call('updateScenario', { scenarioId, name: name.value, notes: notes.value });
  } else if (purpose === 'new') {
    await scenario.open((await call('createScenario', { name: name.value })).scenarioId, 'data');
  } else {
    const copy = await call('duplicateScenario', { scenarioId, name: name.value, edits });
    const open = (): Promise<void> => scenario.open(copy.scenarioId);
    if (purpose === 'duplicate') return open();
    await app.refresh();
    notices.tell(`Saved the scenario ${name.value}`, { action: { label: 'Open it', run: open } });
  }
}

async function submit(): Promise<void> {
  error.value = name.value.trim() ? undefined : 'Give the scenario a name.';
  if (error.value) return;
  saving.value = true;
  try {
    await save();
    emit('close');
  } catch (failure) {
    error.value = asApiError(failure).message;
  }
  saving.value = false;
}
</script>

<template>
  <AppDialog
    :title="WORDS.title"
    :description="WORDS.description"
    @update:open="emit('close')"
    @submit="submit"
  >
    <TextField v-model="name" label="Name" :maxlength="LONGEST_NAME" :error="error" />
    <TextField
      v-if="purpose === 'rename'"
      v-model="notes"
      label="Notes"
      placeholder="What this scenario assumes, and why"
      :lines="7"
      :maxlength="20000"
    />
    <template #footer>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :disabled="saving">{{ WORDS.action }}</AppButton>
    </template>
  </AppDialog>
</template>
