import { afterDemand, afterTopUp, weightedSum, type Polyline } from '../../numerics/polyline.ts';
import { hasRestrictedTopUps, headStart, type CycleTerms } from './cycle-terms.ts';
import { pointsInTable } from './cycle-work.ts';
import type { DemandLattice } from './demand-lattice.ts';

const SPARE_POINTS = 64;

/** How costs are shared between cycles. Any such split gives a bound. */
export interface Split {
  /** What all cycles together charge for a unit of a top-up. */
  price: number;
  /** The share of a top-up at a stage that falls to this cycle and later ones. It rises to 1 at stage 0. */
  shareBy: (stage: number) => number;
  /** Lost sales: how much more a shortage weighs in a calendar's last period than in the others. */
  lastWeight: number;
  /** Lost sales: the share of the shortage cost that is added to `price` instead. It may be negative. */
  shareAsTopUp: number;
}

/**
 * The steps of dynamic programming over one cycle's position. Its stages count the periods from the one
 * in which the main order is due, so those before are negative. Money is divided by the lattice's unit.
 */
export class Cycle {
  readonly terms: CycleTerms;
  readonly lattice: DemandLattice;
  /** Top-ups from the next stage on are placed after the main order. */
  readonly firstStage: number;
  readonly #mostPoints: number;
  readonly #stockCosts = new Map<string, Polyline>();

  constructor(terms: CycleTerms, lattice: DemandLattice) {
    this.terms = terms;
    this.lattice = lattice;
    this.firstStage = Math.min(-headStart(terms), 0);
    this.#mostPoints = 2 * pointsInTable(terms, lattice, terms.main.orderEvery) + SPARE_POINTS;
  }

  /** Periods from the main order to the last moment at which a top-up for this stage can be placed. */
  timeOf(stage: number): number {
    return Math.max(stage + headStart(this.terms), 0);
  }

  /** Of a stage's period, by the position once its top-up is placed. Earlier cycles pay before stage 0. */
  stockCost(stage: number, { lastWeight, shareAsTopUp }: Split): Polyline | undefined {
    if (stage < 0) return undefined;
    const { main, topUp, holdingCost, shortageCost, sharedBy, losesSales } = this.terms;
    const periods = main.leadTime + stage + 1 - this.timeOf(stage);
    const heaviest = sharedBy + (lastWeight - 1) * Math.ceil(sharedBy / main.orderEvery);
    const weight = (stage + 1) % main.orderEvery === 0 ? lastWeight : 1;
    const share = ((1 - shareAsTopUp) * weight) / heaviest;
    const key = `${periods} ${share}`;
    const known = this.#stockCosts.get(key);
    if (known) return known;

    let cost = this.lattice.stockCost(periods, holdingCost, share * shortageCost);
    // Where sales are lost no position is below 0, so any charge for one is valid.
    if (losesSales && periods > 0)
      cost = weightedSum(
        cost,
        1,
        this.lattice.stockCost(0, 0, 1),
        shortageCost + (topUp?.price ?? 0),
      );
    this.#stockCosts.set(key, cost);
    return cost;
  }

  /** The value once a stage's top-up is placed, from its own cost and the next stage's value. */
  withCost(stage: number, later: Polyline | undefined, cost: Polyline | undefined): Polyline {
    const meetsDemand = this.timeOf(stage + 1) > this.timeOf(stage);
    const ahead = later && meetsDemand ? afterDemand(later, this.lattice.period) : later;
    const value = ahead && cost ? weightedSum(ahead, 1, cost, 1) : (ahead ?? cost);
    if (!value) throw new Error('A cycle ends with a period that has a cost.');
    return value;
  }

  /** The value before that top-up, in a cycle of this `length`. `isOpen` is whether it may be ordered. */
  withTopUp(stage: number, value: Polyline, split: Split, length: number, isOpen = true): Polyline {
    const { topUp, shortageCost, losesSales } = this.terms;
    if (!topUp || stage <= this.firstStage) return value;
    const share = split.shareBy(stage) - split.shareBy(stage - length);
    const orderCost = topUp.orderCost / this.lattice.unit;
    const ordered = isOpen
      ? afterTopUp(value, share * split.price, share * orderCost, this.#mostPoints)
      : value;
    const mayPay = split.shareAsTopUp < 0 || hasRestrictedTopUps(this.terms);
    if (!losesSales || !mayPay || this.timeOf(stage) === 0) return ordered;
    return afterTopUp(ordered, share * (split.price + split.shareAsTopUp * shortageCost));
  }
}
