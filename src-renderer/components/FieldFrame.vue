<script setup lang="ts">
import { useId } from 'vue';

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Puts the label before the control instead of above it. */
  inline?: boolean;
  hint?: string;
  error?: string;
  disabled?: boolean;
}

defineProps<FieldProps>();
const id = useId();
</script>

<template>
  <div class="field" :class="{ inline }">
    <label :for="id" :class="hideLabel ? 'visually-hidden' : 'muted small'">{{ label }}</label>
    <slot
      :control="{
        id,
        disabled,
        'aria-invalid': error ? true : undefined,
        'aria-describedby': error || hint ? `${id}-note` : undefined,
      }"
    />
    <p v-if="error" :id="`${id}-note`" class="text-danger small" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}

.inline {
  flex-direction: row;
  align-items: center;
  gap: var(--space-2);
}

.inline label {
  white-space: nowrap;
}

label {
  font-weight: 500;
}
</style>
