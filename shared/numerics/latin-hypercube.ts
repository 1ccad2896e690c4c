import { seededRandom } from '../basics/random.ts';

/** Points in each dimension: one in each of so many equally likely strata. */
export const STRATA = 256;

const SEED = 20_250_915;
/** Each of the first dimensions is improved by trying so many swaps. Later ones matter less. */
const SWAPS = { tried: 1500, dimensions: 48 };

const shares = Float64Array.from({ length: STRATA }, (_, rank) => (rank + 0.5) / STRATA);
/** Each stratum's value under an even, a long-tailed and a mostly idle demand, with mean 0 and variance 1. */
const SCORES = [
  shares.map((share) => (share - 0.5) * Math.sqrt(12)),
  shares.map((share) => -Math.log1p(-share) - 1),
  shares.map((share) => (share > 0.8 ? 2 : -0.5)),
];

const random = seededRandom(SEED);
const dimensions: Uint8Array[] = [];
/** For each score, each point's total over the dimensions so far. */
const sums = SCORES.map(() => new Float64Array(STRATA));

/**
 * The stratum of each point in one dimension. It is the same on every call, for every caller.
 * Stock depends on sums of demand, so the points' sums are kept close to their true distribution too.
 */
export function strataOf(dimension: number): Uint8Array {
  while (dimensions.length <= dimension) {
    const ranks = shuffled();
    const last = dimensions.at(-1);
    if (last && dimensions.length < SWAPS.dimensions) decorrelate(ranks, unwantedPairs(last));
    SCORES.forEach((score, k) => ranks.forEach((rank, point) => (sums[k][point] += score[rank])));
    dimensions.push(ranks);
  }
  return dimensions[dimension];
}

function shuffled(): Uint8Array {
  const ranks = new Uint8Array(STRATA);
  for (let point = 0; point < STRATA; point++) {
    const other = Math.floor(random() * (point + 1));
    ranks[point] = ranks[other];
    ranks[other] = point;
  }
  return ranks;
}

/** A figure for each stratum, and one for each point that it should not be correlated with. */
type Pair = [ofStratum: Float64Array, ofPoint: Float64Array];

/** Each score with the last dimension's and with its sum so far, in the moments up to the third. */
function unwantedPairs(last: Uint8Array): Pair[] {
  return SCORES.flatMap((score, k): Pair[] => {
    const total = sums[k].map((sum) => sum / Math.sqrt(dimensions.length));
    const centredSquares = (values: Float64Array): Float64Array =>
      values.map((x) => (x * x - 1) / 2);
    return [
      [score, Float64Array.from(last, (rank) => score[rank])],
      [score, total],
      [score, centredSquares(total)],
      [centredSquares(score), total],
    ];
  });
}

/** Swaps two points' strata wherever that lowers the sum of the squared correlations. */
function decorrelate(ranks: Uint8Array, pairs: Pair[]): void {
  const products = Float64Array.from(pairs, ([ofStratum, ofPoint]) =>
    ofPoint.reduce((sum, figure, point) => sum + figure * ofStratum[ranks[point]], 0),
  );
  const swapped = new Float64Array(pairs.length);
  for (let tries = 0; tries < SWAPS.tried; tries++) {
    const one = Math.floor(random() * STRATA);
    const other = Math.floor(random() * STRATA);
    let gain = 0;
    for (let k = 0; k < pairs.length; k++) {
      const [ofStratum, ofPoint] = pairs[k];
      const change =
        (ofStratum[ranks[other]] - ofStratum[ranks[one]]) * (ofPoint[one] - ofPoint[other]);
      swapped[k] = products[k] + change;
      gain += products[k] ** 2 - swapped[k] ** 2;
    }
    if (gain <= 0) continue;
    products.set(swapped);
    [ranks[one], ranks[other]] = [ranks[other], ranks[one]];
  }
}
