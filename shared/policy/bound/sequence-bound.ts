import { greatestCommonDivisor } from '../../numerics/lattice-distribution.ts';
import {
  afterDemand,
  afterTopUp,
  FLAT,
  leastOf,
  raised,
  valueAt,
  weightedSum,
  type Polyline,
} from '../../numerics/polyline.ts';
import type { CycleTerms, Terms } from './cycle-terms.ts';
import { MOST_WORK } from './cycle-work.ts';
import type { DemandLattice } from './demand-lattice.ts';

const TOLERANCE = 1e-3;
const MOST_LAPS = 100;
/** With fewer laps than this the values are too far from settled to be of use. */
const FEWEST_LAPS = 3;
/** The share of a lap's change that is kept where lots could keep the values from settling. */
const DAMPING = 0.7;

/** What happens to the position, in the order of the due dates. */
type Event =
  | { kind: 'demand'; periods: number }
  | { kind: 'order'; supplier: Terms }
  | { kind: 'cost'; periods: number };

/**
 * A cost a period that no policy can beat under backorders, with a fast supplier who has a calendar. Each
 * slow order may be decided as late as any fast order that arrives before it. One position then says
 * all, and value iteration over the calendars' common period gives the bound (see docs/method.md).
 */
export function sequenceBound(terms: CycleTerms, lattice: DemandLattice): number {
  const { main: fast, topUp: slow } = terms;
  if (!slow) return 0;
  const phases = greatestCommonDivisor(fast.orderEvery, slow.orderEvery);
  const length = (fast.orderEvery * slow.orderEvery) / phases;
  const longest =
    Math.max(fast.leadTime, slow.leadTime) + Math.max(fast.orderEvery, slow.orderEvery);
  const orderCost = Math.max(fast.orderCost, slow.orderCost) / lattice.unit;
  const lot = Math.ceil(2 * Math.sqrt((orderCost * lattice.mean) / terms.holdingCost));
  const { table, least } = lattice.over(longest);
  const highest = least + table.highest + lot;
  const points = highest - fast.leadTime * lattice.period.lowest + lot;
  const work = phases * length * points * (lattice.period.weights.length + 20);
  const laps = Math.min(MOST_WORK.search / work, MOST_LAPS);
  if (laps < FEWEST_LAPS) return 0;

  let bound = Infinity;
  for (let phase = 0; phase < phases; phase++) {
    const lap = lapOf(eventsOf(fast, slow, phase, length), terms, lattice, points);
    bound = Math.min(bound, leastGain(lap, highest, laps, orderCost > 0 ? DAMPING : 1));
  }
  return (lattice.unit * bound) / length;
}

/** The slow supplier's orders are due in the periods that are `phase` on its calendar. */
function eventsOf(fast: Terms, slow: Terms, phase: number, length: number): Event[] {
  const events: Event[] = [];
  let known = -Infinity;
  // The first lap only settles how much is known at the start of the second.
  for (let period = -length; period < length; period++) {
    if (period === 0) events.length = 0;
    const due = [
      ...((period - phase) % slow.orderEvery === 0 ? [slow] : []),
      ...(period % fast.orderEvery === 0 ? [fast] : []),
    ];
    for (const supplier of due) {
      const placed = period - supplier.leadTime;
      if (placed > known) events.push({ kind: 'demand', periods: placed - known });
      known = Math.max(known, placed);
      events.push({ kind: 'order', supplier });
    }
    events.push({ kind: 'cost', periods: period + 1 - known });
  }
  return events;
}

/** The value before all the events, from that after them. */
function lapOf(
  events: Event[],
  { holdingCost, shortageCost }: CycleTerms,
  lattice: DemandLattice,
  mostPoints: number,
): (value: Polyline) => Polyline {
  const steps = events.map((event): ((value: Polyline) => Polyline) => {
    if (event.kind === 'demand')
      return (value) => afterDemand(value, lattice.distributionOver(event.periods));
    if (event.kind === 'order') {
      const { price, orderCost } = event.supplier;
      return (value) => afterTopUp(value, price, orderCost / lattice.unit, mostPoints);
    }
    const cost = lattice.stockCost(event.periods, holdingCost, shortageCost);
    return (value) => weightedSum(value, 1, cost, 1);
  });
  return (value) => steps.reduceRight((later, step) => step(later), value);
}

/** Whatever the values, no policy's cost a lap is below the least that a lap adds to them (Odoni, 1969). */
function leastGain(
  lap: (value: Polyline) => Polyline,
  highest: number,
  laps: number,
  share: number,
): number {
  let [value, bound] = [FLAT, 0];
  for (let count = 1; count <= laps; count++) {
    const next = lap(value);
    const change = weightedSum(next, 1, value, -1);
    const gain = leastOf(change);
    bound = Math.max(bound, gain);
    const cheapest = next.first + next.values.indexOf(leastOf(next));
    if (count >= FEWEST_LAPS && valueAt(change, cheapest) - gain <= TOLERANCE * gain) break;
    value = levelFrom(raised(weightedSum(value, 1, change, share), -gain), highest);
  }
  return bound;
}

/** Stock above the highest position worth having would take ever more laps to settle. */
function levelFrom({ first, values, leftRise }: Polyline, highest: number): Polyline {
  return {
    first,
    values: values.subarray(0, Math.max(highest - first, 0) + 1),
    leftRise,
    rightRise: 0,
  };
}
