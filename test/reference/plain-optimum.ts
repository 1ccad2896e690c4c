import { demandOver, stockCost, type PlainProblem } from './plain-problem.ts';

/**
 * The optimal cost by relative value iteration over every pair of orders, with ranges far wider than
 * the engine's. Only for tiny problems whose lead times differ by 2. Ordering limits are in force.
 */
export function plainOptimum(problem: PlainProblem): number {
  const { demand, regular, express } = problem;
  const { pmf } = demand;
  const premium = express.unitCost - regular.unitCost;
  const largestLot = Math.max(
    ...[regular, express].map(({ minOrder = 0, multiple = 0 }) => minOrder + multiple),
  );
  const mostOrdered = 2 * pmf.length + largestLot;
  const reach = (regular.leadTime + 4) * pmf.length + 2 * largestLot;
  const positions = 2 * reach + 1;
  const leadTimeDemand = demandOver(pmf, express.leadTime + 1);
  const costs = Array.from({ length: positions }, (_, y) =>
    stockCost(problem, leadTimeDemand, y - reach),
  );
  const ordersOf = ({ minOrder = 0, multiple = 1, capacity = Infinity }, most: number) =>
    Array.from({ length: most + 1 }, (_, q) => q).filter(
      (q) => q === 0 || (q >= minOrder && q % multiple === 0 && q <= capacity),
    );
  const [regularOrders, expressOrders] = [
    ordersOf(regular, mostOrdered),
    ordersOf(express, positions),
  ];

  let values = regularOrders.map(() => new Array<number>(positions).fill(0));
  for (;;) {
    // Units needed to get back to the lowest position are bought from the express supplier.
    const valueAt = (row: number[], x: number) =>
      x < 0 ? row[0] - premium * x : row[Math.min(x, positions - 1)];
    const expected = (row: number[], y: number) =>
      pmf.reduce((sum, each, units) => sum + each * valueAt(row, y - units), 0);
    const future = Array.from({ length: positions + mostOrdered }, (_, y) =>
      Math.min(...values.map((row) => expected(row, y))),
    );
    const changes = regularOrders.map((open, row) =>
      values[row].map((value, x) => {
        let best = Infinity;
        for (const q of expressOrders) {
          if (x + q >= positions) break;
          best = Math.min(best, premium * q + costs[x + q] + future[x + q + open]);
        }
        return best - value;
      }),
    );
    const [least, most] = [Math.min(...changes.flat()), Math.max(...changes.flat())];
    if (most - least < 1e-8 * most) return least;
    values = values.map((row, k) => row.map((value, x) => value + 0.8 * (changes[k][x] - least)));
  }
}
