import type { ItemInput } from '../../inputs/item-input.ts';
import { shortageCostOf } from '../../simulation/costs.ts';
import type { Terms } from './terms.ts';

export function isDiscontinued({ settings, replacedBy }: ItemInput): boolean {
  return settings.discontinued === true || replacedBy !== undefined;
}

/** Why nothing is ordered, as the start of a sentence. */
export function whyDiscontinued({ replacedBy }: ItemInput): string {
  return replacedBy === undefined ? 'It is discontinued' : `It is replaced by ${replacedBy}`;
}

/** Demand after the last unit has gone is lost, as nothing more will come. No target applies. */
export function discontinuedTerms(terms: Terms): Terms {
  const { shortage, holdingCost } = terms;
  const lostSaleCost = 'isLost' in shortage ? holdingCost : shortageCostOf(shortage);
  return { ...terms, shortage: { lostSaleCost } };
}

/** The demand of an item that has been replaced is planned under its successor. */
export function withoutHandedOverDemand(input: ItemInput): ItemInput {
  if (input.replacedBy === undefined) return input;
  return {
    ...input,
    known: undefined,
    settings: { ...input.settings, demandMean: 0, demandSd: 0 },
  };
}
