/** A sale is outsized beyond this many times the mean of the others. */
const LARGEST_MULTIPLE = 2.5;
const FEWEST_SALES = 3;

/**
 * Demand as the level should see it: a single sale far above all the others is cut down, since it
 * says little of the next. It still counts in full in the spread, and in the level once it recurs.
 */
export function withoutOutsizedSale(values: Float64Array, factors: Float64Array): Float64Array {
  let at = 0;
  let largest = 0;
  let second = 0;
  let total = 0;
  let sales = 0;
  for (let t = 0; t < values.length; t++) {
    if (!(values[t] > 0)) continue;
    const size = values[t] / factors[t];
    second = Math.max(second, Math.min(size, largest));
    if (size > largest) [at, largest] = [t, size];
    total += size;
    sales++;
  }
  const ceiling = Math.max(second, (LARGEST_MULTIPLE * (total - largest)) / (sales - 1));
  return sales >= FEWEST_SALES && largest > ceiling
    ? values.with(at, ceiling * factors[at])
    : values;
}
