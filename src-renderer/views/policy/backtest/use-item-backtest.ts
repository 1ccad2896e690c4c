import { ref, watch } from 'vue';
import type { ItemBacktest } from '../../../../shared/backtest/backtest-report.ts';
import { useQuery, type Query } from '../../../api/use-query.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';
import { useBacktestStore } from './backtest-store.ts';

/** A replay takes a while, so none starts for an item that the planner only passes over. */
const LINGER_MS = 350;

/** The backtest of the item that is on show and planned, asked for once `isWanted` has held a while. */
export function useItemBacktest(
  plannedItem: () => string | undefined,
  isWanted: () => boolean,
): Query<ItemBacktest> {
  const scenario = useScenarioStore();
  const portfolio = useBacktestStore();
  const dueItem = ref<string>();

  watch(
    [plannedItem, isWanted],
    ([item, wanted], _, onCleanup) => {
      if (item !== dueItem.value) dueItem.value = undefined;
      if (!wanted) return;
      const timer = setTimeout(() => (dueItem.value = item), LINGER_MS);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );

  return useQuery(
    'itemBacktest',
    () => {
      if (dueItem.value === undefined) return null;
      // As in the portfolio's backtest, so that the two agree on this item.
      const start = portfolio.last?.stale ? undefined : portfolio.last?.backtest.start;
      return { scenarioId: scenario.id, item: dueItem.value, start };
    },
    { on: 'inputs' },
  );
}
