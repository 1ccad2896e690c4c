import { tidy } from '../../basics/numbers.ts';
import { shareBetweenCells } from '../../demand/grid.ts';
import { negated } from '../../numerics/lattice-distribution.ts';
import { stationaryDistribution } from '../../numerics/stationary-distribution.ts';
import { coveringOrder, type Lots } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import type { Overshoot } from '../performance.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import { stationaryOvershoot } from '../policies/standing-order-overshoot.ts';
import { backlogWalk } from './feasibility.ts';

const MOST_CELLS = 8192;
const MOST_WORK = 3e6;
const SETTLED = 1e-10;

/** The exact overshoot of one supplier's order-up-to rule under its limits, where that is cheap. */
export function singleSourceOvershoot(model: Model, source: Source): Overshoot | undefined {
  const lots = model.lots(source);
  const most = model.units(mostDemand(model, 1), 1);
  if (lots.largest < coveringOrder(most, lots, Infinity)) {
    if (model.hasLotSizes(source)) return undefined;
    // The shortfall that a capacity leaves follows Lindley's recursion, as a queue's waiting time does.
    const { excess, decay } = backlogWalk(model, lots.largest);
    return negated(stationaryOvershoot(excess, decay));
  }
  // Where every order is a multiple of the smallest, the overshoot is uniform over one lot.
  const goesRound = lots.smallest === lots.multiple || lots.smallest >= most;
  const { step, origin } = model.grid;
  const [lot, multiple, offset] = [lots.smallest, lots.multiple, origin].map((units) =>
    tidy(units / step),
  );
  const apart = commonStep(model, lot, offset);
  if (goesRound) return evenlyUpTo(lot, apart);
  if (lot > MOST_CELLS || !Number.isInteger(apart)) return undefined;
  const even = new Float64Array(lot).map((_, point) => (point % apart === 0 ? apart / lot : 0));
  const inSteps = {
    smallest: lot,
    multiple: step % lots.multiple === 0 ? 1 : multiple,
    largest: Infinity,
  };
  return Number.isInteger(inSteps.multiple) ? settled(model, even, inSteps, offset) : undefined;
}

/** The greatest common divisor of the lot and every possible demand, in steps. */
function commonStep({ grid: { pmf } }: Model, lot: number, offset: number): number {
  // Decimal fractions are whole at this scale, which keeps Euclid's algorithm exact.
  const scale = [lot, offset].every(Number.isInteger) ? 1 : 1e6;
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const divisor = pmf.reduce(
    (found, weight, k) => (weight > 0 ? gcd(found, Math.round((offset + k) * scale)) : found),
    Math.round(lot * scale),
  );
  return divisor / scale;
}

/** Uniform on the multiples of `apart` below `lot`. Where those are very many, on an even selection. */
function evenlyUpTo(lot: number, apart: number): Overshoot {
  const spacing = Number.isInteger(apart) && lot > MOST_CELLS ? apart : 1;
  const coarse = spacing * Math.ceil(lot / spacing / MOST_CELLS);
  const count = Math.min(Math.round(lot / apart), MOST_CELLS);
  const weights = new Float64Array(Math.ceil(tidy((lot - apart) / coarse)) + 1);
  for (let k = 0; k < count; k++) {
    shareBetweenCells(weights, (((k + 0.5) * lot) / count - apart / 2) / coarse, 1 / count);
  }
  return { weights, lowest: 0, spacing: coarse };
}

/** The stationary distribution of the position's Markov chain, taken over the periods with demand. */
function settled(
  model: Model,
  start: Float64Array,
  lots: Lots,
  offset: number,
): Overshoot | undefined {
  const { pmf } = model.grid;
  const firstDemand = offset === 0 ? 1 : 0;
  const withDemand = offset === 0 ? 1 - pmf[0] : 1;
  const lowest = -(offset + pmf.length - 1);
  const afterOrdering = Int32Array.from({ length: start.length + pmf.length }, (_, k) => {
    return lowest + k + coveringOrder(-(lowest + k), lots, Infinity);
  });

  function move(distribution: Float64Array, share: number, next: Float64Array): void {
    for (let point = 0; point < distribution.length; point++) {
      const moving = (share / withDemand) * distribution[point];
      const top = (point + pmf.length - 1) | 0;
      for (let k = firstDemand; k < pmf.length; k++)
        next[afterOrdering[top - k]] += moving * pmf[k];
    }
  }
  const mostSweeps = MOST_WORK / (start.length * pmf.length);
  const weights = stationaryDistribution(start, move, { settled: SETTLED, mostSweeps });
  return weights && { weights, lowest: 0 };
}
