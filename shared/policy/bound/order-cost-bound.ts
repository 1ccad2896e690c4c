import { Cycle } from './cycle.ts';
import { headStart, withPunctualMain, withTopUps, type CycleTerms } from './cycle-terms.ts';
import { MOST_WORK, workOfStage } from './cycle-work.ts';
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
  const search = { discounts: false, weighsLast: false, mostTrials: 0 };
  let split = goodSplit(terms, () => 0, search);
  let estimate = firstEstimate(terms, lattice);
  const mostTrials = MOST_WORK.search / workOf(terms, rough.lattice, 1);
  if (mostTrials > USUAL.trials) {
    const { cost, length } = highestRate(rough, lotCycleTrials(rough, split), estimate).estimate;
    const { unit } = rough.lattice;
    split = goodSplit(
      terms,
      (trial) => {
        const { rate, surplus } = lotCycleTrials(rough, trial)(cost / unit);
        estimate = { cost: unit * (rate + surplus / length), length };
        return estimate.cost;
      },
      { ...search, mostTrials },
    );
    estimate = highestRate(rough, lotCycleTrials(rough, split), { cost, length }).estimate;
  }
  const cycle = new Cycle(terms, lattice);
  const { bound } = highestRate(cycle, lotCycleTrials(cycle, split), estimate);
  return bound + main.price * lattice.mean * lattice.unit;
}

/**
 * The least surplus of any cycle is concave in the rate. So it is not negative where the line from a trial
 * with a surplus to one without crosses 0.
 */
function highestRate(
  { terms: { main }, lattice: { unit } }: Cycle,
  trialAt: (rate: number) => Trial,
  start: Estimate,
): { bound: number; estimate: Estimate } {
  let [rate, length] = [start.cost / unit, start.length];
  let met: Trial = { rate: 0, surplus: main.orderCost / unit };
  const trials: Trial[] = [];
  let bound = 0;
  while (trials.length < MOST_TRIALS) {
    const [trial, before] = [trialAt(rate), trials.at(-1)];
    trials.push(trial);
    if (trial.surplus >= 0 && trial.rate > met.rate) met = trial;
    bound = Math.max(bound, ...trials.map((other) => provedBy(met, other, main.orderEvery)));
    if (before && Math.abs(before.rate - trial.rate) > (TOLERANCE / 10) * rate)
      length = Math.max(
        (before.surplus - trial.surplus) / (trial.rate - before.rate),
        main.orderEvery,
      );
    const root = trial.rate + trial.surplus / length;
    // A rate that could not be proved may be above the cost of never ordering, so go back halfway.
    const isUnproved = trial.rate < rate * (1 - TOLERANCE);
    const next = isUnproved ? Math.min(root, (rate + Math.max(bound, trial.rate)) / 2) : root;
    if (next <= bound * (1 + TOLERANCE) && (!isUnproved || rate <= bound * (1 + 4 * TOLERANCE)))
      break;
    rate = Math.max(next * (1 - TOLERANCE / 4), bound);
  }
  return { bound: unit * bound, estimate: { cost: unit * (bound || rate), length } };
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
  if (lead > 1 && lead * lead > length) {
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
