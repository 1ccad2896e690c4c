import { clamp } from '../../basics/numbers.ts';
import { TUNING } from '../tuning.ts';
import type { Forecast } from './forecast.ts';

/** Errors that carry on: a period above its forecast is followed by more. */
export interface Runs {
  /** The share of one period's error that is still there in the next. Below 0 where periods alternate. */
  carryOver: number;
  /** The last observed period's error, in units with the season taken out. */
  lastError: number;
}

export const NO_RUNS: Runs = { carryOver: 0, lastError: 0 };

/** The first forecasts of a history err one way only because they have little to go by. */
const SETTLING = 3;

/** From the first-order autocorrelation of the forecast's errors, less what chance would give. */
export function runsOf(values: Float64Array, { expected, factors }: Forecast): Runs {
  let [products, squares, last] = [0, 0, 0];
  for (let t = SETTLING; t < values.length; t++) {
    const error = (values[t] - expected[t]) / Math.sqrt(factors[t]) || 0;
    products += error * last;
    squares += error * error;
    last = error;
  }
  const end = values.length - 1;
  // Below this, the errors are those of floating point.
  if (!(squares > 1e-18 * expected[end] ** 2)) return NO_RUNS;
  const { ignored, ignoredNegative, most } = TUNING.runs;
  const correlation = products / squares;
  const chance = Math.max(ignored, 1 / Math.sqrt(end));
  if (correlation <= chance && correlation >= -Math.max(chance, ignoredNegative)) return NO_RUNS;
  return {
    carryOver: clamp(correlation - chance ** 2 / correlation, -most, most),
    lastError: last / Math.sqrt(factors[end]),
  };
}
