import { delayQuantile } from '../../supply/delays.ts';
import { otherSource, type Source, type Supply } from '../../supply/suppliers.ts';
import type { SteadyModel } from '../steady-model.ts';

/** A supplier as the bounds see it. The price is its premium, and the lead time the shortest possible. */
export interface Terms {
  price: number;
  leadTime: number;
  orderEvery: number;
  orderCost: number;
}

export interface MainTerms extends Terms {
  /** Of one order, in units. */
  smallestOrder: number;
  capacity: number;
  /** Periods beyond the lead time. */
  longestDelay: number;
  /** The chance of a delay of at least so many periods. */
  delayedBy: (periods: number) => number;
}

/**
 * A problem cut into cycles, each from one order with the `main` supplier to the next (see
 * docs/method.md). Whatever else raises the stock is a top-up.
 */
export interface CycleTerms {
  main: MainTerms;
  /** A lead time of −1 means after the period's demand, as with a lost sale. */
  topUp?: Terms;
  losesSales: boolean;
  holdingCost: number;
  /** For a unit owed at the end of a period. */
  shortageCost: number;
  /** So many periods in a row share that cost, where it stands for one lost sale. */
  sharedBy: number;
}

/** Problems that cost no more than the model's, with their cycles set by this supplier's orders. */
export function cycleTermsOf(model: SteadyModel, source: Source): CycleTerms[] {
  const { holdingCost, backorderCost, lostSaleCost } = model.problem;
  const [supply, other] = [model.problem[source], model.problem[otherSource(source)]];
  if (!supply) return [];
  const main = {
    ...termsOf(supply, model.premiumOf(source)),
    ...delaysOf(delaysBeyondShortest(supply)),
    smallestOrder: model.lots(source).smallest,
    capacity: model.lots(source).largest,
  };
  const topUp = other && termsOf(punctual(other), model.premiumOf(otherSource(source)));
  const common = { main, holdingCost, losesSales: lostSaleCost !== undefined, sharedBy: 1 };
  if (lostSaleCost === undefined) return [{ ...common, topUp, shortageCost: backorderCost }];

  const price = Math.min(topUp?.price ?? Infinity, lostSaleCost);
  const atClose = { price, leadTime: -1, orderEvery: 1, orderCost: 0 };
  const instant = { ...common, topUp: atClose, shortageCost: lostSaleCost };
  if (!topUp || price === lostSaleCost) return [instant];
  const timed = {
    ...common,
    topUp,
    shortageCost: lostSaleCost - price,
    sharedBy: topUp.leadTime + 1,
  };
  return topUp.leadTime === 0 ? [timed] : [timed, instant];
}

/**
 * A supplier who is never late, and can do all that this one does: a planner can draw each delay and
 * order that much later. Such orders fall on any date, and several on the same one.
 */
export function punctual(supply: Supply): Supply {
  const onTime = { ...supply, leadTime: shortestLeadTime(supply), delayPmf: undefined };
  if (delaysBeyondShortest(supply).length === 1) return onTime;
  return { ...onTime, orderEvery: undefined, capacity: undefined };
}

/** The same for the main supplier of a cycle. */
export function withPunctualMain(terms: CycleTerms): CycleTerms {
  if (terms.main.longestDelay === 0) return terms;
  return { ...terms, main: { ...terms.main, ...delaysOf([1]), orderEvery: 1, capacity: Infinity } };
}

/**
 * Charges each main order more, and gives that back on the units of the smallest order, so that no order
 * costs more than it did. The charge makes that order the economic one. Undefined where that gains nothing.
 */
export function withLotsAsOrderCost(terms: CycleTerms, volume: number): CycleTerms | undefined {
  const { main, holdingCost, shortageCost, losesSales } = terms;
  const stockCost = losesSales
    ? holdingCost
    : (holdingCost * shortageCost) / (holdingCost + shortageCost);
  const orderCost = (stockCost * main.smallestOrder ** 2) / (2 * volume);
  if (main.smallestOrder <= Math.max(volume * main.orderEvery, 1) || orderCost <= main.orderCost)
    return undefined;
  const price = main.price - (orderCost - main.orderCost) / main.smallestOrder;
  return { ...terms, main: { ...main, orderCost, price } };
}

export function withTopUps(terms: CycleTerms, changes: Partial<Terms>): CycleTerms {
  return { ...terms, topUp: terms.topUp && { ...terms.topUp, ...changes } };
}

export function hasRestrictedTopUps({ topUp }: CycleTerms): boolean {
  return topUp !== undefined && (topUp.orderEvery > 1 || topUp.orderCost > 0);
}

/** Periods by which top-ups are faster than the main supplier. */
export function headStart({ main, topUp }: CycleTerms): number {
  return topUp ? main.leadTime - topUp.leadTime : -Infinity;
}

function termsOf(supply: Supply, price: number): Terms {
  const { orderEvery = 1, orderCost = 0 } = supply;
  return { price, leadTime: shortestLeadTime(supply), orderEvery, orderCost };
}

function shortestLeadTime({ leadTime, delayPmf = [1] }: Supply): number {
  return leadTime + delayQuantile(delayPmf, 0);
}

function delaysBeyondShortest({ delayPmf = [1] }: Supply): number[] {
  const longest = delayPmf.findLastIndex((chance) => chance > 0);
  return delayPmf.slice(delayQuantile(delayPmf, 0), longest + 1);
}

function delaysOf(pmf: number[]): Pick<MainTerms, 'longestDelay' | 'delayedBy'> {
  const longestDelay = pmf.length - 1;
  const atLeast = [...pmf];
  for (let delay = longestDelay - 1; delay > 0; delay--) atLeast[delay] += atLeast[delay + 1];
  return {
    longestDelay,
    delayedBy: (periods) => (periods <= 0 ? 1 : periods > longestDelay ? 0 : atLeast[periods]),
  };
}
