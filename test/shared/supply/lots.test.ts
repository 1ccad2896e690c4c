import { expect, it } from 'vitest';
import { coverEach, coveringOrder, lotsOf } from '../../../shared/supply/lots.ts';

it.each([
  {},
  { multiple: 6 },
  { multiple: 22.68 },
  { minOrder: 20, multiple: 6 },
  { capacity: 30 },
])('rounds many orders as it rounds one, under %j', (limits) => {
  const lots = lotsOf(limits, true);
  const wanted = Float64Array.from({ length: 400 }, (_, k) => (k - 40) / 4).with(0, 3 * 22.68);
  const orders = wanted.slice();
  coverEach(orders, lots);
  expect(orders).toEqual(wanted.map((units) => coveringOrder(units, lots, lots.largest)));
});
