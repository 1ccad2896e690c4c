import type { Performance, Solution } from './solution.ts';

/** The largest gap reported. A bound of zero proves nothing, and JSON has no infinity. */
const LARGEST_GAP = 1000;

/** A policy costs at most this share more than the best any policy can do, allowing two standard errors. */
export function gapOf(
  { cost, standardError }: Pick<Performance, 'cost' | 'standardError'>,
  { lowerBound, optimalCost = 0 }: Pick<Solution, 'lowerBound' | 'optimalCost'>,
): number {
  const most = cost + 2 * standardError;
  const least = Math.max(lowerBound, optimalCost);
  return most <= least * (1 + 1e-7) ? 0 : Math.min(most / least - 1, LARGEST_GAP);
}
