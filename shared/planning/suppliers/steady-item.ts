import { InputError } from '../../basics/input-error.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import type { PolicyName } from '../../policy/policies/policies.ts';
import type { SourcingProblem } from '../../policy/problem.ts';
import type { Performance } from '../../policy/solution.ts';
import { recommendedPolicy } from '../../policy/solve.ts';
import { scaledCapacity } from '../../supply/lots.ts';
import type { Source, Supply } from '../../supply/suppliers.ts';
import { decide } from '../item/decide.ts';
import { termsFor } from '../item/terms.ts';
import { orderChance } from './order-chance.ts';

/** An item as it is planned, from which to ask what other terms with one supplier would cost. */
export interface SteadyItem {
  /** Its shortage cost stays as it is under other terms, even where a service target gave it. */
  problem: SourcingProblem;
  demand: { mean: number; sd: number };
  pinned?: PolicyName;
  /** That supplier's role. */
  source: Source;
  planned: SteadyCost;
}

/** Money a period. */
export interface SteadyCost extends Pick<Performance, 'cost' | 'standardError'> {
  /** That the item is on one of the supplier's purchase orders. */
  orderChance: number;
}

/** Other terms with a supplier. What is left out stays as it is. */
export interface TermsChange {
  /** In periods. */
  orderEvery?: number;
  punctual?: true;
}

export function steadyItemOf(context: PlanContext, input: ItemInput, source: Source): SteadyItem {
  const { problem, policy, isPinned, isDiscontinued, summary } = decide(
    context,
    input,
    termsFor(context, input),
  );
  const { mean, sd } = isDiscontinued ? { mean: 0, sd: 0 } : summary;
  const item = { problem, demand: { mean, sd }, source };
  return { ...item, pinned: isPinned ? policy.name : undefined, planned: costOf(item, policy) };
}

/** Under the rule that would then be chosen. null where no rule could keep up with demand. */
export function steadyCostUnder(item: SteadyItem, change: TermsChange): SteadyCost | null {
  const supply = item.problem[item.source];
  const changed = supply && changedSupply(supply, change, item.problem.demand.wholeUnits);
  if (changed === supply) return item.planned;
  const problem = { ...item.problem, [item.source]: changed };
  try {
    return costOf({ ...item, problem }, recommendedPolicy(problem, item.pinned && [item.pinned]));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The very same supply where nothing changes. */
export function changedSupply(supply: Supply, change: TermsChange, wholeUnits: boolean): Supply {
  const { orderEvery: before = 1 } = supply;
  const { orderEvery = before, punctual } = change;
  const delayPmf = punctual ? undefined : supply.delayPmf;
  if (orderEvery === before) return delayPmf === supply.delayPmf ? supply : { ...supply, delayPmf };
  const multiple = supply.multiple ?? (wholeUnits ? 1 : undefined);
  return {
    ...supply,
    delayPmf,
    orderEvery: orderEvery > 1 ? orderEvery : undefined,
    capacity: scaledCapacity({ ...supply, multiple }, orderEvery / before),
  };
}

function costOf(
  { problem, demand, source }: Pick<SteadyItem, 'problem' | 'demand' | 'source'>,
  { cost, standardError, expressShare }: Performance,
): SteadyCost {
  const share = source === 'express' ? expressShare : 1 - expressShare;
  const chance = orderChance(demand, share, problem[source] ?? {}, problem.holdingCost);
  return { cost, standardError, orderChance: chance };
}
