import { expect, it } from 'vitest';
import { seededRandom } from '../../../shared/basics/random.ts';
import { fillScaledOrders } from '../../../shared/simulation/order-rule.ts';
import { lotsOf } from '../../../shared/supply/lots.ts';

it.each([Infinity, 12])('orders the same in one loop as in several, up to %d', (most) => {
  const random = seededRandom(3);
  const positions = Float64Array.from({ length: 500 }, () => Math.round(random() * 200) / 2);
  const scales = positions.map(() => 0.5 + random());
  const lots = lotsOf({}, true);
  // A reorder point that is never reached takes the general way.
  const [quick, general] = [Infinity, 1e9].map((reorderPoint) => {
    const rule = { source: 'regular', lots, wholeUnits: true, leadTime: 1, horizon: 1 } as const;
    const orders = new Float64Array(positions.length);
    fillScaledOrders({ ...rule, level: 60, reorderPoint, most }, positions, scales, orders);
    return orders;
  });
  expect(new Set(quick).size).toBeGreaterThan(10);
  expect(quick).toEqual(general);
});
