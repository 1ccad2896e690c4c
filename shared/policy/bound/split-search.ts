import type { SearchRange } from '../../numerics/line-search.ts';
import { cheapestOnLattice } from '../../numerics/pattern-search.ts';
import { hasRestrictedTopUps, headStart, type CycleTerms } from './cycle-terms.ts';
import type { Split } from './cycle.ts';

/** Each setting of a split is a whole number, with so many to a doubling, or to the whole of a price. */
const IN_A_DOUBLING = 16;
const IN_A_PRICE = 256;
const TOLERANCE = 5e-4;

const SHAPE: SearchRange = { low: -80, high: 80, start: 0, stride: 8 };
const WEIGHT: SearchRange = { low: 0, high: 128, start: 16, stride: 16, finest: 4 };
const DISCOUNT: SearchRange = { low: 0, high: IN_A_PRICE, start: 0, stride: 32 };
const AS_TOP_UP: SearchRange = { low: 0, high: IN_A_PRICE, start: IN_A_PRICE / 2, stride: 64 };
const FIXED: SearchRange = { low: 0, high: 0, start: 0, stride: 1 };

export interface SplitSearch {
  /** Whether top-ups must also make up for the main supplier's limits, so that they may be charged less. */
  discounts: boolean;
  weighsLast: boolean;
  mostTrials: number;
}

/** A split with a high bound. The search need not find the best, as every split is valid. */
export function goodSplit(
  terms: CycleTerms,
  boundAt: (split: Split) => number,
  { discounts, weighsLast, mostTrials }: SplitSearch,
): Split {
  const lead = headStart(terms);
  const premium = Math.max((terms.topUp?.price ?? 0) - terms.main.price, 0);
  const isShared = premium > 0 || hasRestrictedTopUps(terms);
  const splitAt = ([early, late, weight, discount, asTopUp]: readonly number[]): Split => {
    const [inner, outer] = [2 ** (late / IN_A_DOUBLING - 0.5), 2 ** (early / IN_A_DOUBLING)];
    return {
      price: premium * (1 - discount / IN_A_PRICE),
      shareBy: (stage) =>
        stage >= 0 ? 1 : -stage >= lead ? 0 : (1 - (-stage / lead) ** inner) ** outer,
      lastWeight: 2 ** (weight / IN_A_DOUBLING),
      shareAsTopUp: asTopUp / IN_A_PRICE,
    };
  };
  const ranges = [
    isShared && lead > 1 ? SHAPE : FIXED,
    isShared && lead > 2 ? SHAPE : FIXED,
    weighsLast ? WEIGHT : FIXED,
    discounts && premium > 0 ? DISCOUNT : FIXED,
    terms.losesSales && hasRestrictedTopUps(terms) ? AS_TOP_UP : FIXED,
  ];
  if (mostTrials < 2 || ranges.every((range) => range === FIXED))
    return splitAt(ranges.map(({ start }) => start));
  let trials = 0;
  const costAt = (points: readonly number[]): number =>
    trials++ < mostTrials ? 1 / Math.max(boundAt(splitAt(points)), 1e-100) : Infinity;
  return splitAt(cheapestOnLattice(costAt, ranges, TOLERANCE).points);
}
