<script setup lang="ts">
import type { ChartOptions } from 'chart.js';
import { computed } from 'vue';
import type { BacktestRule, ItemBacktest } from '../../../../shared/backtest/backtest-report.ts';
import { promiseReport } from '../../../../shared/backtest/service-checks.ts';
import type { HistoryCalendar } from '../../../../shared/demand/history.ts';
import type { ItemPlan } from '../../../../shared/planning/item-plan.ts';
import { losesSales } from '../../../../shared/simulation/costs.ts';
import { SOURCES } from '../../../../shared/supply/suppliers.ts';
import type { ChartKind } from '../../../charts/chart-options.ts';
import { translucent, useChartColours } from '../../../charts/chart-theme.ts';
import { shadedSpan } from '../../../charts/marks.ts';
import { periodAxisTitle, periodLabeller } from '../../../charts/period-label.ts';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { RULE_LABELS } from '../wording.ts';
import OutcomeTable from './OutcomeTable.vue';
import ChartFigure, { type FigureData } from '../../../charts/ChartFigure.vue';

const { backtest, plan, calendar } = defineProps<{
  backtest: ItemBacktest;
  plan: ItemPlan;
  calendar: HistoryCalendar;
}>();
const app = useAppStore();
const { format, period } = useScenarioStore();
const colours = useChartColours();

const label = computed(() => periodLabeller(calendar, app.locale));
const labels = computed(() => backtest.demand.map((_, k) => label.value(backtest.start + k)));
const warmUp = computed(() => backtest.countedFrom - backtest.start);
const x = computed(() => ({ title: periodAxisTitle(calendar) }));

const stock = computed<FigureData>(() => {
  const { model, ink, regular, express } = colours.value;
  const lines: [BacktestRule, string][] = [
    ['basesurge', model],
    ['textbook', ink],
    ['regular-only', regular],
    ['express-only', express],
  ];
  return {
    labels: labels.value,
    datasets: lines.flatMap(([rule, colour]) => {
      const data = backtest.stock[rule];
      const line = { label: RULE_LABELS[rule], borderColor: colour, backgroundColor: colour };
      const weight = rule === 'basesurge' ? { borderWidth: 2.25 } : { borderWidth: 1 };
      return data
        ? { ...line, ...weight, ...(rule === 'textbook' && { borderDash: [5, 3] }), data }
        : [];
    }),
  };
});

const orders = computed<FigureData>(() => {
  const { ink } = colours.value;
  return {
    labels: labels.value,
    datasets: [
      {
        type: 'line',
        label: 'Demand',
        data: backtest.demand,
        borderColor: ink,
        backgroundColor: ink,
        borderWidth: 1.25,
        stack: 'demand',
      },
      ...SOURCES.flatMap((source) => {
        const label = plan.suppliers[source]?.name;
        return label
          ? {
              label,
              data: backtest[`${source}Orders`],
              backgroundColor: colours.value[source],
              stack: 'orders',
            }
          : [];
      }),
    ],
  };
});

function optionsOf(stacked: boolean): ChartOptions<ChartKind> {
  const shade = shadedSpan(0, warmUp.value - 1, translucent(colours.value.grey, 0.16));
  return {
    scales: { x: { stacked, offset: true }, y: { stacked, beginAtZero: true } },
    plugins: { annotation: { annotations: warmUp.value > 0 ? [shade] : [] } },
  };
}

const total = (units: number[]): string =>
  format.quantity(units.reduce((sum, each) => sum + each, 0));
/** Where sales are lost, stock stops at 0. */
const isLost = computed(() => losesSales(plan.shortage));
const stockSummary = computed(() => {
  const closing = backtest.stock.basesurge ?? [];
  const count = closing.filter((units) => (isLost.value ? units <= 0 : units < 0)).length;
  const ended = isLost.value ? 'ended with no stock' : 'ended short';
  return `Under this plan, ${count} of ${format.periods(closing.length, period)} ${ended}.`;
});
</script>

<template>
  <div class="stack">
    <OutcomeTable :outcomes="backtest.outcomes" :promise="promiseReport([backtest])" is-one-item />
    <ChartFigure
      class="replay card"
      :title="`Stock at the end of each ${period}`"
      type="line"
      :summary="stockSummary"
      :data="stock"
      :options="optionsOf(false)"
      :height="190"
      :x="x"
      :y="{ title: isLost ? 'Units' : 'Units (below 0: owed)', format: format.quantity }"
    >
      Each {{ period }} was decided from earlier demand only. Costs count from
      {{ label(backtest.countedFrom) }}, once the first orders had arrived.
    </ChartFigure>
    <ChartFigure
      class="replay card"
      title="What this plan would have ordered"
      type="bar"
      :summary="`${total(backtest.regularOrders)} units from the regular supplier and ${total(backtest.expressOrders)} from the express supplier, for a demand of ${total(backtest.demand)}.`"
      :data="orders"
      :options="optionsOf(true)"
      :height="190"
      :x="x"
      :y="{ title: `Units a ${period}`, format: format.quantity }"
    />
  </div>
</template>

<style scoped>
.replay {
  flex: 1 0 auto;
}
</style>
