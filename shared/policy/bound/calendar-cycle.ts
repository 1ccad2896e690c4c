import { leastOf, shifted, weightedSum, type Polyline } from '../../numerics/polyline.ts';
import type { Cycle, Split } from './cycle.ts';

/** The mean main order in points, and on which side of the true cost to err where that is not whole. */
export interface MainOrder {
  size: number;
  side: 'below' | 'above';
}

/** An older order that is late less often than this counts by its mean. */
const RARELY = 1e-4;

/** The least cost of one cycle of the calendar, with top-ups at the stages that are `phase` on theirs. */
export function cycleCost(cycle: Cycle, split: Split, phase: number, order: MainOrder): number {
  const { main, topUp } = cycle.terms;
  const { orderEvery: length, delayedBy } = main;
  // The values with the main order known to have arrived, and not known to have.
  let arrived: Polyline | undefined;
  let awaited: Polyline | undefined;
  for (let stage = length - 1; stage >= cycle.firstStage; stage--) {
    const overdue = cycle.timeOf(stage) - main.leadTime;
    const stillOut = delayedBy(overdue);
    if (arrived && stillOut > 0) {
      const share = delayedBy(cycle.timeOf(stage + 1) - main.leadTime) / stillOut;
      awaited = awaited ? weightedSum(awaited, share, arrived, 1 - share) : arrived;
    }
    const isOpen = (stage - phase) % (topUp?.orderEvery ?? 1) === 0;
    const earlier = (later: Polyline | undefined, cost: Polyline | undefined): Polyline => {
      const value = cycle.withTopUp(
        stage,
        cycle.withCost(stage, later, cost),
        split,
        length,
        isOpen,
      );
      return length === 1 ? beforeNews(cycle, stage, value, order) : value;
    };
    const stockCost = cycle.stockCost(stage, split);
    const cost = stockCost && withOlderOrders(cycle, stage, stockCost, order);
    arrived = overdue > 0 ? earlier(arrived, cost) : undefined;
    if (stillOut > 0)
      awaited = earlier(awaited, cost && mixed(cost, delayedBy(stage + 1) / stillOut, order));
  }
  return awaited ? leastOf(awaited) : 0;
}

/** An older order may be missing. If it is not yet due nobody knows, and otherwise its mean counts. */
function withOlderOrders(
  cycle: Cycle,
  stage: number,
  stockCost: Polyline,
  order: MainOrder,
): Polyline {
  const { leadTime, orderEvery, delayedBy } = cycle.terms.main;
  let [cost, missing] = [stockCost, 0];
  for (let age = orderEvery; delayedBy(stage + age + 1) > 0; age += orderEvery) {
    const chance = delayedBy(stage + age + 1);
    if (leadTime - age >= cycle.timeOf(stage) && chance > RARELY) cost = mixed(cost, chance, order);
    else missing += chance;
  }
  // In a cycle of one period, a certain shortfall only moves the best starting position.
  return orderEvery > 1 ? shifted(cost, missing * order.size, order.side) : cost;
}

/** In a cycle of one period, the planner is told on an older order's due date whether it will be missing. */
function beforeNews(cycle: Cycle, stage: number, value: Polyline, order: MainOrder): Polyline {
  const { leadTime, delayedBy } = cycle.terms.main;
  const age = leadTime + 1 - cycle.timeOf(stage);
  const chance = stage > cycle.firstStage && age > 0 ? delayedBy(age + 1) : 0;
  return chance > RARELY ? mixed(value, chance, order) : value;
}

/** The mean value where a main order is missing with this chance. */
function mixed(value: Polyline, chance: number, { size, side }: MainOrder): Polyline {
  return chance > 0 ? weightedSum(value, 1 - chance, shifted(value, size, side), chance) : value;
}
