import { scratch } from '../../numerics/scratch.ts';
import { TUNING } from '../tuning.ts';

export const FEW_SALES = 2;
/** In periods without a sale. */
const LONG_TIME = 8;

const sizesScratch = scratch((length) => new Float64Array(length));

/**
 * Cuts down rare sales that dwarf the rest. Counted in full, they give a distribution of mostly zeros with a
 * huge variance, which would leave a steady seller with no stock.
 */
export function withoutFreakSales(values: Float64Array, factors: Float64Array): Float64Array {
  const { rarity, freakMultiple } = TUNING.outliers;
  return cutTo(values, factors, ceilingOf(values, factors, rarity, freakMultiple));
}

/**
 * Demand as the level should see it: a single sale far above all the others is cut down further,
 * since it says little about the next one. It counts in full if another like it follows.
 */
export function withoutOutsizedSale(values: Float64Array, factors: Float64Array): Float64Array {
  const { outsizedMultiple } = TUNING.outliers;
  return cutTo(values, factors, ceilingOf(values, factors, Infinity, outsizedMultiple));
}

/** One or two sales in a long time may be one customer's order, so only a small part of them is expected again. */
export function withFewSalesCut(values: Float64Array): Float64Array {
  let [sales, zeros, smallest] = [0, 0, Infinity];
  for (let t = 0; t < values.length && sales <= FEW_SALES; t++) {
    zeros += Number(values[t] === 0);
    if (values[t] > 0) [sales, smallest] = [sales + 1, Math.min(smallest, values[t])];
  }
  if (sales === 0 || sales > FEW_SALES || zeros < LONG_TIME) return values;
  const { fewUnits, shareOfASale } = TUNING.outliers;
  const ceiling = Math.max(fewUnits, Math.round(smallest * shareOfASale * sales));
  return values.map((units) => Math.min(units, ceiling));
}

/**
 * What the largest sale, or the largest one in `rarity`, may count for with the season taken out:
 * `multiple` times the mean of the others, and never less than the largest of those.
 */
function ceilingOf(
  values: Float64Array,
  factors: Float64Array,
  rarity: number,
  multiple: number,
): number {
  const sizes = sizesScratch(values.length);
  let [sales, total, largest] = [0, 0, 0];
  for (let t = 0; t < values.length; t++) {
    if (!(values[t] > 0)) continue;
    total += sizes[sales] = values[t] / factors[t];
    largest = Math.max(largest, sizes[sales++]);
  }
  const others = sales - Math.max(1, Math.floor(sales / rarity));
  // Most items have no such sale, which shows without sorting.
  if (others < 1 || largest * others <= multiple * (total - (sales - others) * largest))
    return Infinity;
  const kept = sizes.subarray(0, sales).sort().subarray(0, others);
  const ceiling = Math.max(kept[others - 1], (multiple * kept.reduce((a, b) => a + b)) / others);
  return ceiling < largest ? ceiling : Infinity;
}

function cutTo(values: Float64Array, factors: Float64Array, ceiling: number): Float64Array {
  if (ceiling === Infinity) return values;
  return values.map((units, t) => (units / factors[t] > ceiling ? ceiling * factors[t] : units));
}
