import type { Random } from '../basics/random.ts';
import { distributionOf, type DemandModel } from './demand-model.ts';
import {
  cdfOf,
  quantileOf,
  type Distribution,
  type Moments,
} from './distributions/distribution.ts';

/** Values that a period's distribution is tabulated at. */
const TABLE_SIZE = 48;
const TAIL = 0.0005;

/** Draws runs of demand from the period being planned on, each with a level that drifts its own way. */
export function pathSampler(model: DemandModel): (random: Random, periods: number) => Float64Array {
  const samplers: ((share: number) => number)[] = [];
  const samplersByDistribution = new Map<string, (share: number) => number>();
  function samplerOf({ mean, variance }: Moments): (share: number) => number {
    if (mean === 0) return () => 0;
    // Periods with nearly the same distribution share a table, scaled to each one's mean.
    const near = { mean: Number(mean.toPrecision(2)), variance: 0 };
    near.variance = variance * (near.mean / mean) ** 2;
    const key = `${near.mean} ${near.variance.toPrecision(1)}`;
    const sampler =
      samplersByDistribution.get(key) ?? inverseCdf(distributionOf(model, near), model);
    samplersByDistribution.set(key, sampler);
    return (share) => (sampler(share) * mean) / near.mean;
  }

  return (random, periods) => {
    const path = new Float64Array(periods);
    let level = 1;
    for (let ahead = 0; ahead < periods; ahead++) {
      const moments = model.momentsAt(ahead);
      samplers[ahead] ??= samplerOf(moments);
      const units = level * samplers[ahead](random());
      path[ahead] = model.shape.wholeUnits ? Math.floor(units + random()) : units;
      if (moments.mean > 0) level += model.persistence * (units / moments.mean - level);
    }
    return path;
  };
}

/** Exact for small counts, and linear between the tabulated values otherwise. */
function inverseCdf(distribution: Distribution, { shape }: DemandModel): (share: number) => number {
  const [least, most] = [quantileOf(distribution, TAIL), quantileOf(distribution, 1 - TAIL)];
  const counted = shape.wholeUnits && most - least < TABLE_SIZE;
  const from = counted ? Math.floor(least) : least;
  const step = counted ? 1 : (most - least) / TABLE_SIZE;
  const size = counted ? Math.ceil(most) - from + 1 : TABLE_SIZE + 1;
  const shares = Array.from({ length: size }, (_, k) =>
    cdfOf(distribution, from + k * step + (counted ? 0.5 : 0)),
  );
  return (share) => {
    let k = 0;
    while (k < size - 1 && shares[k] <= share) k++;
    if (counted || k === 0 || shares[k] <= share) return from + k * step;
    return from + (k - (shares[k] - share) / (shares[k] - shares[k - 1])) * step;
  };
}
