import { momentsOfValues } from '../demand/distributions/distribution.ts';
import { normalQuantile } from '../demand/distributions/normal.ts';
import { criticalRatio, type Costs } from '../simulation/costs.ts';
import type { PolicyParameters } from '../simulation/order-rule.ts';
import { delayQuantile, delayVariance, meanDelay } from '../supply/delays.ts';
import { economicOrderQuantity } from '../supply/lots.ts';
import type { Source } from '../supply/suppliers.ts';

/** How many of the latest periods the textbook rule looks at. */
export const TEXTBOOK_WINDOW = 26;

/**
 * Mean demand over the k periods until the next order arrives, and a normal safety stock:
 * ⌈k·mean + z·√(k·sd² + mean²·variance of the delay)⌉. With an order cost that is the reorder point,
 * and the level lies an economic order quantity above it.
 */
export function textbookLevels(
  recent: number[],
  periods: number,
  costs: Costs,
  source: Source,
): PolicyParameters {
  if (recent.length === 0) return { [`${source}Level`]: 0 };
  const { mean, variance } = momentsOfValues(recent);
  const sampleVariance = (variance * recent.length) / Math.max(1, recent.length - 1);
  const { delayPmf = [1], orderCost = 0 } = costs[source] ?? {};
  const covered = periods - delayQuantile(delayPmf, 0.5) + meanDelay(delayPmf);
  const sd = Math.sqrt(sampleVariance * covered + mean * mean * delayVariance(delayPmf));
  // The allowance keeps a rounding error from adding a whole unit.
  const level = Math.ceil(covered * mean + normalQuantile(criticalRatio(costs)) * sd - 1e-9);
  if (orderCost === 0) return { [`${source}Level`]: level };
  const lot = Math.round(economicOrderQuantity(orderCost, mean, costs.holdingCost));
  return { [`${source}Level`]: level + lot, [`${source}ReorderPoint`]: level };
}
