/** How many of the latest periods the shape of the law is read from. */
const SAMPLE_SIZE = 156;
/** A forecast within this many standard deviations of today's is as good as today's. */
const NEAR = 0.4;
/** The first forecasts of a history say more of chance than of the level. */
const SETTLING = 6;

/**
 * Recent demand as it would have been at today's level: each period keeps its error, in standard
 * deviations. A period without a sale stays one.
 */
export function levelledSample(
  values: Float64Array,
  expected: Float64Array,
  today: number,
  varianceAt: (mean: number) => number,
  wholeUnits: boolean,
): number[] {
  const sample = [];
  const sd = Math.sqrt(varianceAt(today));
  for (let t = Math.max(0, values.length - SAMPLE_SIZE); t < values.length; t++) {
    if (Number.isNaN(values[t])) continue;
    const then = expected[Math.min(Math.max(t, SETTLING), values.length - 1)];
    if (values[t] === 0 || !(Math.abs(then - today) > NEAR * sd)) {
      sample.push(values[t]);
      continue;
    }
    const sdThen = Math.sqrt(varianceAt(Math.max(then, values[t] / 10)));
    const moved = Math.max(0, today + (sdThen > 0 ? ((values[t] - then) * sd) / sdThen : 0));
    sample.push(wholeUnits ? Math.round(moved) : moved);
  }
  return sample;
}
