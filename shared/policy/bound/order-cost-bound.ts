import { FLAT, leastOf, valueAt } from '../../numerics/polyline.ts';
import { bestReorderCycle } from '../../numerics/reorder-cycle.ts';
import { headStart, withPunctualMain, withTopUps, type CycleTerms } from './cycle-terms.ts';
import { affordableTrials, MOST_WORK, workOfStage } from './cycle-work.ts';
import { Cycle, type Split } from './cycle.ts';
import type { DemandLattice } from './demand-lattice.ts';
import { lotCycleTrials, type Trial } from './lot-cycle.ts';
import { goodSplit } from './split-search.ts';

const MOST_TRIALS = 8;
const TOLERANCE = 1e-3;
/** About so many trials find the highest rate, each with so many rounds. */
const USUAL = { trials: 4, rounds: 3 };

/** A cost a period in money, and the mean length of a cycle. */
interface Estimate {
  cost: number;
  length: number;
}

/**
 * A cost a period that no policy can beat where the main supplier has an order cost: the highest that
 * every cycle reaches, however long the planner makes it (see docs/method.md).
 */
export function orderCostBound(given: CycleTerms, lattice: DemandLattice): number {
  const { main, topUp } = given;
  if (!topUp || main.orderCost === 0 || main.price > topUp.price) return 0;
  const leadTime = Math.min(topUp.leadTime, main.leadTime);
  const terms = affordable(
    withTopUps(withPunctualMain(given), { orderEvery: 1, leadTime }),
    lattice,
  );
  if (!terms) return 0;

  const rough = new Cycle(terms, lattice.rough());
  let estimate = firstEstimate(terms, lattice);
  const search = { length: estimate.length, mostTrials: 0 };
  let split = goodSplit(terms, () => 0, search);
  const mostTrials = affordableTrials(workOf(terms, rough.lattice, 1));
  if (mostTrials > USUAL.trials) {
    estimate = highestRate(rough, split, estimate);
    const { cost, length } = estimate;
    const { unit } = rough.lattice;
    const costWith = (tried: Split): number => {
      const { rate, surplus } = lotCycleTrials(rough, tried)(cost / unit);
      return unit * (rate + surplus / length);
    };
    split = goodSplit(terms, costWith, { ...search, mostTrials });
    estimate = { cost: Math.max(costWith(split), cost), length };
  }
  const { cost } = highestRate(new Cycle(terms, lattice), split, estimate);
  return cost + main.price * lattice.mean * lattice.unit;
}

/**
 * The highest cost that is proved, by the secant method. The least surplus of any cycle is concave in the
 * rate, so it is not negative where the line from a trial with a surplus to one without crosses 0.
 */
function highestRate(cycle: Cycle, split: Split, start: Estimate): Estimate {
  const { orderCost, orderEvery } = cycle.terms.main;
  const { unit } = cycle.lattice;
  const trialAt = lotCycleTrials(cycle, split);
  const trials: Trial[] = [];
  let met: Trial = { rate: 0, surplus: orderCost / unit };
  let [wanted, { length }] = [start.cost / unit, start];
  let [bound, ceiling] = [0, rateOfTopUpsAlone(cycle, split)];
  let [before, hasFailed]: [Trial | undefined, boolean] = [undefined, false];
  do {
    const highest = hasFailed ? (bound + ceiling) / 2 : ceiling;
    const rate = Math.max(Math.min(wanted, highest) * (1 - TOLERANCE / 4), bound);
    const trial = trialAt(rate);
    trials.push(trial);
    if (trial.surplus >= 0 && trial.rate > met.rate) met = trial;
    bound = Math.max(bound, ...trials.map((other) => provedBy(met, other, orderEvery)));
    if (trial.rate < rate * (1 - 10 * TOLERANCE)) {
      [ceiling, hasFailed] = [rate, true];
      continue;
    }
    if (before && Math.abs(before.rate - trial.rate) > (TOLERANCE / 10) * rate)
      length = Math.max((before.surplus - trial.surplus) / (trial.rate - before.rate), orderEvery);
    before = trial;
    wanted = Math.min(trial.rate + trial.surplus / length, 2 * rate);
    if (Math.max(wanted, rate) <= bound * (1 + TOLERANCE)) break;
  } while (trials.length < MOST_TRIALS && ceiling > bound * (1 + TOLERANCE));
  return { cost: unit * bound, length };
}

/** No higher rate can be proved, as a cycle may last for ever. */
function rateOfTopUpsAlone(cycle: Cycle, split: Split): number {
  const { terms, lattice } = cycle;
  const stockCost = cycle.stockCost(0, split) ?? FLAT;
  const leastCost = leastOf(stockCost);
  const orderCost = (terms.topUp?.orderCost ?? 0) / lattice.unit;
  const best = stockCost.first + stockCost.values.indexOf(leastCost);
  const costAt = (position: number): number => valueAt(stockCost, position);
  const alone = bestReorderCycle(
    { costAt, best, demand: lattice.period, orderCost },
    MOST_WORK.search,
  );
  const byLosing =
    terms.losesSales && orderCost > 0
      ? leastCost + split.shareAsTopUp * terms.shortageCost * lattice.mean
      : Infinity;
  return split.price * lattice.mean + Math.min(alone?.cost ?? Infinity, byLosing);
}

function provedBy(met: Trial, { rate, surplus }: Trial, shortestCycle: number): number {
  if (surplus >= 0) return rate;
  const onLine = met.rate + ((rate - met.rate) * met.surplus) / (met.surplus - surplus);
  return Math.max(onLine, rate + surplus / shortestCycle);
}

/** The economic order quantity's, with some safety stock. */
function firstEstimate(terms: CycleTerms, { mean, sd, unit }: DemandLattice): Estimate {
  const { main, holdingCost } = terms;
  const length = Math.max(
    Math.sqrt((2 * main.orderCost) / (holdingCost * mean * unit)),
    main.orderEvery,
  );
  const stock = (mean * (length - 1)) / 2 + sd * Math.sqrt(main.leadTime + 1);
  return { cost: main.orderCost / length + holdingCost * unit * stock, length };
}

/** Where it would take too long, a shorter lead time or a lower order cost. Either can only help the planner. */
function affordable(terms: CycleTerms, lattice: DemandLattice): CycleTerms | undefined {
  if (workOf(terms, lattice, USUAL.trials) <= MOST_WORK.bound) return terms;
  const { main } = terms;
  const [lead, { length }] = [headStart(terms), firstEstimate(terms, lattice)];
  if (lead > 1) {
    const leadTime = main.leadTime - Math.ceil(lead / 4);
    return affordable({ ...terms, main: { ...main, leadTime } }, lattice);
  }
  if (length <= main.orderEvery) return undefined;
  return affordable({ ...terms, main: { ...main, orderCost: main.orderCost / 2 } }, lattice);
}

function workOf(terms: CycleTerms, lattice: DemandLattice, trials: number): number {
  const { orderEvery } = terms.main;
  const lead = headStart(terms);
  const lot = firstEstimate(terms, lattice).length * lattice.mean;
  const ordering =
    lead * Math.ceil(lead / orderEvery) * workOfStage(terms, lattice, Math.max(lead, 1));
  const waiting =
    (lead + USUAL.rounds * (orderEvery + 2)) * workOfStage(terms, lattice, orderEvery, lot);
  return ordering + trials * waiting;
}
