import { TUNING } from '../tuning.ts';

/**
 * Cuts down rare sales that dwarf the rest. Counted in full, they give a distribution of mostly zeros with a
 * huge variance, which would leave a steady seller with no stock.
 */
export function withoutFreakSales(values: Float64Array, factors: Float64Array): Float64Array {
  const sizes = saleSizes(values, factors);
  const rareCount = Math.max(1, Math.floor(sizes.length / TUNING.outliers.rarity));
  return cutTo(values, factors, ceilingOf(sizes, rareCount, TUNING.outliers.freakMultiple));
}

/**
 * Demand as the level should see it: a single sale far above all the others is cut down further,
 * since it says little about the next one. It counts in full if another like it follows.
 */
export function withoutOutsizedSale(values: Float64Array, factors: Float64Array): Float64Array {
  const usual = withoutFreakSales(values, factors);
  return cutTo(
    usual,
    factors,
    ceilingOf(saleSizes(usual, factors), 1, TUNING.outliers.outsizedMultiple),
  );
}

/** With the season taken out, smallest first. */
function saleSizes(values: Float64Array, factors: Float64Array): Float64Array {
  const sizes = new Float64Array(values.length);
  let count = 0;
  for (let t = 0; t < values.length; t++) {
    if (values[t] > 0) sizes[count++] = values[t] / factors[t];
  }
  return sizes.subarray(0, count).sort();
}

/** What the `count` largest sales may count for: never less than the largest of the others. */
function ceilingOf(sizes: Float64Array, count: number, multiple: number): number {
  if (sizes.length < 2) return Infinity;
  const others = sizes.length - count;
  let total = 0;
  for (let k = 0; k < others; k++) total += sizes[k];
  const ceiling = Math.max(sizes[others - 1], (multiple * total) / others);
  return ceiling < sizes[sizes.length - 1] ? ceiling : Infinity;
}

function cutTo(values: Float64Array, factors: Float64Array, ceiling: number): Float64Array {
  if (ceiling === Infinity) return values;
  return values.map((units, t) => (units / factors[t] > ceiling ? ceiling * factors[t] : units));
}
