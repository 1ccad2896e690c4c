import { clamp } from '../../basics/numbers.ts';
import { belowConvexMinimum } from '../../numerics/convex-minimum.ts';
import { greatestCommonDivisor } from '../../numerics/lattice-distribution.ts';
import { cheapestOnLine } from '../../numerics/line-search.ts';
import { cycleCost, type MainOrder } from './calendar-cycle.ts';
import { headStart, withTopUps, type CycleTerms } from './cycle-terms.ts';
import { affordableTrials, MOST_WORK, workOfStage } from './cycle-work.ts';
import { Cycle, type Split } from './cycle.ts';
import type { DemandLattice } from './demand-lattice.ts';
import { goodSplit } from './split-search.ts';

const PUNCTUAL: MainOrder = { size: 0, side: 'below' };
/** With late deliveries the main order needs so many points, for a lattice at most so many times finer. */
const LATE = { points: 48, mostParts: 8, sizesTried: 6, passes: 24 };
/** Covers what the polylines' tails take off a value that must not be too low. */
const TAIL_MARGIN = 1e-6;

/**
 * A cost a period that no policy can beat under the main supplier's calendar and delays: the least cost
 * of one cycle, where cycles share the cost of the top-ups (see docs/method.md).
 */
export function calendarBound(terms: CycleTerms, lattice: DemandLattice): number {
  // With delays the argument needs costs that are convex in the main order.
  const cycle = affordable(terms.main.longestDelay > 0 ? withPlainTopUps(terms) : terms, lattice);
  if (!cycle) return 0;
  const { main, topUp } = cycle.terms;
  const isLate = main.longestDelay > 0;
  const rough = new Cycle(cycle.terms, cycle.lattice.rough());
  const search = {
    discounts: isLate || main.capacity < demandOfCycle(cycle) * cycle.lattice.unit,

    mostTrials: affordableTrials(workOf(rough) * (isLate && topUp ? LATE.sizesTried : 1)),
  };
  if (!isLate) {
    const split = goodSplit(cycle.terms, (trial) => punctualBound(rough, trial), search);
    return punctualBound(cycle, split);
  }
  if (!topUp) {
    const split = goodSplit(cycle.terms, () => 0, search);
    return costOf(cycle, split, { size: demandOfCycle(cycle), side: 'below' });
  }
  let share = 0.9;
  const roughBound = (split: Split): number => {
    const cheapest = cheapestSize(rough, split, share);
    share = cheapest.share;
    return cheapest.cost;
  };
  const split = goodSplit(cycle.terms, roughBound, search);
  if (search.mostTrials >= 1) roughBound(split);
  return lateBound(cycle, split, share);
}

/** The main order's size only counts in the bill, which is linear in it. */
function punctualBound(cycle: Cycle, split: Split): number {
  const bill = Math.min(billOf(cycle, split, largestOrder(cycle)), billOf(cycle, split, 0));
  return stockAndTopUps(cycle, split, PUNCTUAL) + bill;
}

/** The least cost over the mean main order, in which it is convex. That is near a `share` of the largest. */
function lateBound(cycle: Cycle, split: Split, share: number): number {
  const { orderEvery, longestDelay } = cycle.terms.main;
  const largest = largestOrder(cycle);
  const isExact = orderEvery === 1 || longestDelay <= orderEvery;
  const at = (size: number): { below: number; above: number } => {
    const below = costOf(cycle, split, { size, side: 'below' });
    const above =
      isExact && Number.isInteger(size) ? below : costOf(cycle, split, { size, side: 'above' });
    return { below, above: above * (1 + TAIL_MARGIN) };
  };
  const stride = Math.ceil(largest / 16);
  const near = [-1, 0, 1].map((side) => Math.round(share * largest) + side * stride);
  const between = near.filter((size) => size > 0 && size < largest - 0.5);
  return belowConvexMinimum(at, [0, ...(between.length > 0 ? between : [largest / 2]), largest]);
}

function cheapestSize(cycle: Cycle, split: Split, start: number): { share: number; cost: number } {
  const parts = 32;
  return cheapestOnLine(
    (part) => ({
      share: part / parts,
      cost: costOf(cycle, split, { size: (largestOrder(cycle) * part) / parts, side: 'above' }),
    }),
    { low: 0, high: parts, start: start * parts, stride: 2, tolerance: 2e-3 },
  );
}

function costOf(cycle: Cycle, split: Split, order: MainOrder): number {
  return stockAndTopUps(cycle, split, order) + billOf(cycle, split, order.size);
}

/**
 * Money a period. Successive cycles meet the top-ups' calendar at phases that differ by a multiple of the
 * two intervals' common divisor. Which phases those are is unknown, so the cheapest set counts.
 */
function stockAndTopUps(cycle: Cycle, split: Split, order: MainOrder): number {
  const { main, topUp } = cycle.terms;
  const phases = topUp?.orderEvery ?? 1;
  const sets = new Array<number>(greatestCommonDivisor(main.orderEvery, phases)).fill(0);
  for (let phase = 0; phase < phases; phase++)
    sets[phase % sets.length] += cycleCost(cycle, split, phase, order);
  return (cycle.lattice.unit * Math.min(...sets) * sets.length) / (phases * main.orderEvery);
}

/** The premiums a period that the cycles have not charged, with main orders of this mean size. */
function billOf(cycle: Cycle, split: Split, size: number): number {
  const { main, topUp } = cycle.terms;
  const toppedUp = demandOfCycle(cycle) - size;
  const left = topUp ? topUp.price - split.price : main.price;
  return (cycle.lattice.unit * (main.price * size + left * toppedUp)) / main.orderEvery;
}

function demandOfCycle({ terms, lattice }: Cycle): number {
  return terms.main.orderEvery * lattice.mean;
}

function largestOrder(cycle: Cycle): number {
  return Math.min(demandOfCycle(cycle), cycle.terms.main.capacity / cycle.lattice.unit);
}

/** The problem itself or, where that would take too long, a simpler one that costs no more. */
function affordable(terms: CycleTerms, lattice: DemandLattice): Cycle | undefined {
  const { orderEvery, longestDelay } = terms.main;
  const finer = (coarse: DemandLattice): DemandLattice =>
    coarse.divided(
      longestDelay > 0
        ? clamp(Math.floor(LATE.points / (orderEvery * coarse.mean)), 1, LATE.mostParts)
        : 1,
    );
  const choices = [
    new Cycle(terms, finer(lattice)),
    new Cycle(withTopUps(terms, { orderEvery: 1 }), lattice),
    new Cycle(withTopUps(terms, { orderCost: 0 }), finer(lattice.levelled())),
    new Cycle(withPlainTopUps(terms), lattice.levelled()),
  ];
  const passes = longestDelay > 0 && terms.topUp ? LATE.passes : 1;
  return choices.find((cycle) => passes * workOf(cycle) <= MOST_WORK.bound);
}

function workOf({ terms, lattice }: Cycle): number {
  const { orderEvery } = terms.main;
  const stages = (Math.max(headStart(terms), 0) + orderEvery) * (terms.topUp?.orderEvery ?? 1);
  return stages * workOfStage(terms, lattice, orderEvery);
}

function withPlainTopUps(terms: CycleTerms): CycleTerms {
  return withTopUps(terms, { orderEvery: 1, orderCost: 0 });
}
