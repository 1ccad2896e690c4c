import type { Supply } from '../../shared/supply/suppliers.ts';
import { demandOver, type PlainLostSales } from './plain-problem.ts';

// Relative value iteration over stock and every open order. It shares no code with the engine.

/** Numbers lists of units, and remembers them. */
class Numbering {
  readonly lists: number[][] = [];
  readonly #numbers = new Map<string, number>();

  of(list: number[]): number {
    const key = list.join();
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.lists.push(list) - 1);
    return this.#numbers.get(key);
  }
}

function acceptedOrders(supply: Supply | undefined, most: number): number[] {
  const { minOrder = 0, multiple = 1, capacity = supply ? Infinity : 0 } = supply ?? {};
  const orders = [0];
  for (let order = multiple; order <= Math.min(most, capacity); order += multiple) {
    if (order >= minOrder) orders.push(order);
  }
  return orders;
}

/** Above the backorder level of the longer lead time and a lot, no optimal policy has been seen to go. */
function highestPosition(
  { demand, holdingCost, lostSaleCost, regular, express }: PlainLostSales,
  longest: number,
) {
  const over = demandOver(demand.pmf, longest + 1);
  let [level, below] = [0, over[0]];
  while (below < lostSaleCost / (lostSaleCost + holdingCost)) below += over[++level];
  const lots = [regular, express].map(
    (supply) => (supply?.minOrder ?? 0) + (supply?.multiple ?? 0),
  );
  const hasCapacity = (regular?.capacity ?? express?.capacity) !== undefined;
  return level + 1 + Math.max(...lots) + (hasCapacity ? 3 * demand.pmf.length : 0);
}

/** The least cost a period of any policy that orders whole units, or whole multiples. */
export function lostSalesOptimum(problem: PlainLostSales): number {
  const { demand, holdingCost, lostSaleCost, regular, express } = problem;
  const longest = Math.max(regular?.leadTime ?? 0, express?.leadTime ?? 0);
  const cheapest = Math.min(regular?.unitCost ?? Infinity, express?.unitCost ?? Infinity);
  const highest = highestPosition(problem, longest);

  // Entry k of a list is due in k periods, and entry 0 includes the stock on hand.
  const [before, after] = [new Numbering(), new Numbering()];
  const choices: { to: number; cost: number }[][] = [];
  const outcomes: { cost: number; to: number[]; chances: number[] }[] = [];
  before.of(new Array<number>(longest + 1).fill(0));
  for (const state of before.lists) {
    const room = highest - state.reduce((sum, units) => sum + units);
    choices.push(
      acceptedOrders(regular, room).flatMap((fromRegular) =>
        acceptedOrders(express, room - fromRegular).map((fromExpress) => {
          const due = [...state];
          let cost = 0;
          for (const [supply, units] of [
            [regular, fromRegular],
            [express, fromExpress],
          ] as const) {
            if (units === 0) continue;
            due[supply.leadTime] += units;
            cost += units * (supply.unitCost - cheapest);
          }
          return { to: after.of(due), cost };
        }),
      ),
    );
    while (outcomes.length < after.lists.length) {
      const [stock, next = 0, ...later] = after.lists[outcomes.length];
      const chanceOfLeft = new Map<number, number>();
      let cost = 0;
      demand.pmf.forEach((chance, units) => {
        const left = Math.max(stock - units, 0);
        cost += chance * (holdingCost * left + lostSaleCost * Math.max(units - stock, 0));
        if (chance > 0) chanceOfLeft.set(left, (chanceOfLeft.get(left) ?? 0) + chance);
      });
      const to = [...chanceOfLeft.keys()].map((left) =>
        before.of(longest > 0 ? [left + next, ...later, 0] : [left]),
      );
      outcomes.push({ cost, to, chances: [...chanceOfLeft.values()] });
    }
  }

  const values = new Float64Array(choices.length);
  const valuesAfter = new Float64Array(outcomes.length);
  for (let sweep = 0; sweep < 50_000; sweep++) {
    outcomes.forEach(({ cost, to, chances }, k) => {
      valuesAfter[k] = cost;
      for (let j = 0; j < to.length; j++) valuesAfter[k] += chances[j] * values[to[j]];
    });
    let [least, most] = [Infinity, -Infinity];
    choices.forEach((options, k) => {
      let best = Infinity;
      for (const { to, cost } of options) best = Math.min(best, cost + valuesAfter[to]);
      const change = best - values[k];
      least = Math.min(least, change);
      most = Math.max(most, change);
      // Part of a step only, or a cycle of orders would keep the values from settling.
      values[k] += 0.7 * change;
    });
    if (most - least <= 1e-6 * most) return most;
  }
  throw new Error('The value iteration did not settle.');
}
