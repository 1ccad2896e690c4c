import { sum } from '../../basics/numbers.ts';
import { scaleUp, type Sampled } from './item-sample.ts';
import { chanceOfAnyOrder } from './order-chance.ts';
import type { SteadyCost, SteadyItem, TermsChange } from './steady-item.ts';

/** A sample of one supplier's items, and the means to cost it under other terms. */
export interface CostedSample {
  items: Sampled<SteadyItem>[];
  /** One for each of `items`. */
  costsUnder(change: TermsChange): Promise<(SteadyCost | null)[]>;
}

/** What other terms would do to all of a supplier's items. Money is a period. */
export interface CostChange {
  /** Above 0 where the other terms cost more. */
  amount: number;
  /** An amount smaller than this cannot be told from none. */
  noise: number;
  /** That anything is ordered on one of the order dates. */
  orderChance: number;
  /** Sampled items that have no steady cost under those terms, and count as unchanged. */
  uncostedCount: number;
}

/** A simpler rule is recommended where it costs up to this share more, which blurs a difference. */
const SIMPLER_RULE_MARGIN = 0.005;

export async function costChangeOf(sample: CostedSample, change: TermsChange): Promise<CostChange> {
  const costs = await sample.costsUnder(change);
  const pairs = sample.items.map(({ item: { planned }, count }, place) => ({
    before: planned,
    after: costs[place] ?? planned,
    count,
  }));
  const { total, standardError } = scaleUp(
    pairs.map(({ before, after, count }) => ({ figure: after.cost - before.cost, count })),
  );
  const changed = pairs.filter(({ before, after }) => before.cost !== after.cost);
  // Items are simulated on the same random numbers, so their errors add up and do not cancel.
  const simulation = sum(
    changed.map(
      ({ before, after, count }) => count * Math.hypot(before.standardError, after.standardError),
    ),
  );
  const margin = SIMPLER_RULE_MARGIN * sum(changed.map(({ before, count }) => count * before.cost));
  return {
    amount: total,
    noise: Math.max(2 * Math.hypot(simulation, standardError), margin),
    orderChance: chanceOfAnyOrder(pairs.map(({ after, count }) => ({ ...after, count }))),
    uncostedCount: costs.filter((cost) => cost === null).length,
  };
}
