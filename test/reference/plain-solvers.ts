import {
  convolve,
  demandOver,
  meanOf,
  samplerOf,
  stockCost,
  type PlainProblem,
} from './plain-problem.ts';

// The obvious way to each answer, for a more expensive and faster express supplier without ordering limits.

const premiumOf = ({ regular, express }: PlainProblem) => express.unitCost - regular.unitCost;
const gapOf = ({ regular, express }: PlainProblem) => regular.leadTime - express.leadTime;

/** The best level where the position lies k above it with probability `overshoot[k]`. */
function newsvendor(problem: PlainProblem, demand: number[], overshoot: number[]) {
  const needed = convolve(demand, overshoot.toReversed());
  const ratio = problem.backorderCost / (problem.backorderCost + problem.holdingCost);
  let index = 0;
  for (let covered = needed[0]; covered < ratio - 1e-12; covered += needed[index]) index++;
  return { level: index - (overshoot.length - 1), cost: stockCost(problem, needed, index) };
}

const cheapest = <Result extends { cost: number }>(results: Result[]) =>
  results.reduce((best, result) => (result.cost < best.cost ? result : best));

export function plainSingleSource(problem: PlainProblem, source: 'regular' | 'express') {
  const { pmf } = problem.demand;
  const { level, cost } = newsvendor(problem, demandOver(pmf, problem[source].leadTime + 1), [1]);
  return { level, cost: cost + (source === 'express' ? premiumOf(problem) * meanOf(pmf) : 0) };
}

/** Raises the standing order while that pays, iterating O′ = max(O + r − D, 0) for each. */
export function plainBaseSurge(problem: PlainProblem) {
  const { pmf } = problem.demand;
  const demand = demandOver(pmf, problem.express.leadTime + 1);
  let best = { standingOrder: 0, level: 0, cost: Infinity };
  for (let standingOrder = 0; standingOrder < meanOf(pmf) - 1e-9; standingOrder++) {
    let overshoot = [1];
    for (let change = 1; change > 1e-12;) {
      const next = new Array<number>(overshoot.length + standingOrder).fill(0);
      for (let k = 0; k < overshoot.length; k++) {
        for (let units = 0; units < pmf.length; units++) {
          next[Math.max(k + standingOrder - units, 0)] += overshoot[k] * pmf[units];
        }
      }
      while (next[next.length - 1] < 1e-18) next.pop();
      change = next.reduce((sum, each, k) => sum + Math.abs(each - (overshoot[k] ?? 0)), 0);
      overshoot = next;
    }
    const { level, cost } = newsvendor(problem, demand, overshoot);
    const total = cost + premiumOf(problem) * (meanOf(pmf) - standingOrder);
    if (total >= best.cost) break;
    best = { standingOrder, level, cost: total };
  }
  return best;
}

export function plainSingleIndex(problem: PlainProblem) {
  const { pmf } = problem.demand;
  const demand = demandOver(pmf, problem.express.leadTime + 1);
  return cheapest(
    pmf.map((_, band) => {
      const regularOrder = [
        ...pmf.slice(0, band),
        pmf.slice(band).reduce((sum, each) => sum + each),
      ];
      const { cost } = newsvendor(
        problem,
        convolve(demand, demandOver(regularOrder, gapOf(problem))),
        [1],
      );
      return { band, cost: cost + premiumOf(problem) * (meanOf(pmf) - meanOf(regularOrder)) };
    }),
  );
}

/** Costs a band and a cap, at their best express level, on one random path. */
export function plainIndexTrials(problem: PlainProblem, periods: number, seed = 7) {
  const { pmf } = problem.demand;
  const path = Array.from({ length: periods }, samplerOf(pmf, seed));
  const demand = demandOver(pmf, problem.express.leadTime + 1);
  return (band: number, cap: number) => {
    const pipeline = new Array<number>(gapOf(problem)).fill(0);
    const counts = new Array<number>(band + 1).fill(0);
    let [overshoot, onOrder, expressUnits] = [0, 0, 0];
    for (let period = 0; period < periods; period++) {
      const slot = period % pipeline.length;
      const left = overshoot + pipeline[slot] - path[period];
      onOrder -= pipeline[slot];
      overshoot = Math.max(left, 0);
      expressUnits += overshoot - left;
      pipeline[slot] = Math.min(cap, band - overshoot - onOrder);
      onOrder += pipeline[slot];
      counts[overshoot] += 1 / periods;
    }
    const { level, cost } = newsvendor(problem, demand, counts);
    return { band, cap, level, cost: cost + (premiumOf(problem) * expressUnits) / periods };
  };
}

/** Every band with every cap, up to the 99.9% quantiles of demand. */
export function plainIndexPolicies(problem: PlainProblem, periods: number) {
  const { pmf } = problem.demand;
  const upToQuantile = (distribution: number[]) => {
    let below = 0;
    return Array.from(
      { length: distribution.findIndex((each) => (below += each) >= 0.999) + 1 },
      (_, k) => k,
    );
  };
  const trial = plainIndexTrials(problem, periods);
  const bands = upToQuantile(demandOver(pmf, gapOf(problem)));
  const withCap = (cap: number) => cheapest(bands.map((band) => trial(band, cap)));
  const dual = withCap(Infinity);
  return { dual, capped: cheapest([dual, ...upToQuantile(pmf).slice(1).map(withCap)]) };
}

/** The minimum of f(r, m), by a golden-section search for m inside one for r. Errs on the high side. */
export function plainLowerBound(problem: PlainProblem, steps = 30): number {
  const { holdingCost, backorderCost, demand, express } = problem;
  const { pmf } = demand;
  const [mean, most, gap] = [meanOf(pmf), pmf.length - 1, gapOf(problem)];
  const leadTimeDemand = demandOver(pmf, express.leadTime + 1);

  function f(r: number, m: number): number {
    // After k moves, with j units of demand in all, the walk is at m + k·r − j.
    const points = (moves: number) => leadTimeDemand.length + moves * most;
    let values = Array.from({ length: points(gap) }, (_, j) => Math.max(m + gap * r - j, 0));
    for (let moves = gap - 1; moves >= 0; moves--) {
      const later = values;
      values = Array.from({ length: points(moves) }, (_, j) => {
        let expected = 0;
        for (let units = 0; units <= most; units++) expected += pmf[units] * later[j + units];
        return Math.max(m + moves * r - j, expected);
      });
    }
    const stopped = leadTimeDemand.reduce((sum, each, j) => sum + each * values[j], 0);
    const surplus = m - (express.leadTime + 1) * mean;
    return (
      premiumOf(problem) * (mean - r) +
      (holdingCost + backorderCost) * stopped -
      backorderCost * surplus
    );
  }
  const bestPosition = (r: number) =>
    goldenMinimum((m) => f(r, m), -gap * most, leadTimeDemand.length + gap * most, steps + 10);
  return goldenMinimum(bestPosition, 0, mean, steps);
}

function goldenMinimum(f: (x: number) => number, low: number, high: number, steps: number): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [high - ratio * (high - low), low + ratio * (high - low)];
  let [atLeft, atRight] = [f(left), f(right)];
  for (let step = 0; step < steps; step++) {
    if (atLeft < atRight) {
      [high, right, atRight] = [right, left, atLeft];
      left = high - ratio * (high - low);
      atLeft = f(left);
    } else {
      [low, left, atLeft] = [left, right, atRight];
      right = low + ratio * (high - low);
      atRight = f(right);
    }
  }
  return Math.min(atLeft, atRight);
}
