<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '../../../../shared/api/contract.ts';
import { SUPPLIER_TERMS, type SupplierTerm } from '../../../../shared/inputs/item-columns.ts';
import { NO_SUPPLIER } from '../../../../shared/inputs/item-settings.ts';
import { SOURCES, type Source } from '../../../../shared/supply/suppliers.ts';
import SourceMark from '../../../components/SourceMark.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { fieldWording } from '../field-wording.ts';
import DefaultField from './DefaultField.vue';
import { tradeOffSentence } from './default-sentences.ts';

const { current } = defineProps<{ current: Scenario }>();
const scenario = useScenarioStore();

const SECTIONS = [
  { title: undefined, terms: ['Supplier', 'UnitCost', 'LeadTime'] },
  { title: 'Other costs, if any', terms: ['Freight', 'DutyRate', 'Duty', 'OrderCost'] },
  { title: 'Limits, if any', terms: ['MinOrder', 'Multiple', 'Capacity'] },
] as const;

const SHORT_LABELS: Partial<Record<SupplierTerm, string>> = {
  Supplier: 'Name',
  Duty: 'Fixed duty',
  MinOrder: 'Minimum',
};

const HEADINGS = {
  regular: ['Regular supplier', 'cheaper, slower'],
  express: ['Express supplier', 'costlier, faster'],
};

const isUnused = (source: Source): boolean =>
  current.defaults[`${source}Supplier`]?.toLowerCase() === NO_SUPPLIER;
const tradeOff = computed(() =>
  tradeOffSentence(current.defaults, scenario.period, scenario.format),
);
</script>

<template>
  <section class="card" aria-label="Suppliers">
    <table>
      <thead>
        <tr>
          <td />
          <th v-for="source in SOURCES" :key="source" scope="col">
            <span class="row">
              <SourceMark :source="source" aria-hidden="true" />
              <strong>{{ HEADINGS[source][0] }}</strong>
              <span class="muted small">{{ HEADINGS[source][1] }}</span>
            </span>
          </th>
        </tr>
      </thead>
      <tbody v-for="{ title, terms } in SECTIONS" :key="terms[0]">
        <tr v-if="title">
          <th class="section muted small" colspan="3" scope="rowgroup">{{ title }}</th>
        </tr>
        <tr
          v-for="term in terms"
          :key="term"
          :title="fieldWording(`regular${term}`, scenario.period).hint"
        >
          <th class="term" scope="row">
            {{ SHORT_LABELS[term] ?? SUPPLIER_TERMS[term].label }}
          </th>
          <td v-for="source in SOURCES" :key="source">
            <DefaultField
              :current="current"
              :field="`${source}${term}`"
              :disabled="term !== 'Supplier' && isUnused(source)"
            />
          </td>
        </tr>
      </tbody>
      <tbody v-if="current.defaults.receivingTime">
        <tr :title="fieldWording('receivingTime', scenario.period).hint">
          <th class="term" scope="row">Receiving</th>
          <td colspan="2"><DefaultField :current="current" field="receivingTime" /></td>
        </tr>
      </tbody>
    </table>
    <p class="trade-off muted">{{ tradeOff }}</p>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: 3px 0 3px var(--space-4);
  font-weight: inherit;
  text-align: left;
  vertical-align: top;
}

tr > :first-child {
  width: 76px;
  padding-left: 0;
}

.term {
  line-height: var(--control-height);
}

.section {
  padding-top: 10px;
  font-weight: 500;
}

.trade-off {
  margin-top: 10px;
  padding-top: 10px;
  border-top: 1px solid var(--border);
}
</style>
