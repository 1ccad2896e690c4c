import { economicOrderQuantity } from '../../supply/lots.ts';
import type { Supply } from '../../supply/suppliers.ts';

type OrderTerms = Pick<Supply, 'minOrder' | 'multiple' | 'orderEvery' | 'orderCost'>;

/** The mean of a normal variable's excess over its mean, given that there is one, in standard deviations. */
const MEAN_EXCESS = Math.sqrt(2 / Math.PI);

/**
 * About the chance that an item is ordered on one of a supplier's order dates, where that supplier
 * has `share` of its units. It must have sold since the last date, and a lot lasts for a while.
 */
export function orderChance(
  demand: { mean: number; sd: number },
  share: number,
  { minOrder = 0, multiple = 0, orderEvery = 1, orderCost = 0 }: OrderTerms,
  holdingCost: number,
): number {
  const units = demand.mean * share;
  if (!(units > 0)) return 0;
  const economicOrder = economicOrderQuantity(orderCost, units, holdingCost);
  // The supplier with the smaller share only tops up, after a peak in demand.
  const topUp = share < 0.5 ? MEAN_EXCESS * demand.sd * Math.sqrt(orderEvery) : 0;
  const lot = Math.max(minOrder, multiple, economicOrder, topUp);
  return Math.min(1 - chanceOfNoSale(demand) ** orderEvery, (units * orderEvery) / lot);
}

/** In one period: negative binomial, or Poisson where demand varies no more than that. */
function chanceOfNoSale({ mean, sd }: { mean: number; sd: number }): number {
  const variance = sd * sd;
  if (variance === 0) return 0;
  return variance > mean * (1 + 1e-9)
    ? (mean / variance) ** ((mean * mean) / (variance - mean))
    : Math.exp((-mean * mean) / variance);
}

/** The chance that any of these is ordered, each standing for `count` independent items. */
export function chanceOfAnyOrder(items: { orderChance: number; count?: number }[]): number {
  return (
    1 - items.reduce((none, { orderChance, count = 1 }) => none * (1 - orderChance) ** count, 1)
  );
}
