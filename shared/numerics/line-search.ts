import { clamp } from '../basics/numbers.ts';

export interface SearchRange {
  low: number;
  high: number;
  start: number;
  /** The first step tried. */
  stride: number;
  /** Other places to start from, where there may be several valleys. */
  otherStarts?: readonly number[];
  /** The smallest step worth trying. */
  finest?: number;
  /** Stop once the points on both sides cost no more than this share above the best. */
  tolerance?: number;
}

/**
 * The cheapest whole number in a range, for a cost with one valley. Strides double while they pay
 * and halve when they do not. No point is tried twice.
 */
export function cheapestOnLine<Result extends { cost: number }>(
  evaluate: (point: number) => Result,
  {
    low,
    high,
    start,
    stride: firstStride,
    otherStarts = [],
    finest = 1,
    tolerance = 0,
  }: SearchRange,
): Result {
  const tried = new Map<number, Result>();
  const inRange = (point: number): number => clamp(point, low, high);
  function at(point: number): Result {
    const result = tried.get(point) ?? evaluate(point);
    tried.set(point, result);
    return result;
  }

  let best = inRange(Math.round(start));
  for (const other of otherStarts) {
    const point = inRange(Math.round(other));
    if (isCheaper(at(point), at(best))) best = point;
  }
  const shortest = Math.max(Math.round(finest), 1);
  let stride = Math.max(Math.round(firstStride), shortest);
  let direction = -1;
  let movesInARow = 0;
  while (stride >= shortest) {
    const { cost } = at(best);
    const sides = [inRange(best + direction * stride), inRange(best - direction * stride)];
    const better = sides.find((point) => isCheaper(at(point), at(best)));
    if (better === undefined) {
      if (sides.every((point) => point !== best && at(point).cost <= cost * (1 + tolerance))) break;
      if (at(sides[1]).cost < at(sides[0]).cost) direction = -direction;
      stride = stride === 3 ? 2 : Math.floor(stride / 2);
      movesInARow = 0;
    } else {
      direction = Math.sign(better - best);
      best = better;
      if (++movesInARow > 1) stride *= 2;
    }
  }
  return at(best);
}

/** So many whole numbers evenly spaced over a range, or all of them if there are fewer. */
export function evenlySpaced(low: number, high: number, count: number): number[] {
  const length = Math.min(count, Math.floor(high - low) + 1);
  return Array.from({ length }, (_, k) => Math.round(low + (k * (high - low)) / (length - 1 || 1)));
}

/** The cheapest of some results; the first of those that tie. */
export function cheapestOf<Result extends { cost: number }>(results: readonly Result[]): Result {
  return results.reduce((best, result) => (isCheaper(result, best) ? result : best));
}

/** By more than rounding error. */
function isCheaper(one: { cost: number }, other: { cost: number }): boolean {
  return one.cost < other.cost * (1 - 1e-12 * Math.sign(other.cost));
}
