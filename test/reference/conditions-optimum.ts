import type { Supply } from '../../shared/supply/suppliers.ts';
import { demandOver, meanOf, type PlainConditions } from './plain-problem.ts';

// Relative value iteration over the calendars' phase, net stock and every open order.
// It shares no code with the engine.

export interface OptimumOptions {
  /** The express supplier's first order date. The regular one's is period 0. */
  expressPhase?: number;
  /** Units by which to widen every range. An answer that then changes was held back by them. */
  wider?: number;
  /** Counted at each of a period's steps. */
  mostStates?: number;
}

export class TooManyStates extends Error {}

/** The phase, the net stock, and then units on order. */
type State = number[];
type Move = [to: State, cost: number, chance?: number];

/** One step of a period. The planner chooses among its moves, or chance does. */
interface Step {
  isChoice: boolean;
  movesFrom: (state: State) => Move[];
}

/** The least cost a period of any policy that orders whole units, to about six figures. */
export function conditionsOptimum(problem: PlainConditions, options: OptimumOptions = {}): number {
  const { steps, start } = stepsOf(problem, options);
  const tables = tabulated(steps, start, options.mostStates ?? 2e6);
  const values = tables.map(({ ends }) => new Float64Array(ends.length));
  for (let sweep = 0; sweep < 20_000; sweep++) {
    const before = values[0].slice();
    for (let step = steps.length - 1; step >= 0; step--) {
      const { ends, to, costs, chances } = tables[step];
      const [here, next] = [values[step], step === steps.length - 1 ? before : values[step + 1]];
      const { isChoice } = steps[step];
      for (let state = 0, move = 0; state < ends.length; state++) {
        let value = isChoice ? Infinity : 0;
        for (; move < ends[state]; move++) {
          const total = costs[move] + next[to[move]];
          value = isChoice ? Math.min(value, total) : value + chances[move] * total;
        }
        here[state] = value;
      }
    }
    let [least, most] = [Infinity, -Infinity];
    for (let state = 0; state < before.length; state++) {
      const change = values[0][state] - before[state];
      least = Math.min(least, change);
      most = Math.max(most, change);
      // Part of a step only, or a calendar would keep the values from settling.
      values[0][state] = before[state] + 0.6 * change;
    }
    if (most - least <= 1e-6 * most + 1e-10) return most;
  }
  throw new Error('The value iteration did not settle.');
}

function stepsOf(problem: PlainConditions, { expressPhase = 0, wider = 0 }: OptimumOptions) {
  const { demand, holdingCost, backorderCost, lostSaleCost, regular, express } = problem;
  const supplies = [regular, express].filter((supply) => supply !== undefined);
  const cheapest = Math.min(...supplies.map(({ unitCost }) => unitCost));
  const phases = supplies.reduce((product, { orderEvery = 1 }) => product * orderEvery, 1);
  const { highest, lowest, largestOrder } = rangesOf(problem, supplies, wider);

  // Punctual orders share a queue, with a place for each due date. A late supplier's queue has places
  // for overdue orders too. Orders move one place towards the start of their queue in each period.
  const punctual = supplies.filter((supply) => !supply.delayPmf);
  const queues = [
    { from: 2, delays: [1], leadTime: Math.max(0, ...punctual.map((s) => s.leadTime)) },
  ];
  const endOfQueues = () => queues.reduce((end, q) => end + q.delays.length + q.leadTime, 2);
  const ordering = supplies.map((supply): Step => {
    const { leadTime, delayPmf, orderEvery = 1, orderCost = 0, unitCost } = supply;
    if (delayPmf) queues.push({ from: endOfQueues(), delays: [...delayPmf], leadTime });
    const { from, delays } = delayPmf ? queues.at(-1) : queues[0];
    const place = from + delays.length - 1 + leadTime;
    const firstDate = supply === express ? expressPhase : 0;
    const { minOrder = 0, multiple = 1, capacity = Infinity } = supply;
    return {
      isChoice: true,
      movesFrom(state) {
        const moves: Move[] = [[state, 0]];
        if ((state[0] - firstDate) % orderEvery !== 0) return moves;
        const room = highest - state.slice(1).reduce((sum, units) => sum + units);
        const most = Math.min(room, capacity, largestOrder(supply));
        for (let units = multiple; units <= most; units += multiple) {
          const cost = orderCost + units * (unitCost - cheapest);
          if (units >= minOrder) moves.push([state.with(place, state[place] + units), cost]);
        }
        return moves;
      },
    };
  });

  const receiving: Step = {
    isChoice: false,
    movesFrom(state) {
      let outcomes = [{ state: [...state], chance: 1 }];
      for (const { from, delays, leadTime } of queues) {
        delays.forEach((weight, overdue) => {
          const place = from + delays.length - 1 - overdue;
          if (state[place] === 0 || weight === 0) return;
          const arrives = weight / delays.slice(overdue).reduce((sum, chance) => sum + chance);
          outcomes = outcomes.flatMap(({ state: s, chance }) => [
            { state: s.with(1, s[1] + s[place]).with(place, 0), chance: chance * arrives },
            ...(arrives < 1 ? [{ state: s, chance: chance * (1 - arrives) }] : []),
          ]);
        });
        const end = from + delays.length + leadTime;
        for (const outcome of outcomes) outcome.state.copyWithin(from, from + 1, end)[end - 1] = 0;
      }
      return outcomes.map(({ state: next, chance }) => [next, 0, chance]);
    },
  };

  // A backlog beyond the range is written off, at a price that no policy would choose to pay.
  const writeOff = lostSaleCost ?? 50 * (backorderCost + holdingCost);
  const selling: Step = {
    isChoice: false,
    movesFrom: ([phase, stock, ...open]) =>
      demand.pmf.flatMap((chance, units): Move[] => {
        const left = Math.max(stock - units, lowest);
        const cost = left >= 0 ? holdingCost * left : -backorderCost * left;
        const next = [(phase + 1) % phases, left, ...open];
        return chance > 0 ? [[next, cost + writeOff * (left - stock + units), chance]] : [];
      }),
  };
  return { steps: [...ordering, receiving, selling], start: new Array(endOfQueues()).fill(0) };
}

