<script setup lang="ts">
import type { ItemSettings } from '../../../shared/inputs/item-settings.ts';
import NumberField from '../../components/NumberField.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';

const { own, withDefaults } = defineProps<{ own: ItemSettings; withDefaults: ItemSettings }>();
const { format, period } = useScenarioStore();
const edit = useItemEdit();

const perPeriod = `units a ${period}`;
const FIELDS = [
  {
    field: 'historyWindow',
    label: 'Fit only the latest',
    name: 'history window',
    unit: `${period}s`,
    empty: 'All',
    whole: true,
    min: 1,
  },
  {
    field: 'demandMean',
    label: 'Type your own mean',
    name: 'typed mean',
    unit: perPeriod,
    empty: 'Fitted',
    min: 0,
  },
  {
    field: 'demandSd',
    label: 'Your standard deviation',
    name: 'typed standard deviation',
    unit: perPeriod,
    empty: 'Fitted',
    min: 0,
  },
] as const;

function placeholderOf({ field, empty }: (typeof FIELDS)[number]): string {
  const inherited = withDefaults[field];
  return inherited === undefined ? empty : format.number(inherited);
}

function save({ field, name, unit }: (typeof FIELDS)[number], value: number | undefined): void {
  const { item } = own;
  if (value === undefined) void edit({ item, clear: [field] }, `Cleared the ${name} of ${item}`);
  else {
    const done = `Set the ${name} of ${item} to ${format.number(value)} ${unit}`;
    void edit({ item, set: { [field]: value } }, done);
  }
}
</script>

<template>
  <div class="fit-settings" role="group" aria-label="Adjust the fit">
    <NumberField
      v-for="spec in FIELDS"
      :key="spec.field"
      :label="spec.label"
      :unit="spec.unit"
      :min="spec.min"
      :whole="'whole' in spec"
      :placeholder="placeholderOf(spec)"
      :model-value="own[spec.field]"
      @update:model-value="save(spec, $event)"
    />
    <p class="muted small">A typed mean replaces the forecast, as for a new item.</p>
  </div>
</template>

<style scoped>
.fit-settings {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
}

.field {
  width: 160px;
}

.field:first-child {
  width: 124px;
}

p {
  flex: 1 1 140px;
  align-self: center;
}
</style>
