import type { Supplies } from '../supply/suppliers.ts';

/** Demand that is not met either waits or is lost. */
export type Shortage =
  | {
      /** Money for one unit owed at the end of a period. */
      backorderCost: number;
      lostSaleCost?: undefined;
    }
  | {
      /** Money for one unit of demand that is lost: its margin at the cheaper landed cost. */
      lostSaleCost: number;
      backorderCost?: undefined;
    };

/** An item's suppliers, and what its stock and its shortages cost. */
export type Costs = Supplies &
  Shortage & {
    /** Money for one unit held at the end of a period. */
    holdingCost: number;
  };

export function losesSales(shortage: Shortage): boolean {
  return shortage.lostSaleCost !== undefined;
}

/** The backorder cost or the lost-sale cost, whichever applies. */
export function shortageCostOf(shortage: Shortage): number {
  return shortage.lostSaleCost ?? shortage.backorderCost;
}

/** That cost alone, without the other terms. */
export function shortageOf({ backorderCost, lostSaleCost }: Shortage): Shortage {
  return lostSaleCost === undefined ? { backorderCost } : { lostSaleCost };
}

/** The same terms with another backorder cost, or another lost-sale cost where they lose sales. */
export function withShortageCost<Terms extends Shortage>(terms: Terms, cost: number): Terms {
  return { ...terms, [losesSales(terms) ? 'lostSaleCost' : 'backorderCost']: cost };
}

/** The newsvendor's share of periods without a shortage: b / (b + h). */
export function criticalRatio(costs: Costs): number {
  return shortageCostOf(costs) / (shortageCostOf(costs) + costs.holdingCost);
}
