import type { Performance } from './solution.ts';

/**
 * The share by which a cost can be above the best that any policy can do, or why that is unknown:
 * the lower bound is 0, or the cost contradicts it.
 */
export type Gap = number | 'no-bound' | 'fault';

type Estimate = Pick<Performance, 'cost' | 'standardError'>;

/** A simulated cost this many standard errors below the bound is there by chance once in 30,000. */
const FAULT_ERRORS = 4;
/** Costs within this share of each other differ only by floating-point error. */
const ROUNDING = 1e-7;

/** Allows two standard errors on the cost. `bound` is a cost that no policy can beat. */
export function gapOf({ cost, standardError }: Estimate, bound: number): Gap {
  if (cost + FAULT_ERRORS * standardError < bound * (1 - ROUNDING)) return 'fault';
  const most = cost + 2 * standardError;
  if (most <= bound * (1 + ROUNDING)) return 0;
  return bound > ROUNDING * most ? most / bound - 1 : 'no-bound';
}

/** One cost below the bound shows that the bound may be wrong, so then no policy gets a certificate. */
export function gapAmong(
  policy: Estimate,
  solution: { policies: Estimate[]; lowerBound: number; optimalCost?: number },
): Gap {
  const bound = Math.max(solution.lowerBound, solution.optimalCost ?? 0);
  const isFaulty = solution.policies.some((each) => gapOf(each, bound) === 'fault');
  return isFaulty ? 'fault' : gapOf(policy, bound);
}

export function isWithin(gap: Gap, tolerance: number): boolean {
  return typeof gap === 'number' && gap <= tolerance;
}

/** Scripts expect `gap` to be a number, so one that no check would accept stands in for none. */
export function gapJson(gap: Gap): { gap: number; noCertificate?: Exclude<Gap, number> } {
  return typeof gap === 'number' ? { gap } : { gap: 1000, noCertificate: gap };
}
