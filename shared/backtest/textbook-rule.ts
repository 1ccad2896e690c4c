import { momentsOfValues } from '../demand/distributions/distribution.ts';
import { normalQuantile } from '../demand/distributions/normal.ts';

/** How many of the latest periods the textbook rule looks at. */
export const TEXTBOOK_WINDOW = 26;

/** Mean demand over the lead time and this period, and a normal safety stock: ⌈k·mean + z·sd·√k⌉. */
export function textbookLevel(recent: number[], leadTime: number, serviceLevel: number): number {
  if (recent.length === 0) return 0;
  const { mean, variance } = momentsOfValues(recent);
  const sampleVariance = (variance * recent.length) / Math.max(1, recent.length - 1);
  const periods = leadTime + 1;
  const safetyStock = normalQuantile(serviceLevel) * Math.sqrt(sampleVariance * periods);
  // The allowance keeps a rounding error from adding a whole unit.
  return Math.ceil(periods * mean + safetyStock - 1e-9);
}
