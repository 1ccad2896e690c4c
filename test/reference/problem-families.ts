import type { OrderLimits, Supply } from '../../shared/supply/suppliers.ts';
import {
  meanOf,
  xorshift,
  type PlainConditions,
  type PlainLostSales,
  type PlainProblem,
} from './plain-problem.ts';

// Seeded, made-up problems that cover the awkward kinds of demand and a wide range of costs.

type Random = () => number;

const pick = <Item>(random: Random, items: readonly Item[]) =>
  items[Math.floor(random() * items.length)];
const between = (random: Random, low: number, high: number) => low * (high / low) ** random();

function normalised(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** Negative binomial with variance `dispersion` × mean, or Poisson at 1, cut where the tail is negligible. */
export function countPmf(mean: number, dispersion: number): number[] {
  const weights = [1];
  for (let k = 0; k < mean || weights[k] > 1e-9 * Math.max(...weights); k++) {
    weights.push((weights[k] * (mean + k * (dispersion - 1))) / (dispersion * (k + 1)));
  }
  return normalised(weights.slice(0, 256));
}

const SMALL_DEMANDS = {
  ragged: (random: Random) =>
    Array.from({ length: pick(random, [3, 4, 5, 6]) }, () => random() ** 2 + 0.01),
  gaps: (random: Random) =>
    [random(), 0, random(), 0, random(), 0, random()].slice(0, pick(random, [5, 7])),
  twoPoint(random: Random) {
    const [low, apart, share] = [
      pick(random, [0, 0, 1, 3]),
      pick(random, [1, 2, 5]),
      0.1 + 0.8 * random(),
    ];
    return [
      ...new Array<number>(low).fill(0),
      share,
      ...new Array<number>(apart - 1).fill(0),
      1 - share,
    ];
  },
  rare: (random: Random) => [between(random, 3, 40), 1, random(), random() / 2],
};

const WIDE_DEMANDS = {
  poisson: (random: Random) => countPmf(between(random, 2, 40), 1),
  overdispersed: (random: Random) => countPmf(between(random, 3, 25), between(random, 2, 8)),
  slowMover: (random: Random) => countPmf(between(random, 0.1, 1), between(random, 1.1, 4)),
  lumpy(random: Random) {
    const [none, ...sizes] = countPmf(between(random, 3, 10), between(random, 1.5, 4));
    return [none + between(random, 1, 6), ...sizes];
  },
};

function problemWith(random: Random, weights: number[], gaps: number[]): PlainProblem {
  const expressLeadTime = pick(random, [0, 0, 1, 2, 3]);
  return {
    demand: { pmf: normalised(weights) },
    holdingCost: 1,
    backorderCost: pick(random, [0.5, 4, 9, 19, 49, 99, 495]),
    regular: { unitCost: 10, leadTime: expressLeadTime + pick(random, gaps) },
    express: {
      unitCost: 10 + pick(random, [0.05, 0.5, 1, 2, 4, 8, 20, 60]),
      leadTime: expressLeadTime,
    },
  };
}

/** Small enough for the exact optimum. */
export function smallProblem(seed: number, gaps = [1, 2, 3, 4]): PlainProblem {
  const random = xorshift(seed);
  const kinds = Object.values(SMALL_DEMANDS);
  return problemWith(random, kinds[seed % kinds.length](random), gaps);
}

/** Like the items of a real catalogue. */
export function wideProblem(seed: number, gaps = [2, 3, 5, 8, 12, 24]): PlainProblem {
  const random = xorshift(seed);
  const kinds = Object.values(WIDE_DEMANDS);
  return problemWith(random, kinds[seed % kinds.length](random), gaps);
}

/** The same problem with limits that bind and can be met. */
export function withLimits(problem: PlainProblem, seed: number): PlainProblem {
  const random = xorshift(seed + 1e6);
  const mean = meanOf(problem.demand.pmf);
  const periodsOfDemand = (low: number, high: number) =>
    Math.ceil(mean * between(random, low, high)) + 1;
  const multiple = periodsOfDemand(0.2, 3);
  const lots: OrderLimits[] = [
    { multiple },
    { minOrder: periodsOfDemand(1, 20) },
    { minOrder: periodsOfDemand(1, 6), multiple },
  ];
  const roomy = [
    { capacity: periodsOfDemand(1.1, 2) },
    { multiple, capacity: multiple * Math.ceil((1.3 * mean) / multiple) },
  ];
  const regular = pick(random, [...lots, ...lots, ...roomy, { capacity: Math.ceil(0.6 * mean) }]);
  const express = pick(random, [{}, {}, {}, {}, ...lots, ...roomy]);
  return {
    ...problem,
    regular: { ...problem.regular, ...regular },
    express: { ...problem.express, ...express },
  };
}

/** The same figures where sales are lost, from both suppliers or from one of them. */
export function withLostSales(
  { demand, holdingCost, backorderCost, regular, express }: PlainProblem,
  suppliers: 'both' | 'regular' | 'express' = 'both',
): PlainLostSales {
  const kept = { both: { regular, express }, regular: { regular }, express: { express } }[
    suppliers
  ];
  return { demand, holdingCost, lostSaleCost: backorderCost, ...kept };
}

/** Small enough for `lostSalesOptimum`. The slower supplier may have either name and either price. */
export function smallLostSales(seed: number): PlainLostSales {
  const random = xorshift(seed + 2e6);
  const { demand, backorderCost } = smallProblem(seed);
  const limits = (): OrderLimits =>
    pick(random, [
      {},
      {},
      {},
      {},
      {},
      { minOrder: 4 },
      { multiple: 3 },
      { capacity: 1 },
      { capacity: 2 },
    ]);
  const leadTime = pick(random, demand.pmf.length > 5 ? [0, 1, 2] : [0, 1, 2, 3, 3]);
  const slow = { unitCost: 10, leadTime, ...limits() };
  const fast = {
    unitCost: 10 + pick(random, [-0.5, 0.5, 1, 4, 20]),
    leadTime: Math.floor(random() * leadTime),
    ...limits(),
  };
  const suppliers = pick(random, [
    { regular: slow },
    { express: slow },
    { regular: slow, express: fast },
    { regular: slow, express: fast },
    { regular: fast, express: slow },
  ]);
  return { demand, holdingCost: 1, lostSaleCost: backorderCost, ...suppliers };
}

export type Condition = 'calendar' | 'order cost' | 'delays' | 'limits';

export interface ConditionsKind {
  /** What the slower supplier has, and the faster. Without the latter there is one supplier. */
  slow: readonly Condition[];
  fast?: readonly Condition[];
  losesSales?: boolean;
}

/** Mostly small enough for `conditionsOptimum`. The slower supplier may have either name and either price. */
export function smallConditions(seed: number, kind: ConditionsKind): PlainConditions {
  const random = xorshift(seed + 3e6);
  const weights = pick(random, [
    [random(), random(), random()],
    [random(), random(), random(), random()],
    [1, 2, 1.5, random()],
    [between(random, 2, 12), 1, random()],
    [random(), 0, 0, random()],
    [0, random(), random()],
  ]);
  const terms: Record<Condition, () => Partial<Supply>> = {
    calendar: () => ({ orderEvery: pick(random, [2, 2, 3, 4, 6]) }),
    'order cost': () => ({ orderCost: between(random, 0.5, 25) }),
    delays: () => ({
      delayPmf: normalised(
        pick(random, [
          [2, random()],
          [1, random(), random()],
          [2, 0, random()],
          [0, 1, random()],
          [2, random(), random(), random()],
        ]),
      ),
    }),
    limits: () =>
      pick(random, [{ minOrder: 4 }, { multiple: 2 }, { capacity: 2 }, { capacity: 4 }]),
  };
  const supplyWith = (
    conditions: readonly Condition[],
    unitCost: number,
    leadTime: number,
  ): Supply =>
    Object.assign({ unitCost, leadTime }, ...conditions.map((condition) => terms[condition]()));
  const fastLeadTime = pick(random, [0, 0, 1]);
  const slow = supplyWith(kind.slow, 10, fastLeadTime + pick(random, [0, 1, 2, 2, 3]));
  const fast =
    kind.fast &&
    supplyWith(kind.fast, 10 + pick(random, [-2, -0.5, 0.5, 1, 2, 4, 10]), fastLeadTime);
  const shortageCost = pick(random, [2, 4, 9, 19, 49]);
  const pmf = normalised(weights);
  const flowOf = (supply?: Supply) =>
    supply ? (supply.capacity ?? Infinity) / (supply.orderEvery ?? 1) : 0;
  if (!kind.losesSales && flowOf(slow) + flowOf(fast) < 1.5 * meanOf(pmf)) delete slow.capacity;
  return {
    demand: { pmf },
    holdingCost: 1,
    ...(kind.losesSales ? { lostSaleCost: shortageCost } : { backorderCost: shortageCost }),
    ...(random() < 0.75 ? { regular: slow, express: fast } : { regular: fast, express: slow }),
  };
}

/** The same, going round the conditions and their mixes by the seed. */
export function mixedConditions(seed: number): PlainConditions {
  const all: Condition[] = ['calendar', 'delays', 'order cost', 'limits'];
  const some = (bits: number) => all.filter((_, k) => bits & (1 << k));
  return smallConditions(seed, {
    slow: some([1, 2, 4, 3, 5, 15, 4, 6, 9, 12, 7][seed % 11]),
    fast: seed % 5 ? some([0, 0, 4, 3, 1, 2, 8][seed % 7]) : undefined,
    losesSales: seed % 3 === 0,
  });
}
