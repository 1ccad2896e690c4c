/** The share of each sweep that stays put, so that a periodic chain settles too. */
const LAZINESS = 0.2;

/** Adds to `next` the weight that `share` of `law` has one period later. */
type Move = (law: Float64Array, share: number, next: Float64Array) => void;

/**
 * Moves a Markov chain's law until a sweep changes it by less than `settled` in all.
 * Undefined if the sweeps run out first.
 */
export function stationaryLaw(
  start: Float64Array,
  move: Move,
  { settled, mostSweeps }: { settled: number; mostSweeps: number },
): Float64Array | undefined {
  let law = start.slice();
  let next = start.slice();
  for (let sweeps = 0; sweeps < mostSweeps; sweeps++) {
    for (let state = 0; state < law.length; state++) next[state] = LAZINESS * law[state];
    move(law, 1 - LAZINESS, next);
    let change = 0;
    for (let state = 0; state < law.length; state++) change += Math.abs(next[state] - law[state]);
    if (change < settled) return next;
    [law, next] = [next, law];
  }
  return undefined;
}
