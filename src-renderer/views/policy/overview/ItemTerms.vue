<script setup lang="ts">
import { computed } from 'vue';
import type { PromiseReport } from '../../../../shared/backtest/backtest-report.ts';
import type { ItemSettings } from '../../../../shared/inputs/item-settings.ts';
import type { ItemPlan, SupplierTerms } from '../../../../shared/planning/item-plan.ts';
import { intervalText, latenessText } from '../../../../shared/planning/suppliers/conditions.ts';
import { isEverLate } from '../../../../shared/supply/delays.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import AppBadge from '../../../components/AppBadge.vue';
import SourceMark from '../../../components/SourceMark.vue';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { leastMeasurable } from '../wording.ts';

const { plan, promise, settings, standardError } = defineProps<{
  plan: ItemPlan;
  promise?: PromiseReport;
  settings: ItemSettings;
  /** Of the yearly cost. */
  standardError: number;
}>();
const { format, period } = useScenarioStore();

const suppliers = computed(() =>
  SOURCES.flatMap((source) => {
    const terms = plan.suppliers[source];
    return terms
      ? { source, ...terms, limits: limitsOf(terms), conditions: conditionsText(terms) }
      : [];
  }),
);

function limitsOf({ minOrder, multiple, capacity, orderEvery = 1 }: SupplierTerms): string {
  const limits = [
    minOrder && `at least ${format.quantity(minOrder)} units`,
    multiple && `in multiples of ${format.quantity(multiple)}`,
    capacity &&
      `at most ${format.quantity(capacity)} ${orderEvery > 1 ? 'an order' : `a ${period}`}`,
  ];
  return limits.filter(Boolean).join(', ');
}

function conditionsText({
  orderEvery = 1,
  interval,
  orderCost,
  delayPmf = [],
}: SupplierTerms): string {
  const conditions = [
    orderEvery > 1 &&
      `orders ${interval ? 'about ' : ''}${intervalText(orderEvery, period, format)}`,
    orderCost && `${format.money(orderCost)} an order`,
    isEverLate(delayPmf) && latenessText(delayPmf, period, format),
  ];
  return conditions.filter(Boolean).join('; ');
}

const limitsNote = computed(() => {
  const { limitsCost } = plan.yearly;
  if (suppliers.value.every(({ limits }) => !limits) || plan.isOverCapacity) return undefined;
  return limitsCost >= leastMeasurable(standardError)
    ? `These ordering limits cost ${format.money(limitsCost)} a year.`
    : 'These ordering limits cost too little to measure.';
});

const serviceText = (share: number): string =>
  plan.isOverCapacity ? 'Out of reach' : format.percent(share);

/** One of these three is set, and the other two follow from it. */
const service = computed(() => [
  {
    label: 'Service level',
    unit: `${period}s without a shortage`,
    value: serviceText(plan.performance.serviceLevel),
    replayed: promise && format.percent(promise.serviceLevel.replayed),
    given: settings.serviceLevel && `Target ${format.percent(settings.serviceLevel)}`,
  },
  {
    label: 'Fill rate',
    unit: 'demand met from stock',
    value: serviceText(plan.performance.fillRate),
    replayed: promise && format.percent(promise.fillRate.replayed),
    given: settings.fillRate && `Target ${format.percent(settings.fillRate)}`,
  },
  plan.shortage.lostSaleCost === undefined
    ? {
        label: 'Backorder cost',
        unit: `a unit a ${period}`,
        value: format.price(plan.shortage.backorderCost),
        given: settings.backorderCost && 'Given',
      }
    : {
        label: 'Lost-sale cost',
        unit: 'a unit that is not sold',
        value: format.price(plan.shortage.lostSaleCost),
        given: settings.lostSaleCost
          ? 'Given'
          : !(settings.serviceLevel ?? settings.fillRate) && 'Margin',
      },
]);
</script>

<template>
  <div class="terms">
    <div class="card">
      <h3>Suppliers</h3>
      <table class="plain-table">
        <thead>
          <tr>
            <th>Supplier</th>
            <th
              class="figure"
              :title="`The lead time in whole ${period}s, from the start of the ${period} of the order`"
            >
              Planned lead time
            </th>
            <th class="figure" title="With freight, duty and capital in transit">Landed, a unit</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="supplier in suppliers" :key="supplier.source">
            <th scope="row">
              <SourceMark :source="supplier.source" /> {{ supplier.name }}
              <p class="muted small">{{ supplier.limits }}</p>
              <p v-if="supplier.conditions" class="muted small">{{ supplier.conditions }}</p>
            </th>
            <td class="figure">{{ format.periods(supplier.leadTime, period) }}</td>
            <td class="figure">{{ format.price(supplier.landedCost) }}</td>
          </tr>
        </tbody>
      </table>
      <p class="note muted small">
        {{ limitsNote }}
        Purchases of {{ format.money(plan.yearly.purchases) }} a year, at the cheaper landed cost,
        come on top under every policy.
      </p>
    </div>
    <div class="card">
      <h3>Service and stock</h3>
      <table class="plain-table">
        <tbody>
          <tr v-for="{ label, unit, value, replayed, given } in service" :key="label">
            <th scope="row">
              {{ label }}
              <p class="muted small">{{ unit }}</p>
            </th>
            <td class="figure">
              <AppBadge :tone="given ? 'accent' : 'neutral'">{{ given || 'Implied' }}</AppBadge>
            </td>
            <td class="figure">
              {{ value }}
              <p v-if="replayed" class="muted small">{{ replayed }} replayed</p>
            </td>
          </tr>
          <tr>
            <th scope="row" colspan="2">
              Holding cost
              <p class="muted small">a unit a {{ period }}</p>
            </th>
            <td class="figure">{{ format.price(plan.holdingCost) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.terms {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}

.note {
  margin-top: var(--space-2);
}

@container detail (width < 700px) {
  .terms {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
