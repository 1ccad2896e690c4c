import { InputError } from '../basics/input-error.ts';
import type { ItemInput, PlanContext } from '../inputs/item-input.ts';
import { gapAmong } from '../policy/gap.ts';
import { sourcesUsedBy } from '../policy/policies/policies.ts';
import { recommendationReason } from '../policy/recommendation.ts';
import type { EvaluatedPolicy, Performance } from '../policy/solution.ts';
import { shortageOf } from '../simulation/costs.ts';
import { orderedThisPeriod } from '../simulation/inventory.ts';
import { lotsOf, nearestOrder } from '../supply/lots.ts';
import { SOURCES } from '../supply/suppliers.ts';
import { PERIODS_PER_YEAR } from '../time/calendar.ts';
import { exceptionsOf } from './exceptions/exceptions.ts';
import {
  unitValue,
  type ItemPlan,
  type ItemResult,
  type NextOrder,
  type OrderLine,
  type SkippedItem,
  type YearlyFigures,
} from './item-plan.ts';
import { assessItem, type Assessment } from './item/assess-item.ts';
import { isDiscontinued, whyDiscontinued } from './item/discontinued.ts';
import { floorUnits } from './item/floor.ts';
import { extraCost } from './item/look-ahead/outlook.ts';
import { tidyUnits } from './item/move-level.ts';
import { totalQuantity } from './item/pipeline.ts';
import { orderReason } from './wording/order-reason.ts';
import { sentences } from './wording/phrases.ts';
import { departureReason } from './wording/rule-reason.ts';
import { ruleSentence } from './wording/rule-sentence.ts';

/** One item's policy and orders, or the reason why it is skipped. */
export function planItem(context: PlanContext, input: ItemInput): ItemResult {
  return unlessSkipped(input, () => planOf(assessItem(context, input)));
}

/** Turns a refusal of one item into a skip, so that the other items go on. */
export function unlessSkipped<Result>(input: ItemInput, work: () => Result): Result | SkippedItem {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isSaid = error.message.startsWith(whyDiscontinued(input));
    const ended =
      isDiscontinued(input) && !isSaid && `${whyDiscontinued(input)}, so it needs no order.`;
    return { item: input.settings.item, reason: sentences(ended, error.message), skipped: true };
  }
}

export function planOf(assessment: Assessment): ItemPlan {
  const { input, terms, decision, format } = assessment;
  const { problem, solution, policy } = decision;

  return {
    item: input.settings.item,
    description: input.settings.description ?? input.history?.description,
    demand: decision.summary,
    suppliers: terms.suppliers,
    holdingCost: problem.holdingCost,
    shortage: shortageOf(problem),
    onHand: input.settings.onHand ?? 0,
    onOrder: totalQuantity(assessment.openOrders),
    ...(decision.isDiscontinued && { isDiscontinued: true }),
    policy: policy.name,
    recommended: solution.recommended,
    parameters: decision.parametersAt(0),
    floor: floorFigures(assessment),
    safetyLeadTime: decision.safetyLeadTime,
    performance: performanceOf(policy),
    gap: gapAmong(policy, solution),
    isOverCapacity: decision.isOverCapacity,
    yearly: yearlyFigures(assessment),
    rule: ruleSentence(assessment),
    reason: decision.isDiscontinued
      ? `${whyDiscontinued(input)}, so no policy applies.`
      : recommendationReason(problem, solution, format),
    orders: orderLines(assessment),
    leftOut: leftOutOrders(assessment),
    nextOrders: nextOrders(assessment),
    exceptions: exceptionsOf(assessment),
  };
}

function floorFigures({ context, decision: { floor, problem } }: Assessment): ItemPlan['floor'] {
  if (floor.minStock === 0 && floor.forTarget === 0) return undefined;
  const periods = PERIODS_PER_YEAR[context.calendar.period];
  return { ...floor, yearlyCost: floorUnits(floor) * problem.holdingCost * periods };
}

