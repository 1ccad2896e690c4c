<script setup lang="ts">
import { computed } from 'vue';
import type { Comparison } from '../../../shared/api/contract.ts';
import {
  checkSentence,
  replayedItems,
  shortfallSentences,
  worstVerdict,
} from '../../../shared/backtest/promise-wording.ts';
import { earnsTick } from '../../../shared/backtest/service-checks.ts';
import type { Format } from '../../../shared/basics/format.ts';
import AppBadge from '../../components/AppBadge.vue';
import { useBacktestStore } from '../policy/backtest/backtest-store.ts';
import ComparedFigure from './ComparedFigure.vue';
import { differenceOf, writeMeasure } from './outcomes.ts';

const { comparison, formats } = defineProps<{ comparison: Comparison; formats: Format[] }>();
const store = useBacktestStore();

const FIGURES = [
  {
    label: 'Replayed cost',
    unit: 'a year',
    key: 'yearlyCost',
    side: 'replayed',
    kind: 'money',
    better: undefined,
  },
  {
    label: 'Quoted at the time',
    unit: 'a year',
    key: 'yearlyCost',
    side: 'promised',
    kind: 'money',
    better: undefined,
  },
  {
    label: 'Replayed service level',
    unit: '',
    key: 'serviceLevel',
    side: 'replayed',
    kind: 'share',
    better: 'higher',
  },
  {
    label: 'Replayed fill rate',
    unit: '',
    key: 'fillRate',
    side: 'replayed',
    kind: 'share',
    better: 'higher',
  },
] as const;

const BADGES = {
  kept: { tone: 'good', text: 'Kept' },
  'partly-kept': { tone: 'neutral', text: 'Partly kept' },
  'too-few-sales': { tone: 'neutral', text: 'Too few sales' },
  'within-chance': { tone: 'neutral', text: 'Within chance' },
  missed: { tone: 'warning', text: 'Missed' },
} as const;

/** Replays of other items or periods differ for that reason alone. */
function isLikeBase(index: number): boolean {
  const [base, other] = [0, index].map((place) => comparison.backtests[place]);
  return (
    base?.start === other?.start &&
    base?.itemCount === other?.itemCount &&
    comparison.scenarios[0].currency === comparison.scenarios[index].currency
  );
}

const rows = computed(() => {
  const promises = comparison.backtests.map((backtest) => backtest?.promise);
  if (!promises.some(Boolean)) return [];
  return FIGURES.map((figure) => {
    const values = promises.map((promise) => promise?.[figure.key][figure.side]);
    const cells = values.map((value, index) => {
      if (value === undefined) return { value: '–' };
      const [base, format] = [values[0], formats[index]];
      const compares = base !== undefined && isLikeBase(index);
      return {
        value: writeMeasure(figure.kind, value, format),
        difference: compares ? differenceOf(figure, base, value, format) : undefined,
      };
    });
    return { ...figure, cells };
  });
});

const heads = computed(() =>
  comparison.scenarios.map((scenario, index) => {
    const [backtest, format] = [comparison.backtests[index], formats[index]];
    const promise = backtest?.promise;
    const checks = promise?.checks ?? [];
    const worst = worstVerdict(checks);
    const verdict = worst === 'kept' && !earnsTick(promise) ? 'partly-kept' : worst;
    const title = [
      ...checks.map((check) => checkSentence(check, format)),
      ...(promise ? shortfallSentences(promise, format) : []),
    ].join('\n');
    return {
      ...scenario,
      items: backtest?.promise && replayedItems(backtest, format),
      badge: verdict && { ...BADGES[verdict], title },
    };
  }),
);
</script>

<template>
  <tbody>
    <tr>
      <th class="section" scope="rowgroup" :colspan="formats.length + 1">
        Replayed on past demand
      </th>
    </tr>
    <tr>
      <th scope="row">Service promise</th>
      <td v-for="{ id, name, staleCount, items, badge } in heads" :key="id" class="state">
        <template v-if="items">
          <span class="muted small">{{ items }}</span>
          {{ ' ' }}
          <AppBadge v-if="badge" :tone="badge.tone" :title="badge.title">{{ badge.text }}</AppBadge>
        </template>
        <span v-else-if="store.isReplaying(id)" class="muted">Replaying…</span>
        <span
          v-else-if="staleCount > 0 || store.refusalOf(id)"
          class="muted"
          :title="store.refusalOf(id)"
        >
          Not replayed
        </span>
        <button v-else class="link" :aria-label="`Replay now: ${name}`" @click="store.runQuick(id)">
          Replay now
        </button>
      </td>
    </tr>
    <tr v-for="{ label, unit, cells } in rows" :key="label">
      <th scope="row">
        {{ label }} <span class="unit muted small">{{ unit }}</span>
      </th>
      <td v-for="(cell, index) in cells" :key="index"><ComparedFigure v-bind="cell" /></td>
    </tr>
  </tbody>
</template>

<style scoped>
/* Ends where the figures do. */
td.state {
  padding-right: calc(var(--difference-width) + 2 * var(--space-2));
  text-align: right;
}

.unit {
  font-weight: 400;
}
</style>
