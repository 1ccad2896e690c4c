<script setup lang="ts">
import type { ExportFormat } from '../../../../shared/export/export-options.ts';

defineProps<{ formats: readonly ExportFormat[] }>();
const chosen = defineModel<ExportFormat>({ required: true });

const CHOICES: Record<ExportFormat, { label: string; contents: string }> = {
  xlsx: { label: 'Excel workbook', contents: 'Formatted, to read and to forward' },
  csv: { label: 'CSV', contents: 'The order lines, for a script or any ERP' },
  forecast: { label: 'Forecast for suppliers', contents: 'Expected orders ahead, as CSV' },
  odoo: { label: 'Odoo', contents: 'Purchase orders to import, as CSV' },
  erpnext: { label: 'ERPNext', contents: 'Purchase orders to import, as CSV' },
  pdf: { label: 'PDF report', contents: 'A summary for a manager' },
};
</script>

<template>
  <div class="formats" role="radiogroup" aria-label="Format">
    <label v-for="format in formats" :key="format">
      <input v-model="chosen" type="radio" name="format" :value="format" />
      <strong>{{ CHOICES[format].label }}</strong>
      <span class="muted small">{{ CHOICES[format].contents }}</span>
    </label>
  </div>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}

label {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 var(--space-2);
  align-content: start;
  padding: var(--space-2) 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  cursor: pointer;
}

label:hover {
  background: var(--surface-hover);
}

label:has(:checked) {
  border-color: var(--accent);
  background: var(--surface-selected);
}

input {
  grid-row: span 2;
  align-self: start;
  margin: 3px 0 0;
}
</style>
