import { positive } from '../../../basics/numbers.ts';
import { normalQuantile, positivePartMoments } from '../../../demand/distributions/normal.ts';
import { losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import { coveringOrder, lotsOf, type Lots } from '../../../supply/lots.ts';
import { premiumOf, rolesOf, SOURCES, type Source } from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';
import { floorUnits } from '../floor.ts';
import type { TypedTarget } from '../service-promise.ts';
import type { Deliveries } from './deliveries.ts';

// The shortage cost that a target implies is right for steady demand only, and may be less than the
// premium. So for known demand the target is a constraint, on the last order that can arrive in time.

/** What an order must bring the inventory position up to, whatever that costs. */
export interface Commitment {
  source: Source;
  lots: Lots;
  cause: 'booking' | 'peak' | 'refill';
  /** The position counts the orders that are due within so many periods. */
  horizon: number;
  leadTime: number;
  level: number;
  /** The level for the periods from the order's arrival on. Demand lost before that is not bought. */
  levelOnArrival: number;
  /** No order is placed only for a shortfall as small as this. */
  tolerance: number;
  most: number;
  /** Positions are measured from the floor, which may be sold to keep a commitment. */
  floor: number;
}

/** A period with demand that must be met. */
interface Need {
  cause: Commitment['cause'];
  period: number;
  /** The last period whose plan still knows of it. */
  knownUntil: number;
  most: number;
}

/** Known demand is a peak from this many times the product's forecast. */
const PEAK = 1.1;
/** Customer orders are covered with at least this chance, however low the target. */
const BOOKING_CHANCE = 0.95;

/** For each period of a future, the cheaper supplier's first. None unless a target is typed. */
export function commitmentsOf(decision: Decision, deliveries: Deliveries[]): Commitment[][] {
  const { target, problem, dates, demand } = decision;
  const commitments = deliveries.map((): Commitment[] => []);
  if (!target || decision.isPinned || (!demand.isInformed && demand.overdue === 0))
    return commitments;
  const orders = deliveries.flatMap((period, ahead) =>
    SOURCES.flatMap((source) => {
      const [supply, delivery] = [decision.supplies[source], period[source]];
      if (!supply || !delivery || (ahead === 0 && !dates.takesOrder(source))) return [];
      const lots = lotsOf(supply, problem.demand.wholeUnits);
      return { source, lots, ahead, dueIn: delivery.dueIn };
    }),
  );
  const floor = floorUnits(decision.floor);

  for (const need of needsOf(decision, deliveries.length)) {
    const { cause, period, knownUntil, most } = need;
    const inTime = orders.filter(({ ahead, dueIn }) => dueIn <= period && ahead <= knownUntil);
    // From the last order back, for as long as the later ones' capacity leaves something to do.
    for (let ahead = inTime.at(-1)?.ahead ?? -1, later = 0; ahead >= 0; ahead--) {
      const placed = inTime.filter((order) => order.ahead === ahead);
      for (const { source, lots, dueIn } of placed) {
        const [level, onArrival] = [ahead, dueIn].map(
          (from) => levelFor(decision, target, need, from) - later,
        );
        if (onArrival <= 0 && later > 0) continue;
        const served = { booking: 0, peak: decision.meanAt(period), refill: level }[cause];
        commitments[ahead].push({
          source,
          lots,
          cause,
          horizon: period - ahead,
          leadTime: dueIn - ahead,
          level,
          levelOnArrival: losesSales(problem) && dueIn > ahead ? onArrival : Infinity,
          tolerance: (1 - target.share) * served,
          most,
          floor,
        });
      }
      for (const { lots } of placed) later += lots.largest;
      if (later === Infinity) break;
    }
  }
  for (const period of commitments)
    period.sort((a, b) => premiumOf(problem, a.source) - premiumOf(problem, b.source));
  return commitments;
}

/**
 * An order of `ordered`, raised as far as the commitment asks and `room` allows. `position` includes
 * it, and `before` counts only what is due before it.
 */
export function committedOrder(
  { lots, level, levelOnArrival, tolerance, most, floor }: Commitment,
  position: number,
  before: number,
  ordered: number,
  room = lots.largest,
): number {
  const shortfall = Math.min(level, levelOnArrival + positive(before + floor)) - position - floor;
  if (shortfall <= (ordered > 0 ? 0 : tolerance) + 1e-9 * Math.abs(level)) return ordered;
  return Math.max(ordered, coveringOrder(Math.min(ordered + shortfall, most), lots, room));
}

/** Bookings, peaks, and the periods after a peak whose stock it has taken. */
function needsOf(decision: Decision, periods: number): Need[] {
  const { demand, problem, dates } = decision;
  const { fast, slow } = rolesOf(problem);
  const gapEnd = problem[slow] && problem[fast] ? dates.firstArrival(slow) : 0;
  const needs: Need[] = [];
  let [taken, lastPeak] = [demand.overdue, 0];
  for (let period = 0; period < periods; period++) {
    const own = { period, knownUntil: period, most: Infinity };
    const [mean, usual] = [decision.meanAt(period), demand.model.baselineAt(period)];
    if (demand.bookedAt(period) > 0) needs.push({ ...own, cause: 'booking' });
    if (demand.statedOver(period, 1) > 0 && mean > PEAK * usual) {
      needs.push({ ...own, cause: 'peak' });
      [taken, lastPeak] = [taken + mean - usual, period];
    } else if (taken > 0 && period < gapEnd) {
      // Once the peak has passed, a plan tops up only where that pays.
      const owedFor = losesSales(problem) ? 1 : gapEnd - lastPeak - dates.firstArrival(fast);
      if (shortageCostOf(problem) * owedFor <= premiumOf(problem, fast))
        needs.push({ period, cause: 'refill', knownUntil: lastPeak, most: taken });
    }
  }
  return needs;
}

/** The stock that meets the need and all demand from period `from` until then. Demand is taken as normal. */
function levelFor(
  decision: Decision,
  { measure, share }: TypedTarget,
  { cause, period }: Need,
  from: number,
): number {
  if (cause === 'booking') {
    const { mean, variance } = decision.demandOver(from, period - from);
    const safetyFactor = normalQuantile(Math.max(share, BOOKING_CHANCE));
    return mean + safetyFactor * Math.sqrt(variance) + decision.demand.bookedAt(period);
  }
  const { mean, variance } = decision.demandOver(from, period - from + 1);
  if (cause === 'refill' || variance === 0) return mean;
  const sd = Math.sqrt(variance);
  const allowed = (1 - share) * decision.meanAt(period);
  return mean + sd * (measure === 'fillRate' ? factorForLoss(allowed / sd) : normalQuantile(share));
}

/** The safety factor at which a standard normal demand is short by `loss` on average, and at least 0. */
function factorForLoss(loss: number): number {
  let [low, high] = [0, 5];
  while (high - low > 0.01) {
    const z = (low + high) / 2;
    if (positivePartMoments(-z).mean > loss) low = z;
    else high = z;
  }
  return low;
}
