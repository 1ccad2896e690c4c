<script setup lang="ts">
import { computed } from 'vue';
import type { ImportPreview } from '../../../shared/import/imported-table.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import { isIsoDate } from '../../../shared/time/calendar.ts';
import CheckField from '../../components/CheckField.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import TextField from '../../components/TextField.vue';
import { CASE_CONTROLS, LAYOUT_CONTROLS, fileControls } from './choices.ts';

const { preview } = defineProps<{ preview: ImportPreview }>();
const emit = defineEmits<{ change: [change: Mapping] }>();

const groups = computed(() =>
  [
    { title: 'Figures', controls: LAYOUT_CONTROLS },
    { title: 'Special cases', controls: CASE_CONTROLS },
    { title: 'File', controls: fileControls(preview) },
  ]
    .map(({ title, controls }) => ({
      title,
      controls: controls.filter(({ choice }) => preview.reading[choice] !== undefined),
    }))
    .filter(({ title, controls }) => controls.length > 0 || title === 'File'),
);
const isNumbered = computed(
  () =>
    preview.summary?.calendar?.firstNumber !== undefined || preview.reading.firstDate !== undefined,
);

function changeFirstDate({ target }: Event): void {
  const { value } = target as HTMLInputElement;
  // A date field reports the year 0002 while 2025 is being typed.
  if (value === '' || (isIsoDate(value) && value >= '1900')) {
    emit('change', { firstDate: value || undefined });
  }
}
</script>

<template>
  <div class="choices stack">
    <section v-for="{ title, controls } in groups" :key="title" :aria-label="title">
      <h3>{{ title }}</h3>
      <SelectField
        v-for="{ choice, label, options } in controls"
        :key="choice"
        inline
        :label="choice === 'period' && preview.kind === 'forecast' ? 'Each figure is for a' : label"
        :options="options"
        :model-value="String(preview.reading[choice])"
        @update:model-value="emit('change', { [choice]: $event })"
      />
      <template v-if="title === 'Figures'">
        <TextField
          v-if="isNumbered"
          inline
          type="date"
          label="First period starts"
          :model-value="preview.reading.firstDate"
          @change="changeFirstDate"
        />
        <CheckField
          v-if="preview.reading.only !== undefined"
          :label="
            preview.reading.only
              ? `Only the rows marked ${preview.reading.only.value}`
              : 'Only one kind of row'
          "
          :model-value="preview.reading.only !== null"
          @update:model-value="emit('change', { only: $event ? undefined : null })"
        />
      </template>
      <template v-if="title === 'File'">
        <NumberField
          inline
          whole
          label="Header row (0: none)"
          :min="0"
          :max="1000"
          :model-value="preview.reading.headerRow"
          @update:model-value="emit('change', { headerRow: $event })"
        />
        <NumberField
          inline
          whole
          label="First row of data"
          :min="(preview.reading.headerRow ?? 0) + 1"
          :max="1000"
          :model-value="preview.reading.firstRow"
          @update:model-value="emit('change', { firstRow: $event })"
        />
      </template>
    </section>
  </div>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
}

section :deep(.field) {
  display: grid;
  grid-template-columns: 132px minmax(0, 1fr);
}

section :deep(.field input:not([type='checkbox'])) {
  width: 100%;
}

section :deep(.field p) {
  grid-column: 1 / -1;
}
</style>
