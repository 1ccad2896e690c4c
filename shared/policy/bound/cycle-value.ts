import {
  afterDemand,
  afterTopUp,
  leastOf,
  shifted,
  weightedSum,
  type Polyline,
} from '../../numerics/polyline.ts';
import { headStart, type CycleTerms } from './cycle-terms.ts';
import type { DemandLattice } from './demand-lattice.ts';

/**
 * How costs are shared between cycles. Any such split gives a bound. A cycle's stages count the periods
 * from the one in which its main order is due, so those before it are negative.
 */
export interface Split {
  /** What all cycles together charge for a unit of a top-up. */
  price: number;
  /** The share of a top-up at a stage that falls to this cycle and later ones. It rises to 1 at stage 0. */
  shareBy: (stage: number) => number;
  /** How much more a shortage weighs in a cycle's last period, where periods share a lost sale. */
  lastWeight: number;
}

/** The mean main order in points, and on which side of the true cost to err where that is not whole. */
export interface MainOrder {
  size: number;
  side: 'below' | 'above';
}

/** An older order that is late less often than this counts by its mean. */
const RARELY = 1e-4;

/** The cost of one cycle, by dynamic programming over the position. Money is divided by the lattice's unit. */
export class CycleValue {
  readonly terms: CycleTerms;
  readonly lattice: DemandLattice;
  /** Top-ups from the next stage on are placed after the main order. */
  readonly firstStage: number;
  /** The chance of a delay of at least so many periods. */
  readonly #delayed: number[] = [];
  readonly #stockCosts = new Map<string, Polyline>();

  constructor(terms: CycleTerms, lattice: DemandLattice) {
    this.terms = terms;
    this.lattice = lattice;
    this.firstStage = Math.min(-headStart(terms), 0);
    const { delayPmf = [1] } = terms.main;
    for (let delay = delayPmf.length - 1; delay >= 0; delay--)
      this.#delayed[delay] = delayPmf[delay] + (this.#delayed[delay + 1] ?? 0);
  }

  /** The least cost of a cycle of the calendar, with top-ups at the stages that are `phase` on theirs. */
  least(split: Split, phase: number, order: MainOrder): number {
    const { main, topUp } = this.terms;
    const { orderEvery: length } = main;
    // With the main order known to have arrived, and not known to have. Undefined where there is no cost.
    let arrived: Polyline | undefined;
    let awaited: Polyline | undefined;
    for (let stage = length - 1; stage >= this.firstStage; stage--) {
      const [waited, waitedNext] = [stage, stage + 1].map((at) => this.#timeOf(at) - main.leadTime);
      const stillOut = this.#delayedBy(waited);
      if (arrived && stillOut > 0) {
        const share = this.#delayedBy(waitedNext) / stillOut;
        awaited = awaited ? weightedSum(awaited, share, arrived, 1 - share) : arrived;
      }
      if (waited <= 0) arrived = undefined;
      const cost = stage >= 0 ? this.#costWithOlderOrders(stage, split, order) : undefined;
      const canTopUp = topUp && stage > this.firstStage && (stage - phase) % topUp.orderEvery === 0;
      const share = canTopUp ? split.shareBy(stage) - split.shareBy(stage - length) : undefined;
      const back = (later: Polyline | undefined, now: Polyline | undefined): Polyline => {
        const value = this.stageEarlier(stage, later, now, split.price, share);
        return length === 1 ? this.#beforeNews(stage, value, order) : value;
      };
      if (waited > 0) arrived = back(arrived, cost);
      if (stillOut > 0)
        awaited = back(awaited, cost && mixed(cost, this.#delayedBy(stage + 1) / stillOut, order));
    }
    return awaited ? leastOf(awaited) : 0;
  }

  /** The value before a stage's top-up, of which the cycle pays a `share`, from the next stage's. */
  stageEarlier(
    stage: number,
    later: Polyline | undefined,
    cost: Polyline | undefined,
    price: number,
    share: number | undefined,
  ): Polyline {
    const isLater = this.#timeOf(stage + 1) > this.#timeOf(stage);
    const ahead = later && isLater ? afterDemand(later, this.lattice.period) : later;
    const value = ahead && cost ? weightedSum(ahead, 1, cost, 1) : (ahead ?? cost);
    if (!value) throw new Error('A cycle ends with a period that has a cost.');
    if (share === undefined) return value;
    const orderCost = (this.terms.topUp?.orderCost ?? 0) / this.lattice.unit;
    return afterTopUp(value, share * price, share * orderCost);
  }

  /** Of a stage's period, by the position once its top-up is placed. */
  stockCost(stage: number, lastWeight = 1): Polyline {
    const { main, holdingCost, shortageCost, sharedBy } = this.terms;
    const periods = main.leadTime + stage + 1 - this.#timeOf(stage);
    const heaviest = sharedBy + (lastWeight - 1) * Math.ceil(sharedBy / main.orderEvery);
    const share = (stage === main.orderEvery - 1 ? lastWeight : 1) / heaviest;
    const key = `${periods} ${share}`;
    const cost =
      this.#stockCosts.get(key) ??
      this.lattice.stockCost(periods, holdingCost, share * shortageCost);
    this.#stockCosts.set(key, cost);
    return cost;
  }

  /** Periods from the main order to the last moment at which a top-up for this stage can be placed. */
  #timeOf(stage: number): number {
    return Math.max(stage + headStart(this.terms), 0);
  }

  #delayedBy(periods: number): number {
    return periods <= 0 ? 1 : periods < this.#delayed.length ? this.#delayed[periods] : 0;
  }

  /** An older order may be missing. If it is not yet due nobody knows, and otherwise its mean counts. */
  #costWithOlderOrders(stage: number, split: Split, order: MainOrder): Polyline {
    const { leadTime, orderEvery } = this.terms.main;
    let cost = this.stockCost(stage, split.lastWeight);
    let missing = 0;
    for (let age = orderEvery; this.#delayedBy(stage + age + 1) > 0; age += orderEvery) {
      const chance = this.#delayedBy(stage + age + 1);
      if (leadTime - age >= this.#timeOf(stage) && chance > RARELY)
        cost = mixed(cost, chance, order);
      else missing += chance;
    }
    // In a cycle of one period, a certain shortfall only moves the best starting position.
    return orderEvery > 1 ? shifted(cost, missing * order.size, order.side) : cost;
  }

  /** In a cycle of one period, the planner is told on an older order's due date whether it will be missing. */
  #beforeNews(stage: number, value: Polyline, order: MainOrder): Polyline {
    const age = this.terms.main.leadTime + 1 - this.#timeOf(stage);
    const chance = stage > this.firstStage && age > 0 ? this.#delayedBy(age + 1) : 0;
    return chance > RARELY ? mixed(value, chance, order) : value;
  }
}

/** The mean value where a main order is missing with this chance. */
function mixed(value: Polyline, chance: number, { size, side }: MainOrder): Polyline {
  return chance > 0 ? weightedSum(value, 1 - chance, shifted(value, size, side), chance) : value;
}
