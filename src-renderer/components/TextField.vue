<script setup lang="ts">
import FieldFrame, { type FieldProps } from './FieldFrame.vue';

const { type = 'text' } = defineProps<
  FieldProps & {
    type?: 'text' | 'date';
    placeholder?: string;
    maxlength?: number;
    /** Makes it a text area of so many lines. */
    lines?: number;
  }
>();
const text = defineModel<string>({ default: '' });
</script>

<template>
  <FieldFrame v-slot="{ control }" v-bind="{ label, hideLabel, inline, hint, error, disabled }">
    <textarea
      v-if="lines"
      v-model="text"
      class="control"
      v-bind="{ ...control, placeholder, maxlength, rows: lines }"
    />
    <input
      v-else
      v-model="text"
      class="control"
      spellcheck="false"
      v-bind="{ ...control, type, placeholder, maxlength }"
    />
  </FieldFrame>
</template>

<style scoped>
textarea {
  resize: none;
}
</style>
