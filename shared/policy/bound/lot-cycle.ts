import {
  afterDemand,
  FLAT,
  lastOf,
  leastOf,
  lowerOf,
  raised,
  valueAt,
  weightedSum,
  type Polyline,
} from '../../numerics/polyline.ts';
import { addLaterReviews } from '../../numerics/reorder-cycle.ts';
import type { Cycle, Split } from './cycle.ts';

/** No cycle's expected cost, less `rate` for each of its periods, is below `surplus`. */
export interface Trial {
  rate: number;
  surplus: number;
}

const MOST_ROUNDS = 6;
/** Rounds end once the rate has to be lowered by less than this share. */
const SETTLED = 3e-4;
/** A table reaches so many standard deviations beyond the positions at which waiting pays. */
const SDS_BEYOND = 4;
const SPARE_POINTS = 16;

/**
 * Tries a cost a period against cycles that end when the planner chooses to order again. Money is divided
 * by the lattice's unit. The rate that comes back is lower where the one asked for could not be proved.
 */
export function lotCycleTrials(cycle: Cycle, split: Split): (rate: number) => Trial {
  const { orderEvery, orderCost } = cycle.terms.main;
  const lead = -cycle.firstStage;
  /** The value so many periods after the main order, from that some `periods` later. */
  function earlier(
    later: Polyline | undefined,
    time: number,
    periods: number,
    length: number,
  ): Polyline {
    let value = later;
    for (let stage = time - lead + periods - 1; stage >= time - lead; stage--) {
      const placed = cycle.withCost(stage, value, cycle.stockCost(stage, split));
      value = cycle.withTopUp(stage, placed, split, length);
    }
    return value ?? FLAT;
  }
  // From this review on, they are all alike.
  const steady = Math.max(Math.ceil(lead / orderEvery), 1);
  const ordering = Array.from({ length: steady }, (_, k) => {
    const length = (k + 1) * orderEvery;
    return earlier(undefined, length, lead, length);
  });
  const waiting = (later: Polyline, review: number, rate: number): Polyline =>
    raised(earlier(later, review * orderEvery, orderEvery, Infinity), -rate * orderEvery);
  const last = ordering[steady - 1];
  const gainOf = (value: Polyline): Polyline => weightedSum(waiting(value, steady, 0), 1, last, -1);
  const firstGain = gainOf(last);

  return (rate) => {
    const allowed = rate * orderEvery;
    let [saving, gain] = [FLAT, firstGain];
    let best = { value: last, miss: Math.max(allowed - leastOf(gain), 0) };
    for (let round = 0; round < MOST_ROUNDS && best.miss > SETTLED * allowed; round++) {
      saving = savingByWaiting(cycle, raised(gain, -allowed), saving, firstGain.first);
      const value = weightedSum(last, 1, saving, 1);
      gain = gainOf(value);
      // By how much the value breaks the Bellman inequality. The rate makes up for that.
      const miss = Math.max(allowed - leastOf(weightedSum(gain, 1, saving, -1)), 0);
      if (miss < best.miss) best = { value, miss };
    }
    const proved = rate - best.miss / orderEvery;
    let { value } = best;
    for (let review = steady - 1; review > 0; review--)
      value = lowerOf(ordering[review - 1], waiting(value, review, proved));
    const surplus = orderCost / cycle.lattice.unit + leastOf(waiting(value, 0, proved));
    return { rate: proved, surplus };
  };
}

/**
 * A better guess at the value of a review less that of ordering there. `excess` is what waiting for one
 * review costs above ordering, given the guess `before`. The first guess is straight left of `bend`.
 */
function savingByWaiting(cycle: Cycle, excess: Polyline, before: Polyline, bend: number): Polyline {
  const { lattice, terms } = cycle;
  const { leadTime, orderEvery } = terms.main;
  const demand = lattice.distributionOver(orderEvery);
  const own = before === FLAT ? excess : weightedSum(excess, 1, afterDemand(before, demand), -1);
  let last = Math.max(lastOf(own), bend);
  while (valueAt(own, last) < 0) last++;
  while (last > own.first && valueAt(own, last) >= 0) last--;
  let first = 2 * Math.min(bend, last) - last - SPARE_POINTS;
  while (first < last && valueAt(own, first) >= 0) first++;

  const spread = SDS_BEYOND * lattice.sd * Math.sqrt(leadTime + orderEvery);
  const savings = new Float64Array(last - first + Math.ceil(spread + lattice.mean) + 3);
  for (let k = 1; k < savings.length; k++) savings[k] = valueAt(own, first - 1 + k);
  addLaterReviews(savings, demand, 0);
  return { first: first - 1, values: savings, leftRise: 0, rightRise: 0 };
}
