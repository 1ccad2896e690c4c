<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed } from 'vue';
import type { DemandReport } from '../../../shared/demand/demand-report.ts';
import {
  DISTRIBUTION_FAMILIES,
  DISTRIBUTION_LABELS,
  type DistributionFamily,
} from '../../../shared/demand/distributions/families.ts';
import type { ItemSettings } from '../../../shared/inputs/item-settings.ts';
import AppBadge from '../../components/AppBadge.vue';
import SelectField from '../../components/SelectField.vue';
import { useScenarioStore } from '../../stores/scenario.ts';
import { useItemEdit } from '../../stores/use-item-edit.ts';

const { distributions, own } = defineProps<{
  distributions: DemandReport['distributions'];
  own: ItemSettings;
}>();
const scenario = useScenarioStore();
const edit = useItemEdit();

const options = computed(() => {
  const unranked = DISTRIBUTION_FAMILIES.filter((family) => family !== 'empirical');
  const families = distributions.length > 0 ? distributions.map(({ family }) => family) : unranked;
  return [
    { value: undefined, label: 'Automatic' },
    ...families.map((family) => ({ value: family, label: DISTRIBUTION_LABELS[family] })),
  ];
});

/** On the scale of an information criterion, where 2 and 10 are the customary steps. */
function verdictOf(score: number, rank: number): string {
  const behind = score - distributions[0].score;
  if (rank === 0) return 'Best';
  return behind < 2 ? 'As good' : behind < 10 ? 'Worse' : 'Poor';
}

function pin(family: DistributionFamily | undefined): void {
  const { item } = own;
  if (family)
    void edit(
      { item, set: { demandLaw: family } },
      `Pinned the shape of ${item} to ${DISTRIBUTION_LABELS[family]}`,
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
    <p v-if="distributions.length === 0" class="muted">
      There is no history to rank the shapes on.
    </p>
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
          v-for="({ family, label, score, chosen }, rank) in distributions"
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
