import type { Futures } from '../../../demand/futures.ts';
import type { Arrivals, Delivery, Stock } from '../../../simulation/inventory.ts';
import { arrivalsOf } from '../../../simulation/late-orders.ts';
import { delayQuantile, isEverLate, type DelayPmf } from '../../../supply/delays.ts';
import { SOURCES, type Source } from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';

export type Deliveries = Partial<Record<Source, Delivery>>;

/** Multiplying the ranks 0 to 255 by any of these spreads each run of them evenly. Orders take turns. */
const MULTIPLIERS = [99, 75, 47, 115, 107, 69, 59, 95];

/**
 * When each order comes in each future: the open ones in `start`, and in `deliveries` those of each
 * period. Today's has both suppliers, as the planner may type an order that is off the calendar.
 */
export function deliveriesOf(
  { problem, dates }: Decision,
  { netStock, orders }: Stock,
  futures: Futures,
): { start: Stock; deliveries: Deliveries[] } {
  const draw = arrivalDraws(futures);
  const open = orders.map((order) =>
    order.chances ? { ...order, arrivals: draw(order.chances.first, order.chances.pmf) } : order,
  );
  const deliveries = futures.demand.map((_, ahead) => {
    const period: Deliveries = {};
    for (const source of SOURCES) {
      const schedule = dates.schedules[source];
      const slot = ahead === 0 ? schedule?.today : schedule?.slotIn(ahead);
      if (!slot) continue;
      const { delayPmf = [1] } = problem[source] ?? {};
      const arrivals = isEverLate(delayPmf) ? draw(slot.dueIn, delayPmf) : undefined;
      period[source] = { dueIn: dates.countedIn(source, slot), arrivals };
    }
    return period;
  });
  return { start: { netStock, orders: open }, deliveries };
}

/**
 * A delay hurts most after high demand, so delays are spread evenly over the futures in order of their
 * demand so far. Drawn at random, their chance pairing with demand would sway the orders.
 */
function arrivalDraws({ demand, count }: Futures): (first: number, pmf: DelayPmf) => Arrivals {
  const totals: Float64Array[] = [];
  function totalThrough(ahead: number): Float64Array {
    for (let t = totals.length; t <= ahead; t++) {
      totals.push(
        t === 0 ? demand[0] : demand[t].map((units, future) => units + totals[t - 1][future]),
      );
    }
    return totals[ahead];
  }
  let drawn = 0;
  return (first, pmf) => {
    const total = totalThrough(Math.min(first + delayQuantile(pmf, 0.75), demand.length - 1));
    const ranked = Array.from(total.keys()).sort((a, b) => total[a] - total[b]);
    const multiplier = MULTIPLIERS[drawn++ % MULTIPLIERS.length];
    const shares = new Float64Array(count);
    ranked.forEach(
      (future, rank) => (shares[future] = ((((rank + drawn) * multiplier) % count) + 0.5) / count),
    );
    return arrivalsOf(first, pmf, shares);
  };
}
