import { describe, expect, it } from 'vitest';
import { belowConvexMinimum } from '../../../shared/numerics/convex-minimum.ts';
import {
  afterDemand,
  afterTopUp,
  shifted,
  valueAt,
  type Polyline,
} from '../../../shared/numerics/polyline.ts';

const LINE: Polyline = {
  first: 2,
  values: Float64Array.of(9, 4, 1, 3, 2, 4),
  leftRise: 5,
  rightRise: 2,
};
const POINTS = Array.from({ length: 50 }, (_, k) => k - 25);

function between(line: Polyline, x: number): number {
  const part = x - Math.floor(x);
  return (1 - part) * valueAt(line, Math.floor(x)) + part * valueAt(line, Math.floor(x) + 1);
}

describe('a polyline', () => {
  it('takes the mean over demand, in its tails too', () => {
    const weights = Float64Array.of(0.1, 0, 0.2, 0.3, 0.15, 0.25);
    const after = afterDemand(LINE, { weights, lowest: 3 });
    for (const y of POINTS) {
      const mean = weights.reduce((sum, weight, k) => sum + weight * valueAt(LINE, y - 3 - k), 0);
      expect(valueAt(after, y)).toBeCloseTo(mean, 9);
    }
  });

  it('takes the best top-up, and errs low where its table may not grow', () => {
    const [roomy, cramped] = [100, 0].map((mostPoints) => afterTopUp(LINE, 3, 12, mostPoints));
    for (const y of POINTS) {
      const orders = POINTS.filter((to) => to > y).map(
        (to) => 12 + 3 * (to - y) + valueAt(LINE, to),
      );
      const best = Math.min(valueAt(LINE, y), ...orders);
      expect(valueAt(roomy, y)).toBeCloseTo(best, 9);
      expect(valueAt(cramped, y)).toBeLessThanOrEqual(best);
    }
  });

  it.each([0.2, 1.5, 2.9])('stays below its corners when shifted by %s', (distance) => {
    const moved = shifted(LINE, distance, 'below');
    for (let x = -3; x < 14; x += 0.1)
      expect(between(moved, x)).toBeLessThanOrEqual(between(LINE, x - distance) + 1e-9);
  });
});

describe('a floor under a convex function', () => {
  it.each([-5, 0.5, 37.3, 99.9, 120])('is just below a minimum near %s', (centre) => {
    const at = (x: number) => 100 + Math.abs(x - centre) / 4 + (x - centre) ** 2 / 50;
    const least = at(Math.min(Math.max(centre, 0), 100));
    const floor = belowConvexMinimum((x) => ({ below: at(x), above: at(x) }), [0, 50, 100]);
    expect(floor).toBeLessThanOrEqual(least + 1e-9);
    expect(floor).toBeGreaterThan(0.99 * least);
  });
});
