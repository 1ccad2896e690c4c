import { isEverLate } from '../../supply/delays.ts';
import type { Supply } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import { costChangeOf, type CostedSample } from './cost-change.ts';
import { compareIntervals, type IntervalQuestion, type OrderInterval } from './order-interval.ts';
import type { TermsChange } from './steady-item.ts';

/** What one of a supplier's conditions adds to its items' steady cost, a year. */
export interface ConditionCost {
  amount: number;
  /** The amount is larger than the noise of the simulation and of the sample. */
  isMeasurable: boolean;
}

/** Each part is set only where the supplier has that condition. */
export interface SupplierCosts {
  lateness?: ConditionCost;
  /** Against ordering in every period, before the cost of the purchase orders. */
  calendar?: ConditionCost;
  orderInterval?: OrderInterval;
  itemCount: number;
  /** Fewer than `itemCount` where the figures are scaled up from a sample. */
  sampledCount: number;
  /** Items that are left out, because no rule keeps up with their demand. */
  uncostedCount: number;
}

/** What a planner takes to a supplier: the yearly cost of its lateness, and of its calendar. */
export async function supplierCosts(
  sample: CostedSample,
  question: IntervalQuestion & Pick<SupplierCosts, 'itemCount' | 'uncostedCount'>,
  wanted: 'all' | 'interval' = 'all',
): Promise<SupplierCosts> {
  const periods = PERIODS_PER_YEAR[question.period];
  const any = (test: (supply: Supply) => boolean): boolean =>
    sample.items.some(({ item: { problem, source } }) => problem[source] && test(problem[source]));
  let uncosted = 0;
  async function costOf(without: TermsChange): Promise<ConditionCost> {
    const { amount, noise, uncostedCount } = await costChangeOf(sample, without);
    uncosted = Math.max(uncosted, uncostedCount);
    return { amount: -amount * periods, isMeasurable: Math.abs(amount) > noise };
  }

  const costs: Pick<SupplierCosts, 'lateness' | 'calendar' | 'orderInterval'> = {};
  const hasCalendar = any(({ orderEvery = 1 }) => orderEvery > 1);
  if (wanted === 'all' && any(({ delayPmf }) => isEverLate(delayPmf))) {
    costs.lateness = await costOf({ punctual: true });
  }
  if (wanted === 'all' && hasCalendar) costs.calendar = await costOf({ orderEvery: 1 });
  if (sample.items.length > 0 && (hasCalendar || question.orderCost > 0)) {
    const { uncostedCount, ...orderInterval } = await compareIntervals(sample, question);
    costs.orderInterval = orderInterval;
    uncosted = Math.max(uncosted, uncostedCount);
  }
  return {
    ...costs,
    itemCount: question.itemCount,
    sampledCount: sample.items.length,
    uncostedCount: question.uncostedCount + uncosted,
  };
}
