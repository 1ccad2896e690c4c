import { clamp } from '../../basics/numbers.ts';
import { LinearProgramme, type Cut } from '../../numerics/linear-programme.ts';
import type { Source } from '../../supply/suppliers.ts';
import { likelyStandingOrder } from '../simulated/guesses.ts';
import type { SimulatedModel } from '../simulated/model.ts';
import { roundingMargin } from './lower-bound.ts';
import { movesWorthMaking, stoppingValue } from './stopping-value.ts';

/**
 * A policy's long-run means, in steps: demand that is lost, orders from the fast supplier, and closing
 * stock. The slow supplier sends the rest of mean demand. One supplier alone counts as the slow one.
 */
type Means = readonly [lost: number, fast: number, stock: number];

/**
 * One condition E Wₙ(m + k·b − Λₖ) ≤ m on the closing stock m, where the walk makes n `moves` with inflow
 * a, and Λₖ is demand over k `periods`. Each of a and b counts the slow orders, or the fast ones too.
 */
interface Condition {
  moves: number;
  fastInMoves: boolean;
  periods: number;
  fastInPeriods: boolean;
}

/** The search stops once a pass has been within this share of the minimum, or of `FINE` if it is cheap. */
const FAST = 1e-3;
const FINE = 1e-9;
/** Multiplications. */
const WORK = { least: 2e4, most: 3e8 };
const MOST_PASSES = 40;
const ROUNDS_IN_A_PASS = 6;
/** The share of a standard deviation below which the tails of W are left out. */
const TAILS = 1e-4;

/**
 * A cost a period that no policy can beat where sales are lost (see docs/method.md): the least cost of
 * any means that meet the conditions. Each cut follows from a condition, so the linear programme's
 * minimum is a bound wherever the search stops.
 */
export function lostSalesBound(model: SimulatedModel): number {
  if (model.volume === 0) return 0;
  const { holdingCost } = model.problem;
  const { step } = model.grid;
  const slow = model.sources.length === 1 ? model.sources[0] : model.roles.slow;
  const bill = (model.premiumOf(slow) * model.volume) / step;
  const prices = [model.margin(slow), model.sources.length === 1 ? 0 : model.premium, holdingCost];
  const programme = programmeOf(model, slow, prices);
  const conditions = conditionsOf(model, slow);

  let { bound } = programme.lowest();
  let means = firstGuess(model, slow);
  for (let pass = 0, work = 0; pass < MOST_PASSES && work < WORK.most; pass++) {
    const walks = conditions.map((condition) => walkAt(model, condition, means));
    work += walks.reduce((sum, walk) => sum + walk.work, 0);
    const stock = Math.max(means[2], ...walks.map(({ leastStock }) => leastStock));
    const upper = prices[0] * means[0] + prices[1] * means[1] + holdingCost * stock;
    for (const { deepestCuts } of walks) for (const cut of deepestCuts) programme.add(cut);

    // Cuts from the same walks are cheap, and place the next walks better.
    for (let round = 0; round < ROUNDS_IN_A_PASS; round++) {
      const lowest = programme.lowest();
      const [lost, fast, closing] = lowest.point.map((mean) => Math.max(mean, 0));
      means = [lost, fast, closing];
      bound = Math.max(bound, lowest.bound);
      const cuts = walks.flatMap(({ cutsBrokenBy }) => cutsBrokenBy(means));
      if (cuts.length === 0) break;
      for (const cut of cuts) programme.add(cut);
    }
    if (pass > 0 && upper - bound <= (work < WORK.least ? FINE : FAST) * (bill + bound)) break;
  }
  // Floating-point residue must not pass for a bound above a cost of 0.
  const residue = (1e-12 * (holdingCost + Math.abs(prices[1])) * model.volume) / step;
  return Math.max(step * (bill + bound - residue), 0) * (1 - roundingMargin(model));
}

/** The limits on the means that need no walk: those of the capacities and the lots. */
function programmeOf(model: SimulatedModel, slow: Source, prices: number[]): LinearProgramme {
  const { problem, grid, roles } = model;
  const demand = model.volume / grid.step;
  const hasFast = model.sources.length > 1;
  const mostFast = hasFast ? Math.min(model.lots(roles.fast).largest / grid.step, demand) : 0;
  // More stock than this costs more than never ordering does.
  const mostStock = (demand * model.shortageCost) / problem.holdingCost;
  const programme = new LinearProgramme(prices, [demand, mostFast, mostStock]);
  programme.add({ slopes: [-1, -1, 0], least: -demand });
  const leftBySlow = demand - model.lots(slow).largest / grid.step;
  if (leftBySlow > 0) programme.add({ slopes: [1, 1, 0], least: leftBySlow });
  const [slowWait, fastWait] = [model.leastWait(slow), hasFast ? model.leastWait(roles.fast) : 0];
  programme.add({ slopes: [slowWait, slowWait - fastWait, 1], least: slowWait * demand });
  return programme;
}

