import { clamp } from '../../basics/numbers.ts';
import { ALWAYS_ZERO } from '../../numerics/lattice-distribution.ts';
import type { Model } from '../model.ts';
import { bestLevel } from '../performance.ts';

/**
 * A function V of the position that is nowhere above 0, nor above g(y) − γ + E V(y − D), where g is a
 * period's holding and backorder cost and γ a trial value. All is in steps.
 */
export interface Potential {
  trialValue: number;
  /** How far V falls in all, and at most over one step. */
  depth: number;
  steepestFall: number;
}

/** g − γ, which is below 0 from `first` to `last`, and least at `best`. */
interface Valley {
  excess: (position: number) => number;
  first: number;
  best: number;
  last: number;
}

/** A straight fall from 0 at the position `from`, which V keeps below as far as `to`. */
interface Ramp {
  from: number;
  to: number;
  slope: number;
}

const NO_RAMP: Ramp = { from: Infinity, to: -Infinity, slope: 0 };
/** A ramp must be steeper than the margin for each step of mean demand. It is, by at least this factor. */
const LEAST_STEEPNESS = 1.003;

/** Potentials whose γ is `margin` above the least g, and that begin to fall at about `slope` or less. */
export function potentialsOf(model: Model): (margin: number, slope: number) => Potential {
  const { sources, roles, problem, grid } = model;
  const { holdingCost, backorderCost } = problem;
  const fastest = sources.length === 1 ? sources[0] : roles.fast;
  const demand = model.demandOver(model.leadTime(fastest) + 1);
  const { level: best, cost } = bestLevel(model, fastest, ALWAYS_ZERO);

  return (margin, slope) => {
    const trialValue = cost / grid.step + margin;
    const excess = (position: number): number =>
      holdingCost * (position - demand.mean) +
      (holdingCost + backorderCost) * demand.shortfall(position) -
      trialValue;
    const valley = { excess, first: best, best, last: best };
    while (excess(valley.first - 1) < 0) valley.first--;
    while (excess(valley.last + 1) < 0) valley.last++;
    const gentlest = (LEAST_STEEPNESS * margin * grid.step) / model.volume;
    const ramp = slope < Infinity ? rampInto(model, valley, Math.max(slope, gentlest)) : NO_RAMP;
    return { trialValue, ...fallsOf(model, valley, ramp) };
  };
}

/** V is 0 before the ramp and the valley. Beyond the valley it neither goes deeper nor falls faster. */
function fallsOf(
  model: Model,
  { excess, first, last }: Valley,
  ramp: Ramp,
): Omit<Potential, 'trialValue'> {
  const { pmf } = model.grid;
  const leastDemand = -model.steps(0, 1) | 0;
  const firstMove = leastDemand === 0 ? 1 : 0;
  const moving = leastDemand === 0 ? 1 - pmf[0] : 1;
  const start = Math.min(first, Math.floor(ramp.from) + 1);
  const values = new Float64Array(last - start + 1);
  let depth = 0;
  let steepestFall = 0;
  for (let point = 0; point < values.length; point++) {
    const position = start + point;
    const from = (point - leastDemand) | 0;
    const moves = Math.min(pmf.length, from + 1) | 0;
    let value = excess(position);
    for (let k = firstMove; k < moves; k++) value += pmf[k] * values[(from - k) | 0];
    const onRamp = position <= ramp.to ? ramp.slope * (ramp.from - position) : 0;
    values[point] = Math.min(value / moving, onRamp, 0);
    depth = Math.max(depth, -values[point]);
    steepestFall = Math.max(steepestFall, (point > 0 ? values[point - 1] : 0) - values[point]);
  }
  return { depth, steepestFall };
}

/**
 * The latest ramp that V can follow into the valley. At a distance u down it, demand raises V by
 * slope × E min(D, u), and that must make up for the excess there.
 */
function rampInto(model: Model, { excess, first, best }: Valley, slope: number): Ramp {
  const demand = model.demandOver(1);
  const leastDemand = -model.steps(0, 1);
  const rise = (u: number): number =>
    slope * (leastDemand + demand.mean - demand.shortfall(u - leastDemand));
  let ramp = NO_RAMP;
  for (let position = first, u = 0; position <= best; position++) {
    const needed = -excess(position);
    while (u + 1 < leastDemand + demand.highest && rise(u + 1) < needed) u++;
    const part = (needed - rise(u)) / (slope * demand.exceeds(u - leastDemand));
    const from = position - u - clamp(part, 0, 1);
    if (from < ramp.from) ramp = { from, to: position, slope };
  }
  return ramp;
}
