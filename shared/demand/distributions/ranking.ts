import { cdfOf, momentsOfValues } from './distribution.ts';
import { COUNT_FAMILIES, DISTRIBUTION_FAMILIES, type DistributionFamily } from './families.ts';
import { distributionWithMoments, varianceWithin, type DistributionShape } from './with-moments.ts';

export interface RankedDistribution {
  family: DistributionFamily;
  score: number;
}

/** Bins end at these quantiles of the sample, closer together in the tail that stock must cover. */
const BIN_SHARES = [0.05, 0.2, 0.4, 0.6, 0.75, 0.87, 0.95];
/** No bin counts as less likely than this, so that one stray period cannot rule a distribution out. */
const LEAST_PROBABILITY = 1e-4;
/** Small counts mostly follow one of two distributions, and another needs strong evidence to displace them. */
const SMALL_COUNTS = { belowMean: 20, usual: ['poisson', 'negative-binomial'], handicap: 6 };

/**
 * Best first, by the Bayesian information criterion of the sample counted in bins. The bins are
 * the same for every distribution, which makes counts, measures and the empirical distribution comparable.
 */
export function rankDistributions(shape: Omit<DistributionShape, 'family'>): RankedDistribution[] {
  const { sample, wholeUnits } = shape;
  if (sample.length === 0) return [];
  const { mean, variance } = momentsOfValues(sample);
  const edges = binEdges(sample, wholeUnits);
  const counts = new Array<number>(edges.length + 1).fill(0);
  for (const units of sample) {
    let bin = 0;
    while (units > edges[bin]) bin++;
    counts[bin]++;
  }

  function devianceOf(family: DistributionFamily): number {
    if (family === 'empirical') return 0;
    const moments = { mean, variance: varianceWithin(family, { mean, variance }) };
    const distribution = distributionWithMoments({ ...shape, family }, moments);
    let [deviance, below] = [0, 0];
    counts.forEach((count, bin) => {
      const upTo = bin < edges.length ? cdfOf(distribution, edges[bin]) : 1;
      const expected = sample.length * Math.max(upTo - below, LEAST_PROBABILITY);
      if (count > 0) deviance += 2 * count * Math.log(count / expected);
      below = upTo;
    });
    return deviance;
  }
  function scoreOf(family: DistributionFamily): number {
    const isUnusual =
      wholeUnits && mean < SMALL_COUNTS.belowMean && !SMALL_COUNTS.usual.includes(family);
    const complexity = parameterCount(family, edges.length) * Math.log(sample.length + 1);
    return devianceOf(family) + complexity + (isUnusual ? SMALL_COUNTS.handicap : 0);
  }
  return DISTRIBUTION_FAMILIES.filter((family) => wholeUnits || !COUNT_FAMILIES.includes(family))
    .map((family) => ({ family, score: scoreOf(family) }))
    .sort((a, b) => a.score - b.score);
}

function parameterCount(family: DistributionFamily, edgeCount: number): number {
  if (family === 'poisson') return 1;
  if (family === 'zero-inflated') return 3;
  return family === 'empirical' ? Math.max(4, edgeCount) : 2;
}

/** Each edge lies between two values that occur, so no value sits on one. */
function binEdges(sample: number[], wholeUnits: boolean): number[] {
  const sorted = Float64Array.from(sample).sort();
  const tops = new Set(BIN_SHARES.map((share) => sorted[Math.floor(share * sorted.length)]));
  const margin = wholeUnits ? 0.5 : 0.01 * (sorted[sorted.length - 1] - sorted[0] || sorted[0]);
  const edges = [...tops].map((top) => top + margin);
  return sorted[0] > margin ? [sorted[0] - margin, ...edges] : edges;
}
