<script setup lang="ts">
import { computed } from 'vue';
import type { Response } from '../../../shared/api/contract.ts';
import type { Mapping } from '../../../shared/import/mapping.ts';
import AppButton from '../../components/AppButton.vue';
import AppCallout from '../../components/AppCallout.vue';
import PeriodTotals from '../../components/PeriodTotals.vue';
import { useImportStore } from '../../stores/import.ts';
import FileGrid from './FileGrid.vue';
import ImportFigures from './ImportFigures.vue';
import ReadingChoices from './ReadingChoices.vue';
import { withChange } from './choices.ts';

const { answer } = defineProps<{ answer: Response<'previewImport'> }>();
const imports = useImportStore();
const preview = computed(() => answer.preview);
const warnings = computed(() => answer.preview.notes.filter(({ isWarning }) => isWarning));
const remarks = computed(() => [
  ...answer.mismatches,
  ...answer.preview.notes.filter(({ isWarning }) => !isWarning).map(({ text }) => text),
]);

function change(choices: Mapping): void {
  // A second change may come before the first has been read.
  const pending = imports.activity && imports.attempt?.mapping;
  imports.choose(withChange(pending || preview.value.mapping, choices));
}
</script>

<template>
  <div class="pane" :aria-busy="imports.activity !== undefined">
    <div class="stack findings">
      <AppCallout v-if="preview.question" tone="warning" role="alert">
        <p>{{ preview.question.message }}</p>
        <div v-if="preview.question.answers.length > 0" class="answers row">
          <AppButton
            v-for="({ label, mapping }, index) in preview.question.answers"
            :key="index"
            @click="change(mapping)"
          >
            {{ label }}
          </AppButton>
        </div>
      </AppCallout>
      <AppCallout v-if="warnings.length > 0" tone="warning">
        <p v-for="{ text } in warnings" :key="text">{{ text }}</p>
      </AppCallout>
      <ImportFigures v-if="preview.summary" :kind="preview.kind" :summary="preview.summary" />
      <FileGrid v-if="preview.columns.length > 0" :preview="preview" @change="change" />
      <div v-if="preview.summary?.periodTotals || remarks.length > 0" class="below">
        <PeriodTotals
          v-if="preview.summary?.calendar && preview.summary.periodTotals"
          :calendar="preview.summary.calendar"
          :totals="preview.summary.periodTotals"
          :label="preview.kind === 'forecast' ? 'Forecast' : undefined"
          :height="130"
        />
        <section v-if="remarks.length > 0" class="remarks" aria-label="Worth checking" tabindex="0">
          <h3>Worth checking</h3>
          <ul class="small">
            <li v-for="remark in remarks" :key="remark">{{ remark }}</li>
          </ul>
        </section>
      </div>
    </div>
    <div class="side stack">
      <p v-if="answer.remembered" class="muted small">
        Read like the last file with these columns.
        <button type="button" class="link" @click="imports.choose({})">Guess afresh</button>
      </p>
      <ReadingChoices :preview="preview" @change="change" />
    </div>
  </div>
</template>

<style scoped>
.pane {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 350px;
  gap: var(--space-4);
  min-height: 0;
}

.pane[aria-busy='true'] .findings {
  opacity: 0.6;
  transition: opacity 0s 0.3s;
}

.side {
  padding-left: var(--space-4);
  border-left: 1px solid var(--border);
  overflow-y: auto;
}

.answers {
  flex-wrap: wrap;
  margin-top: var(--space-2);
}

.below {
  display: grid;
  flex: none;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-4);
}

.remarks {
  max-height: 27vh;
  overflow-y: auto;
}

ul {
  padding-left: var(--space-4);
  overflow-wrap: anywhere;
}

li {
  margin-top: 3px;
}
</style>