function conditionsOf(model: SimulatedModel, slow: Source): Condition[] {
  const slowAlone = {
    moves: model.leadTime(slow),
    fastInMoves: false,
    periods: 1,
    fastInPeriods: false,
  };
  if (model.sources.length === 1) return [slowAlone];
  const fastLeadTime = model.leadTime(model.roles.fast);
  return [
    slowAlone,
    { moves: fastLeadTime, fastInMoves: true, periods: 1, fastInPeriods: true },
    {
      moves: model.leadTimeGap,
      fastInMoves: false,
      periods: fastLeadTime + 1,
      fastInPeriods: true,
    },
  ];
}

function firstGuess(model: SimulatedModel, slow: Source): Means {
  const lost = (model.volume - Math.max(likelyStandingOrder(model, slow), 0)) / model.grid.step;
  return [lost / 2, 0, 0];
}

interface Walk {
  /** The closing stock that the condition asks of the flows that the walk was made for. */
  leastStock: number;
  deepestCuts: Cut[];
  cutsBrokenBy: (means: Means) => Cut[];
  work: number;
}

/**
 * With x = m + k·b the condition reads E[W(x − Λ) − (x − Λ)] ≤ k(μ − b). The left side is convex in x and
 * a, and the stopping rule for each x in the table gives a plane below it.
 */
function walkAt(model: SimulatedModel, condition: Condition, at: Means): Walk {
  const { holdingCost } = model.problem;
  const { periods } = condition;
  const [inMoves, inPeriods] = [condition.fastInMoves ? 0 : 1, condition.fastInPeriods ? 0 : 1];
  const allowance = ([lost, fast]: Means): number => periods * (lost + inPeriods * fast);
  const positionOf = (means: Means): number => means[2] + periods * model.mean - allowance(means);
  const shortfall = at[0] + inMoves * at[1];
  const drift = model.mean - shortfall;
  const giveUpBelow = model.sd * TAILS;
  const {
    phase,
    first,
    stopsFrom,
    work,
    table: shared,
  } = stoppingValue(
    {
      pmf: model.grid.pmf,
      drift,
      moves: drift > 0 ? movesWorthMaking(model, drift, condition.moves) : 0,
      giveUpBelow,
      stopWithin: (giveUpBelow * holdingCost) / (holdingCost + model.shortageCost),
    },
    condition.moves > 0 && drift > 0 ? positionOf(at) : 0,
  );
  const table = shared.slice(0, 3 * (stopsFrom - first));
  const demand = model.demandOver(periods);
  const { weights, lowest } = demand.distribution;

  function planeAt(point: number): { excess: number; risk: number; cut: Cut } {
    let [excess, risk, moves] = [0, 0, 0];
    for (let k = Math.max(point - lowest - stopsFrom + 1, 0); k < weights.length; k++) {
      const j = point - lowest - k;
      const cell = 3 * (j - first);
      excess += weights[k] * ((cell < 0 ? 0 : table[cell]) - phase - j);
      risk += weights[k] * (cell < 0 ? 1 : 1 - table[cell + 1]);
      if (cell >= 0) moves += weights[k] * table[cell + 2];
    }
    const sold = periods * (1 - risk);
    const slopes = [sold + moves, inPeriods * sold + inMoves * moves, risk];
    const least = excess + risk * (phase + point - periods * model.mean) + moves * shortfall;
    return { excess, risk, cut: { slopes, least } };
  }

  const [bottom, top] = [first + demand.lowest - 1, stopsFrom + demand.highest];
  let [below, above] = [bottom, top];
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (planeAt(middle).excess > allowance(at)) below = middle;
    else above = middle;
  }
  const deepest = [planeAt(below), planeAt(above)]
    .filter(({ risk }) => risk > 0)
    .map(({ cut }) => cut);
  const stockFor = ({ slopes, least }: Cut, [lost, fast]: Means): number =>
    (least - slopes[0] * lost - slopes[1] * fast) / slopes[2];
  return {
    leastStock: Math.max(...deepest.map((cut) => stockFor(cut, at))),
    deepestCuts: deepest,
    cutsBrokenBy(means) {
      const point = clamp(Math.floor(positionOf(means) - phase), bottom, top);
      return [planeAt(point).cut, planeAt(point + 1).cut].filter(
        (cut) => cut.slopes[2] > 0 && stockFor(cut, means) > means[2] * (1 + FINE),
      );
    },
    work,
  };
}
