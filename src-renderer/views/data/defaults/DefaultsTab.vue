<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { countOf } from '../../../../shared/basics/wording.ts';
import { call } from '../../../api/client.ts';
import AppButton from '../../../components/AppButton.vue';
import AppCallout from '../../../components/AppCallout.vue';
import { useAppStore } from '../../../stores/app.ts';
import { useDataScreen } from '../../../stores/data-screen.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { fieldWording } from '../field-wording.ts';
import AlternativeField from './AlternativeField.vue';
import DefaultField from './DefaultField.vue';
import PlanCard from './PlanCard.vue';
import ServiceTarget from './ServiceTarget.vue';
import SuppliersCard from './SuppliersCard.vue';
import { impliedSentences } from './default-sentences.ts';

const { current } = defineProps<{ current: Scenario }>();

const app = useAppStore();
const scenario = useScenarioStore();
const notices = useNotices();
const dataScreen = useDataScreen();

const implied = computed(() =>
  impliedSentences(current.defaults, scenario.period, scenario.format),
);

const lacksOnlyStock = computed(() => current.placeholders.join() === 'onHand');

function confirm(): void {
  call('confirmDefaults', { scenarioId: current.id }).catch(notices.report);
}
</script>

<template>
  <div class="defaults">
    <AppCallout v-if="lacksOnlyStock" class="lead" tone="warning">
      <strong>Only stock on hand is left.</strong>
      An item without its own figure is planned from the default below.
      <template #actions>
        <AppButton @click="confirm">Keep the default</AppButton>
        <AppButton variant="primary" @click="dataScreen.open('items')"
          >Paste or import stock</AppButton
        >
      </template>
    </AppCallout>
    <AppCallout v-else-if="current.placeholders.length > 0" class="lead" tone="warning">
      <strong
        >{{ countOf(current.placeholders.length, 'placeholder', scenario.format) }} left.</strong
      >
      The marked figures are made up. Type in your own: they apply to every item that has none.
      <template #actions><AppButton @click="confirm">Keep these figures</AppButton></template>
    </AppCallout>
    <AppCallout v-else class="lead">
      These defaults apply wherever an item has no value of its own, nor its supplier.
      <template #actions>
        <AppButton @click="app.screen = 'policy'">See the policies</AppButton>
      </template>
    </AppCallout>
    <SuppliersCard :current="current" />
    <div class="stack">
      <section class="card costs">
        <ServiceTarget :current="current" :implied="implied.service" />
      </section>
      <section class="card costs">
        <h2>Stock</h2>
        <AlternativeField
          label="Kind of holding cost"
          :current="current"
          :fields="['holdingRate', 'holdingCost']"
          :implied="implied.holding"
        />
        <span class="term" :title="fieldWording('transitRate', scenario.period).hint"
          >Capital in transit</span
        >
        <DefaultField :current="current" field="transitRate" />
        <span class="term"
          >On hand, <button class="link" @click="dataScreen.open('items')">by item</button>,
          or</span
        >
        <DefaultField :current="current" field="onHand" />
      </section>
      <PlanCard :current="current" />
    </div>
  </div>
</template>

<style scoped>
.defaults {
  display: grid;
  grid-template-columns: minmax(0, 8fr) minmax(0, 5fr);
  gap: var(--space-3);
  max-width: 1400px;
  padding: var(--space-3) var(--space-4);
}

@media (width < 1240px) {
  .defaults {
    grid-template-columns: minmax(0, 1fr);
  }
}

.lead,
h2 {
  grid-column: 1 / -1;
}

.defaults :deep(h2) {
  font-size: var(--text-body);
}

.costs {
  display: grid;
  flex: auto;
  grid-template-columns: 132px minmax(0, 1fr);
  align-content: start;
  gap: 6px var(--space-2);
}

.term {
  line-height: var(--control-height);
}
</style>
