import type { Forecast } from './forecast/forecast.ts';
import type { VarianceAt } from './forecast/variance.ts';

/** How many of the latest periods the shape of the distribution is read from. */
const SAMPLE_SIZE = 156;
/** A forecast within this many standard deviations of today's level is as good as that level. */
const NEAR = 0.4;
/** The first forecasts of a history are too noisy to show its level. */
const SETTLING = 6;

/**
 * Recent demand as it would have been at today's level: each period keeps its error, in standard
 * deviations. A period with no sale stays at zero.
 */
export function levelledSample(
  values: Float64Array,
  { expected, factors }: Forecast,
  today: number,
  varianceAt: VarianceAt,
  wholeUnits: boolean,
): number[] {
  const sample = [];
  const sd = Math.sqrt(varianceAt(today, 1));
  for (let t = Math.max(0, values.length - SAMPLE_SIZE); t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    const settled = Math.min(Math.max(t, SETTLING), values.length - 1);
    const then = expected[settled];
    if (values[t] === 0 || !(Math.abs(then - today) > NEAR * sd)) {
      sample.push(values[t]);
      continue;
    }
    // A sale far above its forecast shows that the level then was not quite that low.
    const levelThen = Math.max(then, values[t] / 4) / factors[settled];
    const sdThen = Math.sqrt(varianceAt(levelThen, factors[settled]));
    const moved = Math.max(0, today + (sdThen > 0 ? ((values[t] - then) * sd) / sdThen : 0));
    sample.push(wholeUnits ? Math.round(moved) : moved);
  }
  return sample;
}