function yearlyFigures({ context, terms, decision }: Assessment): YearlyFigures {
  const { solution, policy, summary } = decision;
  const periods = PERIODS_PER_YEAR[context.calendar.period];
  const recommended =
    solution.policies.find(({ name }) => name === solution.recommended)?.cost ?? policy.cost;
  const singles = solution.policies.filter(({ name }) => sourcesUsedBy(terms, name).length === 1);
  // Where capacities rule out both single suppliers, there is nothing to have saved against.
  const single = Math.min(...singles.map(({ cost }) => cost));
  return {
    cost: policy.cost * periods,
    purchases: decision.isDiscontinued ? 0 : summary.mean * unitValue(terms) * periods,
    saving: Number.isFinite(single) ? (single - policy.cost) * periods : 0,
    pinCost: (policy.cost - recommended) * periods,
    limitsCost: (recommended - (solution.costWithoutLimits ?? recommended)) * periods,
    lowerBound: solution.lowerBound * periods,
  };
}

function orderLines(assessment: Assessment): OrderLine[] {
  const { terms, decision, advice, quantities, untyped, rollout } = assessment;
  return SOURCES.flatMap((source) => {
    const supplier = terms.suppliers[source];
    const quantity = quantities[source];
    const suggested = untyped[source][source];
    const ruleQuantity = advice[source].quantity;
    if (!supplier || (quantity === 0 && suggested === 0)) return [];
    const { orderDate, dueDate, deliveryDate } = decision.dates.of(source).today;
    return {
      source,
      supplier: supplier.name,
      quantity,
      ...(quantity !== suggested && {
        suggested,
        overrideCost: decision.isDiscontinued
          ? undefined
          : extraCost(rollout, quantities, untyped[source]),
      }),
      ...(suggested !== ruleQuantity && { ruleQuantity }),
      unitPrice: supplier.unitPrice,
      value: quantity * supplier.unitPrice,
      orderDate,
      dueDate,
      ...(deliveryDate !== dueDate && { deliveryDate }),
      reason: orderReason(assessment, source, supplier),
    };
  });
}

function leftOutOrders(assessment: Assessment): ItemPlan['leftOut'] {
  const { advice, quantities, untyped, stock } = assessment;
  return SOURCES.filter(
    (source) =>
      advice[source].quantity > 0 &&
      orderedThisPeriod(stock, source) === 0 &&
      quantities[source] + untyped[source][source] === 0,
  ).map((source) => ({
    source,
    ruleQuantity: advice[source].quantity,
    reason: departureReason(assessment, source),
  }));
}

/** The mean over the futures, as the nearest order that the supplier accepts. */
function nextOrders({ terms, decision, outlook }: Assessment): NextOrder[] {
  return SOURCES.flatMap((source) => {
    const supplier = terms.suppliers[source];
    if (!supplier || decision.isDiscontinued || decision.dates.takesOrder(source)) return [];
    const schedule = decision.dates.of(source);
    const { orderDate, dueDate, placedIn } = schedule.slotFrom(0);
    const { wholeUnits } = decision.problem.demand;
    const lots = lotsOf(supplier, wholeUnits);
    const expected = outlook[placedIn].orders[source];
    const quantity =
      expected > 0
        ? nearestOrder(tidyUnits(expected, wholeUnits, expected), lots, lots.largest)
        : 0;
    const closure = schedule.closureDroppingOrders(0, placedIn);
    const value = quantity * supplier.unitPrice;
    return { source, supplier: supplier.name, orderDate, dueDate, quantity, value, closure };
  });
}

function performanceOf(policy: EvaluatedPolicy): Performance {
  const { cost, standardError, premiumCost, holdingCost, backorderCost, orderingCost } = policy;
  const { averageStock, expressShare, fillRate, serviceLevel } = policy;
  const money = { cost, standardError, premiumCost, holdingCost, backorderCost, orderingCost };
  return { ...money, averageStock, expressShare, fillRate, serviceLevel };
}
