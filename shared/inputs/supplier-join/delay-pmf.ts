import { LONGEST_DELAY, isEverLate, type DelayPmf } from '../../supply/delays.ts';

/** What was stated counts as this many receipts, so that a thin record moves the plan only a little. */
const PRIOR_RECEIPTS = 3;
/** The longest delays, up to this chance in all, are counted as the longest one that is kept. */
const NEGLIGIBLE_TAIL = 1e-3;

/**
 * A supplier's delays, from how many of its deliveries were 0, 1, 2 … periods late and from its typed
 * standard deviation in periods. Undefined where neither says that it is ever late. `slack` is the
 * part of a period by which its lead time is rounded up, in which a delay does no harm.
 */
export function learnDelays(
  counts: readonly number[],
  typedSd = 0,
  slack = 0,
): DelayPmf | undefined {
  const prior = exponentialDelays(typedSd, slack);
  const total = counts.reduce((sum, count) => sum + count, PRIOR_RECEIPTS);
  const pmf = Array.from(
    { length: Math.max(counts.length, prior.length) },
    (_, delay) => ((counts[delay] ?? 0) + PRIOR_RECEIPTS * (prior[delay] ?? 0)) / total,
  );
  return isEverLate(pmf) ? pmf.slice(0, pmf.findLastIndex((chance) => chance > 0) + 1) : undefined;
}

/**
 * A gamma distribution whose mean is its standard deviation is exponential. Each delay is shared
 * between the whole periods on either side of it, which keeps the mean m. Then
 * P(delay ≥ k) = m(1 − q)·q^(k − 1) for k ≥ 1, with q = e^(−1/m). A slack s multiplies that by e^(−s/m).
 */
function exponentialDelays(mean: number, slack: number): DelayPmf {
  if (mean <= 0) return [1];
  const ratio = Math.exp(-1 / mean);
  const pmf: number[] = [];
  let [atLeast, beyond] = [1, -mean * Math.expm1(-1 / mean) * Math.exp(-slack / mean)];
  while (beyond >= NEGLIGIBLE_TAIL && pmf.length < LONGEST_DELAY) {
    pmf.push(atLeast - beyond);
    [atLeast, beyond] = [beyond, beyond * ratio];
  }
  return [...pmf, atLeast];
}
