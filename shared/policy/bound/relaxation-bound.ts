import { clamp } from '../../basics/numbers.ts';
import { CuttingPlanes, type Plane } from '../../numerics/cutting-planes.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import { likelyShortfall } from '../policies/standing-order.ts';
import { movesWorthMaking, stoppingValue, type StoppingValue } from './stopping-value.ts';

/** The search stops once it is provably within `gap` of the minimum, and leaves out `tails` of W. */
const FINE = { gap: 1e-9, tails: 1e-12 };
const FAST = { gap: 2e-4, tails: 1e-4 };
/** Multiplications: `FINE` is pursued for at least the first figure, and nothing beyond the second. */
const WORK = { least: 1e5, most: 4e8 };
const MOST_PASSES = 60;

/**
 * The minimum, over the mean slow order r and the mean expedited inventory position m, of the convex function
 *
 *     f(r, m) = c(μ − r) + (h + b) E Wₙ(m − Λ) − b(m − E Λ)
 *
 * (see docs/method.md). What is returned is the minimum of planes below f, so it holds wherever
 * the search stops.
 */
export function relaxationBound(model: Model): number {
  const { low, high } = meanSlowOrders(model);
  const billAtSlowPrice = model.premiumOf(model.roles.slow) * model.volume;
  const planes = new CuttingPlanes();
  let point = { x: clamp(firstGuess(model), low, high), y: 0, value: -Infinity };
  let [lowestSeen, work] = [Infinity, 0];
  for (let pass = 1; pass <= MOST_PASSES; pass++) {
    const walk = walkAt(model, point.x, point.y);
    work += walk.work;
    for (const { plane, value } of planesAroundBestPosition(model, walk, point.x)) {
      planes.add(plane);
      lowestSeen = Math.min(lowestSeen, value);
    }
    const shortfall = model.mean - point.x;
    point = planes.lowest(low, high);
    const open = lowestSeen - point.value;
    const scale = Math.abs(lowestSeen + billAtSlowPrice / model.grid.step);
    const { gap } = work < WORK.least ? FINE : precisionOf(model);
    if (open <= gap * scale || work > WORK.most) break;
    // Until the minimum is bracketed the planes point to the ends of the range, so go there by stages.
    const widestRatio = pass < 4 && shortfall > 0 ? 1.4 ** (pass * pass) : 0;
    if (widestRatio > 0)
      point.x = clamp(
        point.x,
        model.mean - shortfall * widestRatio,
        model.mean - shortfall / widestRatio,
      );
  }
  return Math.max(billAtSlowPrice + model.grid.step * point.value, 0);
}

function precisionOf({ grid: { pmf }, leadTimeGap }: Model): typeof FINE {
  const small = pmf.length * leadTimeGap <= 100 || (pmf.length <= 12 && leadTimeGap <= 64);
  return small ? FINE : FAST;
}

/** What the capacities allow, in steps. */
function meanSlowOrders(model: Model): { low: number; high: number } {
  const { roles, volume, grid } = model;
  const capacity = (source: Source): number => model.lots(source).largest;
  const inSteps = (units: number): number => model.mean + (units - volume) / grid.step;
  const low = inSteps(Math.max(volume - capacity(roles.fast), 0));
  const high = inSteps(Math.min(capacity(roles.slow), volume));
  // Below the least demand, a slow unit never adds to stock, and only its price counts.
  if (model.premium <= 0) return { low, high: low };
  return { low: Math.max(low, Math.min(high, 0)), high };
}

function firstGuess(model: Model): number {
  if (model.hasEvidentSupplier) return model.mean;
  // A short lead time lets the slow supplier take a larger share than a standing order could.
  const shortfall = likelyShortfall(model);
  const settling = model.leadTimeGap * (shortfall / model.sd) ** 2;
  return model.mean - (shortfall * settling) / (settling + 0.7);
}

function walkAt(model: Model, drift: number, position: number): StoppingValue {
  const { pmf } = model.grid;
  const moves = movesWorthMaking(model, drift, model.leadTimeGap);
  const giveUpBelow = model.sd * precisionOf(model).tails;
  const stopWithin = giveUpBelow * model.shortageRisk;
  return stoppingValue({ pmf, drift, moves, giveUpBelow, stopWithin }, position);
}

/** The planes that touch f at the two neighbouring positions between which its slope turns. */
function planesAroundBestPosition(
  model: Model,
  walk: StoppingValue,
  drift: number,
): { plane: Plane; value: number }[] {
  const demand = model.demandOver(model.leadTime(model.roles.fast) + 1);
  let [below, above] = [walk.first + demand.lowest - 1, walk.stopsFrom + demand.highest];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (planeAt(model, walk, drift, middle).plane.slopeY < 0) below = middle;
    else above = middle;
  }
  return [planeAt(model, walk, drift, below), planeAt(model, walk, drift, above)];
}

function planeAt(
  model: Model,
  { phase, first, stopsFrom, table }: StoppingValue,
  drift: number,
  point: number,
): { plane: Plane; value: number } {
  const { holdingCost, backorderCost } = model.problem;
  const demand = model.demandOver(model.leadTime(model.roles.fast) + 1);
  const { weights, lowest } = demand.distribution;
  // W(x) − x and 1 − W′(x) vanish where the walk stops at once. Summing them avoids cancellation.
  let [owed, risk, moves] = [0, 0, 0];
  for (let k = Math.max(point - lowest - stopsFrom + 1, 0); k < weights.length; k++) {
    const j = point - lowest - k;
    const at = 3 * (j - first);
    owed += weights[k] * ((at < 0 ? 0 : table[at]) - phase - j);
    risk += weights[k] * (at < 0 ? 1 : 1 - table[at + 1]);
    if (at >= 0) moves += weights[k] * table[at + 2];
  }
  const [position, both] = [phase + point, holdingCost + backorderCost];
  const value =
    model.premium * (model.mean - drift) + holdingCost * (position - demand.mean) + both * owed;
  const [slopeX, slopeY] = [both * moves - model.premium, holdingCost - both * risk];
  return { plane: { constant: value - slopeX * drift - slopeY * position, slopeX, slopeY }, value };
}
