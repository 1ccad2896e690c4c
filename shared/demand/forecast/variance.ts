import { TUNING } from '../tuning.ts';
import type { Forecast } from './forecast.ts';
import { withoutFreakSales } from './outsized-sale.ts';
import { withoutSpikes } from './spikes.ts';

/** The variance of one period's demand, for a level and the seasonal factor on it. */
export type VarianceAt = (level: number, factor: number) => number;

/** With fewer errors than this, a guess at the variance makes up the number. */
const FEW_ERRORS = 3;
/** The guess: this standard deviation, as a share of the mean, beyond a Poisson distribution's. */
const GUESSED_VARIATION = 0.3;

/** What the forecast's errors say of the variance. */
export interface Errors {
  /** The demand that they were measured on: without what is not expected again. */
  usual: Float64Array;
  fittedVariance: VarianceAt;
  /** The share of that variance that can move the level. Spikes make the rest. */
  lastingShare: number;
}

export function errorsOf(
  values: Float64Array,
  forecast: Forecast,
  today: number,
  wholeUnits: boolean,
): Errors {
  const { factors, spikes } = forecast;
  const between = spikes.length > 0 ? withoutSpikes(values, factors, spikes) : values;
  // A lone spike is no reason to expect another.
  const usual = withoutFreakSales(spikes.length > 1 ? values : between, factors);
  const fittedVariance = varianceOfErrors(usual, forecast, today, wholeUnits);
  if (spikes.length < 2) return { usual, fittedVariance, lastingShare: 1 };
  const calm = varianceOfErrors(withoutFreakSales(between, factors), forecast, today, wholeUnits);
  return {
    usual,
    fittedVariance,
    lastingShare: Math.min(calm(1, 1) / fittedVariance(1, 1), 1) || 0,
  };
}

/**
 * From the errors that the forecast really made, so the error of the level is included. Variance
 * is in proportion to the level. The errors are taken to belong halfway between the level of their
 * time and `today`'s, because a level that has just moved has often moved by chance.
 */
function varianceOfErrors(
  values: Float64Array,
  { expected, factors, gain }: Forecast,
  today: number,
  wholeUnits: boolean,
): VarianceAt {
  const { speed, fastest, seasonPower } = TUNING.variance;
  const kept = 1 - Math.min(speed * gain, fastest);
  let squares = 0;
  let scale = 0;
  let errors = 0;
  for (let t = 1; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    const error = values[t] - expected[t];
    squares = squares * kept + error ** 2 / factors[t] ** (seasonPower - 1);
    scale = scale * kept + ((expected[t] + values[t]) / 2 + today * factors[t]) / 2;
    errors++;
  }
  // Below this ratio to the mean, the errors are those of floating point.
  const dispersion = squares > 1e-18 * scale * today && scale > 0 ? squares / scale : 0;
  const seen = Math.min(1, errors / FEW_ERRORS);
  return (level, factor) =>
    (seen * dispersion * level + (1 - seen) * guessedVariance(level, wholeUnits)) *
    factor ** seasonPower;
}

/** For a mean that comes with no errors to measure. */
export function guessedVariance(mean: number, wholeUnits: boolean): number {
  return (GUESSED_VARIATION * mean) ** 2 + (wholeUnits ? mean : 0);
}
