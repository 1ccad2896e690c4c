/** The share of each sweep that stays put, so that a periodic chain settles too. */
const LAZINESS = 0.2;

/** Adds to `next` the weight that `share` of `distribution` has one period later. */
type Move = (distribution: Float64Array, share: number, next: Float64Array) => void;

/**
 * Moves a Markov chain's distribution until a sweep changes it by less than `settled` in all.
 * Undefined if the sweeps run out first.
 */
export function stationaryDistribution(
  start: Float64Array,
  move: Move,
  { settled, mostSweeps }: { settled: number; mostSweeps: number },
): Float64Array | undefined {
  let distribution = start.slice();
  let next = start.slice();
  for (let sweeps = 0; sweeps < mostSweeps; sweeps++) {
    for (let state = 0; state < distribution.length; state++)
      next[state] = LAZINESS * distribution[state];
    move(distribution, 1 - LAZINESS, next);
    let change = 0;
    for (let state = 0; state < distribution.length; state++)
      change += Math.abs(next[state] - distribution[state]);
    if (change < settled) return next;
    [distribution, next] = [next, distribution];
  }
  return undefined;
}
