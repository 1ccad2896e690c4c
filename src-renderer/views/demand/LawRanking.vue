<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed } from 'vue';
import type { DemandReport } from '../../../shared/demand/demand-report.ts';
import { LAW_FAMILIES, LAW_LABELS, type LawFamily } from '../../../shared/demand/law-families.ts';
import type { ItemSettings } from '../../../shared/planning/item-settings.ts';
import AppBadge from '../../components/AppBadge.vue';
import SelectField from '../../components/SelectField.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';

const { laws, own } = defineProps<{ laws: DemandReport['laws']; own: ItemSettings }>();
const scenario = useScenarioStore();
const edit = useItemEdit();

const options = computed(() => {
  const unranked = LAW_FAMILIES.filter((family) => family !== 'empirical');
  const families = laws.length > 0 ? laws.map(({ family }) => family) : unranked;
  return [
    { value: undefined, label: 'Automatic' },
    ...families.map((family) => ({ value: family, label: LAW_LABELS[family] })),
  ];
});

/** On the scale of an information criterion, where 2 and 10 are the customary steps. */
function verdictOf(score: number, rank: number): string {
  const behind = score - laws[0].score;
  if (rank === 0) return 'Best';
  return behind < 2 ? 'As good' : behind < 10 ? 'Worse' : 'Poor';
}

function pin(family: LawFamily | undefined): void {
  const { item } = own;
  if (family)
    void edit(
      { item, set: { demandLaw: family } },
      `Pinned the shape of ${item} to ${LAW_LABELS[family]}`,
    );
  else void edit({ item, clear: ['demandLaw'] }, `Unpinned the shape of ${item}`);
}
</script>

<template>
  <div>
    <div class="heading row">
      <h3 class="spacer">Shapes</h3>
      <SelectField
        label="Use"
        inline
        :options="options"
        :model-value="own.demandLaw"
        @update:model-value="pin"
      />
    </div>
    <p v-if="laws.length === 0" class="muted">There is no history to rank the shapes on.</p>
    <table v-else class="plain-table">
      <thead>
        <tr>
          <th>Shape</th>
          <th>Fit</th>
          <th
            class="figure"
            title="Misfit to the history, with a charge for each parameter. Lower is better."
          >
            Misfit
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ family, label, score, chosen }, rank) in laws"
          :key="family"
          :class="{ chosen }"
        >
          <th scope="row">
            {{ label }}
            <AppBadge v-if="chosen" tone="accent" :icon="own.demandLaw ? Pin : undefined">
              {{ own.demandLaw ? 'Pinned' : 'In use' }}
            </AppBadge>
          </th>
          <td class="muted">{{ verdictOf(score, rank) }}</td>
          <td class="figure">{{ scenario.format.number(score, 0) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
tbody {
  white-space: nowrap;
}

.heading {
  margin: -4px 0 var(--space-1);
}
</style>
