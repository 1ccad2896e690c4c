import { tidy } from '../basics/numbers.ts';
import { SLACK, coveringOrder, largestUnderCap, lotsOf, nearestOrder } from '../supply/lots.ts';
import type { Source } from '../supply/suppliers.ts';
import { orderRuleOf, usesSlowSupplier, type OrderRule } from './order-rule.ts';
import type { PolicyName } from './policy-names.ts';
import type { SourcingProblem } from './problem.ts';
import type { PolicyParameters } from './solution.ts';
import type { OrderAdvice, Stock } from './stock.ts';

/**
 * What a policy orders now. Orders already placed in this period count towards it, so asking again
 * after placing them orders nothing. An override stands in for that supplier's order in the other's
 * advice, and leaves its own advice as it is.
 */
export function adviseOrders(
  problem: SourcingProblem,
  name: PolicyName,
  parameters: PolicyParameters,
  stock: Stock,
  overrides?: Partial<Record<Source, number>>,
): Record<Source, OrderAdvice> {
  const rule = orderRuleOf(problem, name, parameters);
  const fast = adviseFast(problem, rule, stock, overrides?.[rule.slow] ?? 0);
  const slow = adviseSlow(problem, rule, stock, overrides?.[rule.fast] ?? fast.quantity);
  return rule.fast === 'express'
    ? { regular: slow, express: fast }
    : { regular: fast, express: slow };
}

function adviseFast(
  problem: SourcingProblem,
  rule: OrderRule,
  stock: Stock,
  slowOverride: number,
): OrderAdvice {
  const supply = problem[rule.fast];
  const { expressLevel: level, fastCounts: counts } = rule;
  if (!supply || level === undefined) return { quantity: 0, wanted: 0 };

  const horizon = counts === 'all-orders' ? Infinity : supply.leadTime;
  let position = positionOf(stock, horizon);
  if ((problem[rule.slow]?.leadTime ?? 0) <= horizon) {
    // The rule's own slow order follows the fast one, and is no part of its position. One typed in is.
    position += usesSlowSupplier(rule) ? -ordered(stock, rule.slow) : slowOverride;
  }
  const wanted = restOf(level - position, stock);
  const lots = lotsOf(supply, problem.demand.wholeUnits);
  const quantity = coveringOrder(
    wanted,
    lots,
    restOf(lots.largest - ordered(stock, rule.fast), stock),
  );
  return { quantity: tidy(quantity), wanted: tidy(wanted), target: { level, position, counts } };
}

function adviseSlow(
  problem: SourcingProblem,
  { slow, standingOrder, regularLevel: level, cap }: OrderRule,
  stock: Stock,
  fastOrder: number,
): OrderAdvice {
  const supply = problem[slow];
  if (!supply) return { quantity: 0, wanted: 0 };
  const lots = lotsOf(supply, problem.demand.wholeUnits);
  const placed = ordered(stock, slow);

  if (standingOrder !== undefined) {
    // Rounding a standing order up, period after period, would pile up stock.
    const due = restOf(nearestOrder(standingOrder, lots, lots.largest) - placed, stock);
    const quantity = tidy(nearestOrder(due, lots, lots.largest - placed));
    return { quantity, wanted: tidy(Math.max(standingOrder - placed, 0)), standingOrder };
  }
  if (level === undefined) return { quantity: 0, wanted: 0 };

  const position = positionOf(stock, Infinity) + fastOrder;
  const wanted = restOf(Math.min(level - position, (cap ?? Infinity) - placed), stock, fastOrder);
  const quantity = coveringOrder(wanted, lots, restOf(largestUnderCap(lots, cap) - placed, stock));
  const target = { level, position, counts: 'all-orders' } as const;
  const advice: OrderAdvice = { quantity: tidy(quantity), wanted: tidy(wanted), target };
  if (cap !== undefined) advice.cap = cap;
  return advice;
}

/** Net stock and everything due within so many periods. */
function positionOf({ netStock, arrivals }: Stock, horizon: number): number {
  let position = netStock;
  for (let due = 0; due < arrivals.length && due <= horizon; due++) position += arrivals[due];
  return position;
}

/** What is left over from rounding this period's orders is no need: it would become a minimum order. */
function restOf(amount: number, stock: Stock, fastOrder = 0): number {
  const orders = ordered(stock, 'regular') + ordered(stock, 'express') + fastOrder;
  return amount > SLACK * orders ? amount : 0;
}

function ordered(stock: Stock, source: Source): number {
  return stock.orderedThisPeriod?.[source] ?? 0;
}
