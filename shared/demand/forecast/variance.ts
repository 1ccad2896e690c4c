import type { Forecast } from './forecast.ts';

/** The variance of one period's demand, for a level and the seasonal factor on it. */
export type VarianceAt = (level: number, factor: number) => number;

/** The variance is followed at this share of the level's speed, and never faster than `most`. */
const VARIANCE_GAIN = { share: 0.4, most: 0.08 };
/** A season multiplies the variance by more than a Poisson distribution's (1) and less than a scaling's (2). */
const SEASON_POWER = 1.5;
/** With fewer errors than this, a guess at the variance makes up the number. */
const FEW_ERRORS = 3;
/** The guess: this standard deviation, as a share of the mean, beyond a Poisson distribution's. */
const GUESSED_VARIATION = 0.3;

/**
 * From the errors that the forecast really made, so the error of the level is included. Variance
 * is in proportion to the level. The errors are taken to belong halfway between the level of their
 * time and `today`'s, because a level that has just moved has often moved by chance.
 */
export function varianceOfErrors(
  values: Float64Array,
  { expected, factors, gain }: Forecast,
  today: number,
  wholeUnits: boolean,
): VarianceAt {
  const kept = 1 - Math.min(VARIANCE_GAIN.share * gain, VARIANCE_GAIN.most);
  let squares = 0;
  let scale = 0;
  let errors = 0;
  for (let t = 1; t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    const error = values[t] - expected[t];
    squares = squares * kept + error ** 2 / factors[t] ** (SEASON_POWER - 1);
    scale = scale * kept + ((expected[t] + values[t]) / 2 + today * factors[t]) / 2;
    errors++;
  }
  // Below this ratio to the mean, the errors are those of floating point.
  const dispersion = squares > 1e-18 * scale * today && scale > 0 ? squares / scale : 0;
  const seen = Math.min(1, errors / FEW_ERRORS);
  return (level, factor) =>
    (seen * dispersion * level + (1 - seen) * guessedVariance(level, wholeUnits)) *
    factor ** SEASON_POWER;
}

/** For a mean that comes with no errors to measure. */
export function guessedVariance(mean: number, wholeUnits: boolean): number {
  return (GUESSED_VARIATION * mean) ** 2 + (wholeUnits ? mean : 0);
}
