import { shareBetweenCells } from '../../demand/grid.ts';
import { coveringOrder, type Lots } from '../lots.ts';
import type { Model } from '../model.ts';
import { negated } from '../numerics/lattice-law.ts';
import { stationaryLaw } from '../numerics/stationary-law.ts';
import { tidy } from '../numerics/tidy.ts';
import type { Overshoot } from '../performance.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import { stationaryOvershoot } from '../policies/standing-order-overshoot.ts';
import type { Source } from '../problem.ts';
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
    // What the capacity has left unordered is a queue's waiting time.
    const { excess, decay } = backlogWalk(model, lots.largest);
    return negated(stationaryOvershoot(excess, decay));
  }
  // Where every order is a multiple of the smallest, the position goes round a circle of that size.
  const goesRound = lots.smallest === lots.multiple || lots.smallest >= most;
  const { step, origin } = model.grid;
  const [lot, multiple, offset] = [lots.smallest, lots.multiple, origin].map((units) =>
    tidy(units / step),
  );
  if (lot > MOST_CELLS || ![lot, offset].every(Number.isInteger)) {
    return goesRound ? evenlyUpTo(lot) : undefined;
  }
  const even = evenlyOnCircle(model, lot, offset);
  if (goesRound) return { weights: even, lowest: 0 };
  const inSteps = {
    smallest: lot,
    multiple: step % lots.multiple === 0 ? 1 : multiple,
    largest: Infinity,
  };
  return Number.isInteger(inSteps.multiple) ? settled(model, even, inSteps, offset) : undefined;
}

/** Uniform on the real numbers from 0 to `lot`. */
function evenlyUpTo(lot: number): Overshoot {
  const spacing = Math.ceil(lot / MOST_CELLS);
  const width = lot / spacing;
  const weights = new Float64Array(Math.ceil(width) + 1);
  for (let from = 0; from < width; from++) {
    const to = Math.min(from + 1, width);
    shareBetweenCells(weights, (from + to) / 2, (to - from) / width);
  }
  return { weights, lowest: 0, spacing };
}

/** Uniform on those points below `lot` that demand can lead to from 0. */
function evenlyOnCircle({ grid: { pmf } }: Model, lot: number, offset: number): Float64Array {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const apart = pmf.reduce(
    (divisor, weight, k) => (weight > 0 ? gcd(divisor, offset + k) : divisor),
    lot,
  );
  return new Float64Array(lot).map((_, point) => (point % apart === 0 ? apart / lot : 0));
}

/** The stationary law of the position's Markov chain, taken over the periods with demand. */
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

  function move(law: Float64Array, share: number, next: Float64Array): void {
    for (let point = 0; point < law.length; point++) {
      const moving = (share / withDemand) * law[point];
      const top = (point + pmf.length - 1) | 0;
      for (let k = firstDemand; k < pmf.length; k++)
        next[afterOrdering[top - k]] += moving * pmf[k];
    }
  }
  const mostSweeps = MOST_WORK / (start.length * pmf.length);
  const weights = stationaryLaw(start, move, { settled: SETTLED, mostSweeps });
  return weights && { weights, lowest: 0 };
}
