import { computed, type ComputedRef } from 'vue';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { SOURCES, type Source } from '../../../../shared/policy/problem.ts';
import type { Axis } from '../../../charts/chart-options.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

interface ProjectionChart {
  labels: ComputedRef<string[]>;
  x: ComputedRef<Axis>;
  suppliers: ComputedRef<{ source: Source; name: string }[]>;
}

const PERIOD_TITLES = { day: 'Day', week: 'Week starting', month: 'Month starting' };

/** What the charts of one item's coming periods have in common. */
export function useProjectionChart(projection: () => Projection): ProjectionChart {
  const scenario = useScenarioStore();
  return {
    labels: computed(() =>
      projection().periods.map(({ date }) => scenario.format.dayAndMonth(date)),
    ),
    x: computed(() => ({ title: PERIOD_TITLES[scenario.period] })),
    suppliers: computed(() =>
      SOURCES.flatMap((source) => {
        const terms = projection().plan.suppliers[source];
        return terms ? { source, name: terms.name } : [];
      }),
    ),
  };
}
