import { delayQuantile, isEverLate, type DelayPmf } from '../../supply/delays.ts';
import { otherSource, type Source, type Supply } from '../../supply/suppliers.ts';
import type { SteadyModel } from '../steady-model.ts';

/** A supplier as the bounds see it. The price is its premium, and the lead time the shortest possible. */
export interface Terms {
  price: number;
  leadTime: number;
  orderEvery: number;
  orderCost: number;
}

/**
 * A problem cut into cycles, each from one order with the `main` supplier to the next (see
 * docs/method.md). Whatever else raises the stock is a top-up.
 */
export interface CycleTerms {
  main: Terms & { capacity: number; delayPmf?: DelayPmf };
  /** A lead time of −1 means after the period's demand, as with a lost sale. */
  topUp?: Terms;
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
  const delayPmf = supply.delayPmf?.slice(shortestLeadTime(supply) - supply.leadTime);
  const main = {
    ...termsOf(supply, model.premiumOf(source)),
    capacity: model.lots(source).largest,
    delayPmf: isEverLate(delayPmf) ? delayPmf : undefined,
  };
  const topUp = other && termsOf(punctual(other), model.premiumOf(otherSource(source)));
  if (lostSaleCost === undefined)
    return [{ main, topUp, holdingCost, shortageCost: backorderCost, sharedBy: 1 }];

  // A lost sale raises the position as a top-up does, in any period and with no order cost.
  const price = Math.min(topUp?.price ?? Infinity, lostSaleCost);
  const withLeadTime = (leadTime: number, shortageCost: number): CycleTerms => ({
    main,
    topUp: { price, leadTime, orderEvery: 1, orderCost: 0 },
    holdingCost,
    shortageCost,
    sharedBy: Math.max(leadTime + 1, 1),
  });
  const instant = withLeadTime(-1, lostSaleCost);
  if (!topUp || price === lostSaleCost) return [instant];
  const timed = withLeadTime(topUp.leadTime, lostSaleCost - price);
  return topUp.leadTime === 0 ? [timed] : [timed, instant];
}

/**
 * A supplier who is never late, and can do all that this one does: a planner can draw each delay and
 * order that much later. Such orders fall on any date, and several on the same one.
 */
export function punctual(supply: Supply): Supply {
  const { delayPmf = [1], ...onTime } = supply;
  const leadTime = shortestLeadTime(supply);
  if (!isEverLate(delayPmf.slice(leadTime - supply.leadTime))) return { ...onTime, leadTime };
  return { ...onTime, leadTime, orderEvery: undefined, capacity: undefined };
}

export function shortestLeadTime({ leadTime, delayPmf }: Supply): number {
  return leadTime + (delayPmf ? delayQuantile(delayPmf, 0) : 0);
}

/** Periods by which top-ups are faster than the main supplier. */
export function headStart({ main, topUp }: CycleTerms): number {
  return topUp ? main.leadTime - topUp.leadTime : -Infinity;
}

function termsOf(supply: Supply, price: number): Terms {
  const { orderEvery = 1, orderCost = 0 } = supply;
  return { price, leadTime: shortestLeadTime(supply), orderEvery, orderCost };
}
