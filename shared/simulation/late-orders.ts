import { delayQuantile, isEverLate, remainingDelay, type DelayPmf } from '../supply/delays.ts';
import type { Supplies, Supply } from '../supply/suppliers.ts';
import type { Arrivals, PipelineOrder, Stock } from './inventory.ts';

/** When an open order is expected, given that it has not come yet. */
export interface Expectation extends Pick<PipelineOrder, 'chances'> {
  /** Its median arrival, and the period from which a rule counts on it. */
  dueIn: number;
  countedIn: number;
  /** It is later than any delay that its supplier is known for. */
  isBeyondRecord?: true;
}

/** `promisedIn` is below 0 for an overdue order. */
export function expectationOf(promisedIn: number, supply: Supply | undefined): Expectation {
  const { delayPmf, safetyLeadTime = 0 } = supply ?? {};
  const first = Math.max(promisedIn, 0);
  if (!delayPmf || !isEverLate(delayPmf)) return { dueIn: first, countedIn: first };
  const pmf = remainingDelay(delayPmf, first - promisedIn);
  if (!pmf) return { dueIn: 1, countedIn: 1, isBeyondRecord: true };
  const dueIn = first + delayQuantile(pmf, 0.5);
  return {
    dueIn,
    countedIn: Math.max(dueIn, promisedIn + safetyLeadTime),
    chances: { first, pmf },
  };
}

/** The same stock, with each order's promised period replaced by the one that is counted on. */
export function asExpected({ netStock, orders }: Stock, supplies: Supplies): Stock {
  return {
    netStock,
    orders: orders.map((order) => {
      const { countedIn, chances } = expectationOf(
        order.dueIn,
        order.source && supplies[order.source],
      );
      return { ...order, dueIn: countedIn, chances };
    }),
  };
}

/** An open order's median arrival. */
export function medianArrival({ dueIn, chances }: PipelineOrder): number {
  return chances ? chances.first + delayQuantile(chances.pmf, 0.5) : dueIn;
}

/** An order's arrival on each path. `shares[path]` is the quantile of the delay that the path draws. */
export function arrivalsOf(first: number, pmf: DelayPmf, shares: ArrayLike<number>): Arrivals {
  const paths: number[][] = [];
  for (let path = 0; path < shares.length; path++) {
    const delay = delayQuantile(pmf, shares[path]);
    while (paths.length <= delay) paths.push([]);
    paths[delay].push(path);
  }
  return { first, paths };
}
