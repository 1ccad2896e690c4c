import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import type { Source } from '../supply/suppliers.ts';
import type { ProjectedPeriod, Projection } from './item-reports.ts';
import { assessItem, dateAhead, type Assessment } from './item/assess-item.ts';
import { totalQuantity } from './item/pipeline.ts';
import { planOf } from './plan-item.ts';

/** Keeps a chart readable, and a thousand items within one sheet of a workbook. */
const MOST_PERIODS = 200;

/** One item's plan and what follows from it, beside what would follow without its overrides. */
export function projectionOf(context: PlanContext, input: ItemInput): Projection {
  const assessment = assessItem(context, input);
  const plan = planOf(assessment);
  const periods = projectStock(assessment);
  if (plan.orders.every(({ suggested }) => suggested === undefined)) return { plan, periods };
  const { outlook } = assessItem(context, { ...input, overrides: undefined });
  return { plan, periods, suggestedRisk: outlook.map(({ shortageRisk }) => shortageRisk) };
}

/** The futures that today's orders were chosen on, as a planner sees them. */
export function projectStock(assessment: Assessment): ProjectedPeriod[] {
  const { context, decision, outlook } = assessment;
  return outlook.slice(0, MOST_PERIODS).map(({ netStocks, shortageRisk, orders }, ahead) => {
    const sorted = netStocks.toSorted();
    const quantile = (share: number): number => sorted[Math.floor(share * sorted.length)];
    return {
      date: dateAhead(context, ahead),
      stock: [quantile(0.05), quantile(0.25), quantile(0.5), quantile(0.75), quantile(0.95)],
      shortageRisk,
      demand: decision.meanAt(ahead),
      arriving: arrivingIn(assessment, ahead),
      orders,
    };
  });
}

function arrivingIn(
  { terms, decision: { dates }, openOrders, quantities }: Assessment,
  ahead: number,
): Record<Source, number> {
  const usual: Source = terms.regular ? 'regular' : 'express';
  const from = (source: Source): number =>
    totalQuantity(
      openOrders.filter(({ role = usual, dueIn }) => role === source && dueIn === ahead),
    ) + (quantities[source] > 0 && dates.todaysArrival(source) === ahead ? quantities[source] : 0);
  return { regular: from('regular'), express: from('express') };
}
