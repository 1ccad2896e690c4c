/**
 * The mean of the known values in the `width` periods around each period. Near either end the
 * window keeps its width and stops moving, so that it still spans a whole season.
 */
export function centredMeans(values: Float64Array, width: number): Float64Array {
  const { length } = values;
  const sums = new Float64Array(length + 1);
  const counts = new Float64Array(length + 1);
  for (let t = 0; t < length; t++) {
    const known = !Number.isNaN(values[t]);
    sums[t + 1] = sums[t] + (known ? values[t] : 0);
    counts[t + 1] = counts[t] + (known ? 1 : 0);
  }
  const means = new Float64Array(length);
  for (let t = 0; t < length; t++) {
    const from = Math.max(0, Math.min(t - (width >> 1), length - width));
    const to = Math.min(length, from + width);
    means[t] = (sums[to] - sums[from]) / (counts[to] - counts[from] || 1);
  }
  return means;
}

/** Sums over each period and its neighbours, whose weights fall from 1 to 0 beyond `reach`. */
export function triangularSums(values: Float64Array, reach: number): Float64Array {
  const sums = values.slice();
  for (let distance = 1; distance <= reach; distance++) {
    const weight = 1 - distance / (reach + 1);
    for (let t = distance; t < values.length; t++) {
      sums[t] += weight * values[t - distance];
      sums[t - distance] += weight * values[t];
    }
  }
  return sums;
}
