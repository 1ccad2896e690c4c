import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

export function normalCdf(z: number): number {
  return erfc(-z / Math.SQRT2) / 2;
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** The mean and variance of max(X, 0), for X normal with mean `z` and variance 1. */
export function positivePartMoments(z: number): { mean: number; variance: number } {
  const [above, below, density] = [normalCdf(z), normalCdf(-z), normalDensity(z)];
  return {
    mean: z * above + density,
    // Arranged so that nothing cancels when z is large.
    variance: above + z * z * above * below + z * density * (below - above) - density * density,
  };
}
