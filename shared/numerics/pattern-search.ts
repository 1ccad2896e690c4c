import { clamp } from '../basics/numbers.ts';
import type { SearchRange } from './line-search.ts';

/** A search that is still moving after so many steps is sliding down a slope with no bottom. */
const MOST_MOVES = 200;

/**
 * The cheapest whole point in a few dimensions, for a positive cost with one valley (compass search).
 * Along each axis the stride doubles while it pays and halves when it does not. An axis rests once its
 * stride is below its finest or both sides are within `tolerance`, and wakes when another one moves.
 */
export function cheapestOnLattice(
  costAt: (points: readonly number[]) => number,
  ranges: readonly SearchRange[],
  tolerance: number,
): { points: number[]; cost: number } {
  const tried = new Map<string, number>();
  function at(points: number[]): number {
    const cost = tried.get(points.join()) ?? costAt(points);
    tried.set(points.join(), cost);
    return cost;
  }
  const axes = ranges.map(({ low, high, stride, finest = 1 }) => {
    const shortest = Math.max(Math.round(finest), 1);
    return {
      low,
      high,
      shortest,
      stride: Math.max(Math.round(stride), shortest),
      direction: -1,
      isResting: false,
    };
  });
  let points = ranges.map(({ start }) => start);
  let cost = at(points);

  for (let moves = 0; moves < MOST_MOVES && axes.some(({ isResting }) => !isResting);) {
    axes.forEach((axis, k) => {
      if (axis.isResting) return;
      const moved = (direction: number): number[] =>
        points.with(k, clamp(points[k] + direction * axis.stride, axis.low, axis.high));
      const pays = (direction: number): boolean =>
        at(moved(direction)) < cost * (1 - tolerance / 4);
      const direction = [axis.direction, -axis.direction].find(pays);
      if (direction === undefined) {
        const [behind, ahead] = [at(moved(-1)), at(moved(1))];
        axis.direction = behind < ahead ? -1 : 1;
        // Through three points of a parabola, the lowest point saves at most this much.
        const saving = (ahead - behind) ** 2 / (8 * (ahead + behind - 2 * cost));
        const isFlat = Math.max(behind, ahead) <= cost * (1 + 4 * tolerance);
        const isNear =
          saving <= tolerance * cost && Math.max(behind, ahead) <= cost * (1 + 40 * tolerance);
        axis.isResting = isFlat || isNear || axis.stride <= axis.shortest;
        if (!axis.isResting) axis.stride = Math.max(Math.ceil(axis.stride / 2), axis.shortest);
        return;
      }
      axis.direction = direction;
      for (let run = 1; pays(direction) && moves < MOST_MOVES; run++, moves++) {
        points = moved(direction);
        cost = at(points);
        if (run > 1) axis.stride *= 2;
      }
      for (const other of axes) other.isResting = false;
    });
  }
  return { points, cost };
}
