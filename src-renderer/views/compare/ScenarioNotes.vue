<script setup lang="ts">
import { onBeforeUnmount, ref, watch } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import { call } from '../../api/client.ts';
import TextField from '../../components/TextField.vue';
import { useNotices } from '../../stores/notices.ts';

const { compared } = defineProps<{ compared: Comparison['scenarios'][number] }>();

const notices = useNotices();
const text = ref('');
let saved = '';

function save(): void {
  if (text.value === saved) return;
  saved = text.value;
  call('updateScenario', { scenarioId: compared.id, notes: saved }).catch(notices.report);
}

watch(
  () => compared.notes,
  (notes) => (text.value = saved = notes),
  { immediate: true },
);
// A shortcut can leave the screen while the field still has the focus.
onBeforeUnmount(save);
</script>

<template>
  <TextField
    v-model="text"
    :label="`Notes on ${compared.name}`"
    placeholder="What it assumes, and why"
    :lines="2"
    :maxlength="20_000"
    @change="save"
  />
</template>
