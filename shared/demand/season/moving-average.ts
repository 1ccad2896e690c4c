/**
 * The mean of the known values in the `width` periods around each period. Near either end the
 * window keeps its width and stops moving, so that it still spans a whole season.
 */
export function centredMeans(
  values: Float64Array,
  width: number,
  means: Float64Array = new Float64Array(values.length),
): Float64Array {
  const { length } = values;
  // Totals up to either edge of the window, whose difference lets no rounding build up.
  let [from, to, sumBefore, sumTo, count] = [0, 0, 0, 0, 0];
  for (let t = 0; t < length; t++) {
    const start = Math.max(0, Math.min(t - (width >> 1), length - width));
    for (const end = Math.min(length, start + width); to < end; to++) {
      if (Number.isNaN(values[to])) continue;
      sumTo += values[to];
      count++;
    }
    for (; from < start; from++) {
      if (Number.isNaN(values[from])) continue;
      sumBefore += values[from];
      count--;
    }
    means[t] = (sumTo - sumBefore) / (count || 1);
  }
  return means;
}

/** Sums over each period and its neighbours, whose weights fall from 1 to 0 beyond `halfWidth`. */
export function triangularSums(values: Float64Array, halfWidth: number): Float64Array {
  const sums = values.slice();
  for (let distance = 1; distance <= halfWidth; distance++) {
    const weight = 1 - distance / (halfWidth + 1);
    for (let t = distance; t < values.length; t++) {
      sums[t] += weight * values[t - distance];
      sums[t - distance] += weight * values[t];
    }
  }
  return sums;
}
