import { computed, type ComputedRef } from 'vue';
import type { Projection } from '../../../../shared/planning/item-reports.ts';
import { SOURCES, type Source } from '../../../../shared/supply/suppliers.ts';
import type { Axis } from '../../../charts/chart-options.ts';
import { periodAxisTitle, periodLabeller } from '../../../charts/period-label.ts';
import { useAppStore } from '../../../stores/app.ts';
import { useScenarioStore } from '../../../stores/scenario.ts';

interface ProjectionChart {
  labels: ComputedRef<string[]>;
  x: ComputedRef<Axis>;
  suppliers: ComputedRef<{ source: Source; name: string }[]>;
}

/** What the charts of one item's coming periods have in common. */
export function useProjectionChart(projection: () => Projection): ProjectionChart {
  const scenario = useScenarioStore();
  const app = useAppStore();
  // A numbered history's dates are stand-ins, but they are the ones on the order lines.
  const calendar = computed(() => ({
    period: scenario.period,
    first: projection().periods[0].date,
    periodCount: projection().periods.length,
  }));
  return {
    labels: computed(() => {
      const nameMonth = periodLabeller(calendar.value, app.locale);
      return projection().periods.map(({ date }, index) =>
        scenario.period === 'month' ? nameMonth(index) : scenario.format.dayAndMonth(date),
      );
    }),
    x: computed(() => ({ title: periodAxisTitle(calendar.value) })),
    suppliers: computed(() =>
      SOURCES.flatMap((source) => {
        const terms = projection().plan.suppliers[source];
        return terms ? { source, name: terms.name } : [];
      }),
    ),
  };
}
