import { seededRandom } from '../../../basics/random.ts';
import type { Delivery, Stock } from '../../../simulation/inventory.ts';
import { arrivalsOf } from '../../../simulation/late-orders.ts';
import { isEverLate } from '../../../supply/delays.ts';
import { SOURCES, type Source } from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';

export type Deliveries = Partial<Record<Source, Delivery>>;

const SEEDS = { open: 20_261_101, regular: 20_261_102, express: 20_261_103 };

/** The stock with each open order's arrival in each future. */
export function withArrivals({ netStock, orders }: Stock, count: number): Stock {
  const draw = stratifiedShares(SEEDS.open, count);
  return {
    netStock,
    orders: orders.map((order) => {
      const { chances } = order;
      return chances
        ? { ...order, arrivals: arrivalsOf(chances.first, chances.pmf, draw()) }
        : order;
    }),
  };
}

/**
 * For each period, when its orders come in each future. Today's has both suppliers, as the planner
 * may type an order that is off the calendar.
 */
export function deliveriesOver(
  { problem, dates }: Decision,
  periods: number,
  count: number,
): Deliveries[] {
  const deliveries = Array.from({ length: periods }, (): Deliveries => ({}));
  for (const source of SOURCES) {
    const schedule = dates.schedules[source];
    const { delayPmf = [1] } = problem[source] ?? {};
    const draw = isEverLate(delayPmf) ? stratifiedShares(SEEDS[source], count) : undefined;
    deliveries.forEach((period, ahead) => {
      const slot = ahead === 0 ? schedule?.today : schedule?.slotIn(ahead);
      if (!slot) return;
      const arrivals = draw && arrivalsOf(slot.dueIn, delayPmf, draw());
      period[source] = { dueIn: dates.expectedIn(source, slot), arrivals };
    });
  }
  return deliveries;
}

/** Each call gives the middles of `count` equal slices of 0 to 1, in a new order. */
function stratifiedShares(seed: number, count: number): () => Float64Array {
  const random = seededRandom(seed);
  return () => {
    const shares = new Float64Array(count);
    for (let k = 0; k < count; k++) {
      const other = Math.floor(random() * (k + 1));
      shares[k] = shares[other];
      shares[other] = (k + 0.5) / count;
    }
    return shares;
  };
}
