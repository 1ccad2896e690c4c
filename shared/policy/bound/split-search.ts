import type { SearchRange } from '../../numerics/line-search.ts';
import { cheapestOnLattice } from '../../numerics/pattern-search.ts';
import { hasRestrictedTopUps, headStart, type CycleTerms } from './cycle-terms.ts';
import type { Split } from './cycle.ts';

/** Each setting of a split is a whole number, with so many to a doubling, or to a share of 1. */
const IN_A_DOUBLING = 16;
const IN_A_WHOLE = 256;
const TOLERANCE = 5e-4;

const ODDS: SearchRange = { low: -160, high: 160, start: 0, stride: 12 };
const FADING: SearchRange = { low: -80, high: 80, start: 8, stride: 8 };
const TILT: SearchRange = { low: 0, high: IN_A_WHOLE, start: 96, stride: 96, finest: 32 };
const WEIGHT: SearchRange = { low: 0, high: 128, start: 16, stride: 16, finest: 4 };
const DISCOUNT: SearchRange = { low: 0, high: IN_A_WHOLE, start: 0, stride: 32 };
const AS_SHORTAGE: SearchRange = { low: -IN_A_WHOLE, high: 0, start: 0, stride: 64 };
const AS_TOP_UP: SearchRange = { low: -IN_A_WHOLE, high: IN_A_WHOLE, start: 128, stride: 64 };
const UNUSED: SearchRange = { low: 0, high: 0, start: 0, stride: 1 };

export interface SplitSearch {
  /** The usual periods in a cycle. Unset where the calendar fixes them. */
  length?: number;
  /** Whether top-ups must also make up for the main supplier's limits, so that they may be charged less. */
  discounts?: boolean;
  mostTrials: number;
}

/** A split with a high bound. The search need not find the best, as every split is valid. */
export function goodSplit(
  terms: CycleTerms,
  boundAt: (split: Split) => number,
  { length, discounts = false, mostTrials }: SplitSearch,
): Split {
  const { main, topUp, losesSales, sharedBy, shortageCost } = terms;
  const lead = headStart(terms);
  const premium = Math.max((topUp?.price ?? 0) - main.price, 0);
  const usualOdds = lead / (2 * (length ?? main.orderEvery) ** 2);
  const splitAt = ([odds, fading, tilt, weight, discount, asTopUp]: readonly number[]): Split => {
    const price = premium * (1 - discount / IN_A_WHOLE);
    const shareBy = shares(terms, usualOdds * factorOf(odds), factorOf(fading), tilt / IN_A_WHOLE);
    // At its lowest this makes raising the position free.
    const shareAsTopUp = (asTopUp / IN_A_WHOLE) * (asTopUp < 0 ? price / shortageCost : 1);
    return { price, shareBy, lastWeight: factorOf(weight), shareAsTopUp };
  };
  const isShared = premium > 0 || hasRestrictedTopUps(terms);
  const isTimed = losesSales && topUp !== undefined && topUp.leadTime >= 0;
  const ranges = [
    searchedIf(isShared && lead > 1, ODDS),
    searchedIf(isShared && lead > 2, FADING),
    searchedIf(isShared && lead > main.orderEvery + 1 && main.orderEvery > 1, TILT),
    sharedBy > 1 && main.orderEvery > 1 && length === undefined ? WEIGHT : UNUSED,
    searchedIf(discounts && premium > 0, DISCOUNT),
    isTimed && hasRestrictedTopUps(terms)
      ? AS_TOP_UP
      : searchedIf(isTimed && premium > 0, AS_SHORTAGE),
  ];
  if (mostTrials < 2 || ranges.every(({ low, high }) => low === high))
    return splitAt(ranges.map(({ start }) => start));
  let trials = 0;
  const costAt = (points: readonly number[]): number =>
    trials++ < mostTrials ? 1 / Math.max(boundAt(splitAt(points)), 1e-100) : Infinity;
  return splitAt(cheapestOnLattice(costAt, ranges, TOLERANCE).points);
}

/**
 * A cycle and later ones pay for the last top-up before it at these `odds`, and for earlier ones less, by
 * the power `fading`. The best shares fall in steps from one order interval to the next, each with some `tilt`.
 */
function shares(terms: CycleTerms, odds: number, fading: number, tilt: number): Split['shareBy'] {
  const lead = headStart(terms);
  return (stage) => {
    if (stage >= 0) return 1;
    if (-stage >= lead) return 0;
    const before = -stage - 1;
    const distance = before - (1 - tilt) * (before % terms.main.orderEvery);
    return (odds / (1 + odds)) * (1 - distance / (lead - 1)) ** fading;
  };
}

function factorOf(setting: number): number {
  return 2 ** (setting / IN_A_DOUBLING);
}

function searchedIf(matters: boolean, range: SearchRange): SearchRange {
  return matters ? range : { ...range, low: range.start, high: range.start };
}
