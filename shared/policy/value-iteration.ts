import type { ReportProgress } from '../basics/progress.ts';
import { ALWAYS_ZERO } from '../numerics/lattice-distribution.ts';
import type { Model } from './model.ts';
import { bestLevel } from './performance.ts';

/**
 * The states of the exact problem in whole units (Xin and Goldberg, Lemma 1): the expedited inventory
 * position before ordering, and the slow orders beyond it, soonest first, as the digits of one number.
 */
interface StateSpace {
  /** The most demand of a period, and so the largest slow order worth placing. */
  mostDemand: number;
  /** From below this position it always pays to order from the fast supplier. */
  floor: number;
  /** No order worth placing takes the inventory position above this. */
  ceiling: number;
  positions: number;
  pipelines: number;
}

/** The iteration ends when the optimal cost is bracketed within this share of itself. */
const ACCURACY = 1e-8;
/** The share of each sweep that keeps the old values, so that periodic problems settle too. */
const DAMPING = 0.05;

export function stateSpaceOf(model: Model): StateSpace {
  const { leadTimeGap, roles, grid } = model;
  const mostDemand = grid.origin + grid.pmf.length - 1;
  const [fastLevel, slowLevel] = [roles.fast, roles.slow].map((source) =>
    model.units(bestLevel(model, source, ALWAYS_ZERO).level, model.leadTime(source) + 1),
  );
  const periods = model.leadTime(roles.fast) + 1;
  const floor =
    model.units(model.demandOver(periods).lowest, periods) - leadTimeGap * (grid.pmf.length - 1);
  const ceiling = Math.max(slowLevel, fastLevel + (leadTimeGap - 1) * mostDemand) + 1;
  const positions = ceiling - floor + mostDemand + 1;
  return {
    mostDemand,
    floor,
    ceiling,
    positions,
    pipelines: (mostDemand + 1) ** (leadTimeGap - 1),
  };
}

/**
 * The optimal cost a period by relative value iteration, for a lead time gap of 2 or more. It lies
 * between the least and the greatest change of value in any sweep. Undefined if the sweeps run out.
 */
export function iterateValues(
  model: Model,
  space: StateSpace,
  mostSweeps: number,
  progress?: ReportProgress,
): number | undefined {
  const sweep = sweeperOf(model, space);
  const states = space.positions * space.pipelines;
  let [values, next] = [new Float64Array(states), new Float64Array(states)];
  let [drift, done] = [0, 0];
  for (let sweeps = 0; sweeps < mostSweeps; sweeps++) {
    const { least, most } = sweep(values, next, drift);
    const open = (most - least) / most;
    if (open <= ACCURACY) return least;
    done = Math.max(done, Math.log(open) / Math.log(ACCURACY));
    progress?.(done);
    drift = least;
    [values, next] = [next, values];
  }
  return undefined;
}

type Sweep = (
  values: Float64Array,
  next: Float64Array,
  drift: number,
) => { least: number; most: number };

/** Positions are counted from `floor − mostDemand`, the lowest that can occur. */
function sweeperOf(model: Model, space: StateSpace): Sweep {
  const { mostDemand, positions, pipelines } = space;
  const { premium } = model;
  const base = mostDemand + 1;
  const tails = pipelines / base;
  const periodCosts = periodCostsOf(model, space);
  const future = new Float64Array(positions);

  return (values, next, drift) => {
    let [least, most] = [Infinity, -Infinity];
    // A tail is the pipeline without its soonest order.
    for (let tail = 0; tail < tails; tail++) {
      const top = positions - 1 - digitSum(tail, base);
      future.fill(Infinity);
      for (let order = 0; order <= mostDemand; order++) {
        lowerToExpected(model, future, values, (tail + tails * order) * positions, top - order);
      }
      for (let soonest = 0; soonest <= mostDemand; soonest++) {
        const row = (tail * base + soonest) * positions;
        let best = Infinity;
        for (let position = top - soonest; position >= 0; position--) {
          const staying = periodCosts[position] + future[position + soonest];
          best = staying < best + premium ? staying : best + premium;
          const change = best - values[row + position];
          if (change < least) least = change;
          if (change > most) most = change;
          next[row + position] = values[row + position] + (1 - DAMPING) * (change - drift);
        }
      }
    }
    return { least, most };
  };
}

/** Lowers each `future[position]` to the value expected after demand, in the row that starts at `row`. */
function lowerToExpected(
  { grid: { pmf, origin } }: Model,
  future: Float64Array,
  values: Float64Array,
  row: number,
  top: number,
): void {
  for (let position = origin + pmf.length - 1; position <= top; position++) {
    const from = (row + position - origin) | 0;
    let expected = 0;
    for (let k = 0; k < pmf.length; k++) expected += pmf[k] * values[from - k];
    if (expected < future[position]) future[position] = expected;
  }
}

/** Expected holding and backorder cost of each position after ordering; infinite below the floor. */
function periodCostsOf(model: Model, { mostDemand, floor, positions }: StateSpace): Float64Array {
  const { holdingCost, backorderCost } = model.problem;
  const periods = model.leadTime(model.roles.fast) + 1;
  const demand = model.demandOver(periods);
  return new Float64Array(positions).map((_, index) => {
    if (index < mostDemand) return Infinity;
    const position = model.steps(floor - mostDemand + index, periods);
    const owed = demand.shortfall(position);
    return holdingCost * (position - demand.mean + owed) + backorderCost * owed;
  });
}

function digitSum(digits: number, base: number): number {
  let sum = 0;
  for (let rest = digits; rest > 0; rest = Math.floor(rest / base)) sum += rest % base;
  return sum;
}
