import type { Forecast } from './forecast.ts';

/** How the variance of a period's demand grows with its mean: as a Poisson law's does. */
const POWER = 1;
const SPREAD_GAIN = 0.04;
/** With fewer errors than this, a guess at the spread makes up the number. */
const FEW_ERRORS = 3;
const GUESSED_VARIATION = 0.5;

/**
 * The variance of one period's demand as a function of its mean, from the errors of `expected`.
 * They are true forecast errors, so they include the error of the level itself.
 */
export function varianceFunction(
  values: Float64Array,
  { expected }: Forecast,
  wholeUnits: boolean,
): (mean: number) => number {
  let squares = 0;
  let scale = 0;
  let errors = 0;
  for (let t = 1; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    squares = squares * (1 - SPREAD_GAIN) + (values[t] - expected[t]) ** 2;
    scale = scale * (1 - SPREAD_GAIN) + (0.9 * expected[t] + 0.1 * values[t]) ** POWER;
    errors++;
  }
  const dispersion = scale > 0 ? squares / scale : 0;
  const seen = Math.min(1, errors / FEW_ERRORS);
  return (mean) => {
    const guess = (GUESSED_VARIATION * mean) ** 2 + (wholeUnits ? mean : 0);
    return seen * dispersion * mean ** POWER + (1 - seen) * guess;
  };
}
