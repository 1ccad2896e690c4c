/** A distribution on the whole numbers: `weights[k]` is the probability of `lowest + k`. */
export interface LatticeDistribution {
  weights: Float64Array;
  lowest: number;
}

export const ALWAYS_ZERO: LatticeDistribution = { weights: Float64Array.of(1), lowest: 0 };

export function latticeMean({ weights, lowest }: LatticeDistribution): number {
  let mean = 0;
  for (let k = 1, end = weights.length | 0; k < end; k++) mean += k * weights[k];
  return lowest + mean;
}

export function latticeVariance({ weights }: LatticeDistribution): number {
  const mean = latticeMean({ weights, lowest: 0 });
  let variance = 0;
  for (let k = 0, end = weights.length | 0; k < end; k++) variance += weights[k] * (k - mean) ** 2;
  return variance;
}

/** The distribution of −X. */
export function negated({ weights, lowest }: LatticeDistribution): LatticeDistribution {
  return { weights: weights.toReversed(), lowest: -(lowest + weights.length - 1) };
}

/** log E exp(θX). Summed from the end that θ favours, so that nothing overflows. */
export function logMoment({ weights, lowest }: LatticeDistribution, theta: number): number {
  const last = weights.length - 1;
  const decay = Math.exp(-Math.abs(theta));
  let sum = 0;
  if (theta > 0) for (let k = 0; k <= last; k++) sum = sum * decay + weights[k];
  else for (let k = last; k >= 0; k--) sum = sum * decay + weights[k];
  return Math.log(sum) + theta * (theta > 0 ? lowest + last : lowest);
}

const MOST_PARTS = 20;

/**
 * The distribution of `origin + k`, with probability `weights[k]`, counted in the largest `spacing` that
 * divides every value. Undefined where that is too fine.
 */
export function onCommonLattice(
  weights: Float64Array,
  origin: number,
): (LatticeDistribution & { spacing: number }) | undefined {
  if (weights.length === 1) return { weights, lowest: Math.sign(origin), spacing: origin || 1 };
  for (let parts = 1; parts <= MOST_PARTS; parts++) {
    const first = Math.round(origin * parts);
    if (Math.abs(first - origin * parts) > 1e-7) continue;
    const divisor = weights.reduce(
      (common, weight, k) => (weight > 0 ? greatestCommonDivisor(common, k * parts) : common),
      first,
    );
    const spread = new Float64Array(((weights.length - 1) * parts) / divisor + 1);
    weights.forEach((weight, k) => {
      if (weight > 0) spread[(k * parts) / divisor] = weight;
    });
    return { weights: spread, lowest: first / divisor, spacing: divisor / parts };
  }
  return undefined;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The sum of `weights[d] × values[at − d]` over d from `from` to `to`. Four running sums are twice as fast as one. */
export function convolvedAt(
  weights: Float64Array,
  values: Float64Array,
  at: number,
  from: number,
  to: number,
): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let k = from | 0;
  let j = (at - from) | 0;
  for (; k + 3 <= to; k = (k + 4) | 0, j = (j - 4) | 0) {
    a += weights[k] * values[j];
    b += weights[(k + 1) | 0] * values[(j - 1) | 0];
    c += weights[(k + 2) | 0] * values[(j - 2) | 0];
    d += weights[(k + 3) | 0] * values[(j - 3) | 0];
  }
  for (; k <= to; k++, j--) a += weights[k] * values[j];
  return a + b + c + d;
}
