<script setup lang="ts">
import { ref } from 'vue';
import { asApiError, call } from '../api/client.ts';
import AppButton from '../components/AppButton.vue';
import AppDialog from '../components/AppDialog.vue';
import TextField from '../components/TextField.vue';
import { useScenarioStore } from '../stores/scenario.ts';

const { purpose } = defineProps<{ purpose: 'new' | 'rename' | 'duplicate' }>();
const emit = defineEmits<{ close: [] }>();

const scenario = useScenarioStore();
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
}[purpose];

const name = ref(WORDS.name);
const notes = ref(oldNotes);
const error = ref<string>();
const saving = ref(false);

async function save(): Promise<void> {
  if (purpose === 'rename') {
    await call('updateScenario', { scenarioId, name: name.value, notes: notes.value });
  } else if (purpose === 'new') {
    await scenario.open((await call('createScenario', { name: name.value })).scenarioId, 'data');
  } else {
    const copy = await call('duplicateScenario', { scenarioId, name: name.value });
    await scenario.open(copy.scenarioId);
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
    <TextField v-model="name" label="Name" :maxlength="120" :error="error" />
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
