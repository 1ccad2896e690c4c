import { delayQuantile, isEverLate, remainingDelay, type DelayPmf } from '../supply/delays.ts';
import type { Supplies } from '../supply/suppliers.ts';
import type { Arrivals, PipelineOrder, Stock } from './inventory.ts';

/** When an open order is expected, given that it has not come yet. */
export interface Expectation extends Pick<PipelineOrder, 'dueIn' | 'chances'> {
  /** It is later than any delay that its supplier is known for. */
  isBeyondRecord?: true;
}

/** `promisedIn` is below 0 for an overdue order. A rule expects an order by its median arrival. */
export function expectationOf(promisedIn: number, delayPmf: DelayPmf | undefined): Expectation {
  const first = Math.max(promisedIn, 0);
  if (!delayPmf || !isEverLate(delayPmf)) return { dueIn: first };
  const pmf = remainingDelay(delayPmf, first - promisedIn);
  if (!pmf) return { dueIn: 1, isBeyondRecord: true };
  return { dueIn: first + delayQuantile(pmf, 0.5), chances: { first, pmf } };
}

/** The same stock, with each order's promised period replaced by the expected one. */
export function asExpected({ netStock, orders }: Stock, supplies: Supplies): Stock {
  return {
    netStock,
    orders: orders.map((order) => {
      const delayPmf = order.source && supplies[order.source]?.delayPmf;
      const { dueIn, chances } = expectationOf(order.dueIn, delayPmf);
      return { ...order, dueIn, chances };
    }),
  };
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