/** Rules of thumb for the highest position, the deepest backlog and the largest order worth having. */
function rangesOf(problem: PlainConditions, supplies: Supply[], wider: number) {
  const { demand, holdingCost, backorderCost, lostSaleCost } = problem;
  const mean = meanOf(demand.pmf);
  const shortageCost = backorderCost ?? lostSaleCost;
  const risk = holdingCost / (holdingCost + shortageCost);
  const quantile = (periods: number, above: number): number => {
    const over = demandOver(demand.pmf, periods);
    let [units, tail] = [over.length - 1, 0];
    while (units > 0 && (tail += over[units]) <= above) units--;
    return units;
  };
  const lotOf = ({ orderCost = 0, minOrder = 0, multiple = 1 }: Supply): number =>
    Math.ceil(1.2 * Math.sqrt((2 * orderCost * mean) / (holdingCost * (1 - risk)))) +
    minOrder +
    multiple -
    1;
  const lot = Math.max(...supplies.map(lotOf));
  const span = Math.max(
    ...supplies.map((s) => s.leadTime + (s.orderEvery ?? 1) + (s.delayPmf?.length ?? 1) - 1),
  );
  const slack = supplies.some(({ capacity }) => capacity) ? 2 * demand.pmf.length : 0;
  const backlog =
    quantile(span, 1e-6) - Math.floor((1 - risk) * span * mean) + Math.ceil(risk * lot);
  return {
    highest: quantile(span, risk / 2) + lot + slack + 1 + wider,
    lowest: lostSaleCost === undefined ? -(backlog + slack + 1 + wider) : 0,
    largestOrder: (supply: Supply): number =>
      quantile(supply.orderEvery ?? 1, 1e-3) + lotOf(supply) + 1 + wider,
  };
}

/** For each step, the moves from every state that can be reached. A state's moves stop at its `ends`. */
function tabulated(steps: Step[], start: State, mostStates: number) {
  const tables = steps.map(() => ({
    numbers: new Map<string, number>(),
    waiting: [] as State[],
    ends: [] as number[],
    to: [] as number[],
    costs: [] as number[],
    chances: [] as number[],
  }));
  let count = 0;
  function numberOf(step: number, state: State): number {
    const { numbers, waiting } = tables[step % steps.length];
    const key = String.fromCharCode(...state);
    if (!numbers.has(key)) {
      if (++count > mostStates) throw new TooManyStates();
      numbers.set(key, numbers.size);
      waiting.push(state);
    }
    return numbers.get(key);
  }
  numberOf(0, start);
  while (tables[0].waiting.length > 0) {
    tables.forEach((table, step) => {
      for (const state of table.waiting.splice(0)) {
        for (const [to, cost, chance = 1] of steps[step].movesFrom(state)) {
          table.to.push(numberOf(step + 1, to));
          table.costs.push(cost);
          table.chances.push(chance);
        }
        table.ends.push(table.to.length);
      }
    });
  }
  return tables.map(({ ends, to, costs, chances }) => ({
    ends: Int32Array.from(ends),
    to: Int32Array.from(to),
    costs: Float64Array.from(costs),
    chances: Float64Array.from(chances),
  }));
}
