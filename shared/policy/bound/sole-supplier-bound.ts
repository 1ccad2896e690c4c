import { sum } from '../../basics/numbers.ts';
import { leastOf } from '../../numerics/polyline.ts';
import type { CycleTerms, MainTerms } from './cycle-terms.ts';
import type { DemandLattice } from './demand-lattice.ts';
import { bestReview } from './review-cost.ts';

/** A period that an order covers less often than this is left out. */
const RARELY = 1e-7;

/**
 * A cost a period that no policy can beat with one supplier and backorders. It is the optimum, lots and
 * capacity aside, where orders cannot overtake (see docs/method.md).
 */
export function soleSupplierBound(terms: CycleTerms, lattice: DemandLattice): number {
  const { main, holdingCost, shortageCost: backorderCost } = terms;
  const covers = coversOf(main);
  const covered = sum(covers);
  if (covered === 0) return 0;
  const leastCost =
    lattice.unit * leastOf(lattice.stockCost(main.leadTime + 1, holdingCost, backorderCost));
  const bill = main.price * lattice.mean * lattice.unit;
  // A lower order cost can only help, and has shorter lots.
  for (let { orderCost } = main; ; orderCost /= 16) {
    const best = bestReview({ ...main, orderCost, holdingCost, backorderCost, covers }, lattice);
    if (best) return bill + (best.cost + (main.orderEvery - covered) * leastCost) / main.orderEvery;
  }
}

/** For each period from its due date, the chance that an order and all before it are in, and none after. */
function coversOf({ leadTime, orderEvery, longestDelay, delayedBy }: MainTerms): number[] {
  return Array.from({ length: orderEvery + longestDelay }, (_, period) => {
    let chance = 1 - delayedBy(period + 1);
    for (let later = orderEvery; later <= period; later += orderEvery)
      chance *= delayedBy(period - later + 1);
    // An older order may be known to be overdue, so take that worst case.
    for (let age = orderEvery; period + age < longestDelay; age += orderEvery)
      chance *= 1 - delayedBy(period + age + 1) / delayedBy(age - leadTime);
    return chance > RARELY ? chance : 0;
  });
}
