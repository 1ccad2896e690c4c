import { cdfOf, momentsOf, quantileOf, type Distribution } from './distributions/distribution.ts';
import {
  gridMean,
  gridSd,
  roundStep,
  shareBetweenCells,
  trimmed,
  type DemandGrid,
} from './grid.ts';

/** Probability beyond either end of a grid. It is moved to that end. */
const TAIL = 1e-10;
/** A tail that is too long for `MOST_CELLS` is cut, but never with more than this beyond the cut. */
const LONG_TAIL = 1e-6;
const MOST_CELLS = 2048;
/** Rounding to this many steps in a standard deviation adds 0.06% to the variance. */
const STEPS_IN_SD = 12;
/** Costs change abruptly at a distribution's edges and spikes, so such a distribution gets at least this many steps. */
const STEPS_IN_BOUNDED_RANGE = 256;

/** Whole units, where `pmf[k]` is in proportion to the probability of k. A wide distribution is coarsened. */
export function gridOfPmf(pmf: ArrayLike<number>): DemandGrid {
  const weights = Float64Array.from(pmf);
  const exact = trimmed({ pmf: weights, step: 1, origin: 0, wholeUnits: true });
  const cells = exact.pmf.length;
  const wanted = Math.min(gridSd(exact) / STEPS_IN_SD, cells / STEPS_IN_BOUNDED_RANGE);
  const step = Math.max(Math.floor(wanted), Math.ceil(cells / MOST_CELLS));
  if (step === 1) return exact;

  const coarse = new Float64Array(Math.ceil(cells / step) + 1);
  exact.pmf.forEach((weight, units) => shareBetweenCells(coarse, units / step, weight));
  return trimmed({ ...exact, pmf: coarse, step });
}

/** The distribution rounded to steps that follow its standard deviation, not its volume. The mean is kept. */
export function gridOfDistribution(distribution: Distribution, wholeUnits: boolean): DemandGrid {
  const { mean, variance } = momentsOf(distribution);
  const steady = variance <= (1e-12 * mean) ** 2;
  if (steady && (!wholeUnits || Number.isInteger(mean))) {
    return { pmf: Float64Array.of(1), step: 1, origin: mean, wholeUnits };
  }
  const [low, high] = [quantileOf(distribution, TAIL), quantileOf(distribution, 1 - TAIL)];
  const shape = distribution.family === 'zero-inflated' ? distribution.otherwise : distribution;
  const bounded = shape.family === 'empirical' || shape.family === 'uniform';
  // A very skewed distribution has most of its weight well within one standard deviation.
  let wanted = Math.min(Math.sqrt(variance), momentsOf(shape).mean) / STEPS_IN_SD;
  if (bounded) wanted = Math.min(wanted, (high - low) / STEPS_IN_BOUNDED_RANGE) || wanted;
  wanted = Math.max(wanted, (quantileOf(shape, 1 - LONG_TAIL) - low) / MOST_CELLS);
  const step = wholeUnits ? Math.max(Math.floor(wanted), 1) : roundStep(wanted);

  const origin = Math.floor(low / step) * step;
  const width = Math.min(high - origin, MOST_CELLS * Math.max(wanted, step));
  const pmf = new Float64Array(Math.ceil(width / step) + 2);
  if (distribution.family === 'empirical') {
    for (const value of distribution.values) shareBetweenCells(pmf, (value - origin) / step, 1);
    return trimmed({ pmf, step, origin, wholeUnits });
  }
  let below = 0;
  for (let cell = 0; below < 1 - TAIL && cell < pmf.length; cell++) {
    const upTo = cell === pmf.length - 1 ? 1 : cdfOf(distribution, origin + (cell + 0.5) * step);
    pmf[cell] = Math.max(upTo - below, 0);
    below = Math.max(upTo, below);
  }
  return withMean(trimmed({ pmf, step, origin, wholeUnits }), mean);
}

/** Moves a share of every cell one step towards the mean that rounding missed. */
function withMean(grid: DemandGrid, mean: number): DemandGrid {
  const { pmf, step, origin } = grid;
  const missed = (mean - gridMean(grid)) / step;
  if (Math.abs(missed) < (1e-7 * gridSd(grid)) / step + 1e-9) return grid;
  // Demand cannot go below zero.
  const stuck = missed < 0 && origin < step / 2 ? 1 : 0;
  const shift = Math.max(-1, Math.min(missed / (1 - stuck * pmf[0]), 1));
  const moved = new Float64Array(pmf.length + 2);
  pmf.forEach((weight, cell) => {
    shareBetweenCells(moved, cell + 1 + (cell < stuck ? 0 : shift), weight);
  });
  return trimmed({ ...grid, pmf: moved, origin: origin - step });
}
