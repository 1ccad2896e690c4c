import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { ItemPlan } from '../item-plan.ts';
import { orderChance } from './order-chance.ts';

/** What an item buys from one of its suppliers under the steady rule, in a period. */
export interface Purchases {
  source: Source;
  supplier: string;
  units: number;
  /** At the supplier's own price. */
  spend: number;
  /** That the item is ordered on one of the supplier's order dates. */
  orderChance: number;
}

export function purchasesOf({ suppliers, demand, performance, ...plan }: ItemPlan): Purchases[] {
  if (plan.isDiscontinued) return [];
  // Demand that is lost is never bought.
  const bought =
    demand.mean *
    (plan.shortage.lostSaleCost === undefined || plan.isOverCapacity ? 1 : performance.fillRate);
  const shares = { regular: 1 - performance.expressShare, express: performance.expressShare };
  return SOURCES.flatMap((source) => {
    const terms = suppliers[source];
    if (!terms) return [];
    const units = bought * shares[source];
    return {
      source,
      supplier: terms.name,
      units,
      spend: units * terms.unitPrice,
      orderChance: orderChance(demand, shares[source], terms, plan.holdingCost),
    };
  });
}
