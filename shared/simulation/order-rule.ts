import { positive } from '../basics/numbers.ts';
import {
  coverEach,
  coveringOrder,
  largestUnderCap,
  lotsOf,
  nearestOrder,
  type Lots,
} from '../supply/lots.ts';
import {
  otherSource,
  rolesOf,
  type Roles,
  type Source,
  type Supplies,
} from '../supply/suppliers.ts';

/** A policy's settings, in units. Each policy has only its own. */
export interface PolicyParameters {
  standingOrder?: number;
  expressLevel?: number;
  regularLevel?: number;
  cap?: number;
  /** Where orders have a cost: that level is filled only from a position at or below this. */
  expressReorderPoint?: number;
  regularReorderPoint?: number;
}

/** Which open orders an inventory position counts. */
export type Counts = 'due-within-lead-time' | 'all-orders';

/**
 * Every policy is this one rule with some parameters left out. The fast supplier fills a position
 * up to `expressLevel`. Then the slow one sends the `standingOrder`, or fills the inventory position
 * up to `regularLevel` with at most `cap`.
 */
export interface OrderRule extends Roles, PolicyParameters {
  /** Of the position that is compared with `expressLevel`. */
  fastCounts: Counts;
}

/** How a kind of policy turns its parameters into a rule. */
export type RuleOf = (supplies: Supplies, parameters: PolicyParameters) => OrderRule;

/** Top-ups go by the expedited inventory position: the orders due within the fast lead time. */
export const dualIndexRule: RuleOf = (
  supplies,
  { standingOrder, expressLevel, regularLevel, cap },
) => {
  const { fast, slow } = rolesOf(supplies);
  const fastCounts = 'due-within-lead-time';
  return { fast, slow, fastCounts, standingOrder, expressLevel, regularLevel, cap };
};

export const singleIndexRule: RuleOf = (supplies, parameters) => ({
  ...dualIndexRule(supplies, parameters),
  fastCounts: 'all-orders',
});

/** A supplier that fills up to its level alone plays the fast part, as nothing stands behind it. */
export function baseStockRule(source: Source): RuleOf {
  return (_, parameters) => ({
    fast: source,
    slow: otherSource(source),
    fastCounts: source === 'regular' ? 'all-orders' : 'due-within-lead-time',
    expressLevel: parameters[`${source}Level`],
  });
}

export function usesSlowSupplier({ standingOrder, regularLevel }: OrderRule): boolean {
  return standingOrder !== undefined || regularLevel !== undefined;
}

/** One supplier's part of a rule, ready to use: fill a position up to a level, with at most so much. */
export interface SupplierRule {
  source: Source;
  lots: Lots;
  wholeUnits: boolean;
  /** The position counts the orders due within so many periods. */
  horizon: number;
  /** Infinite for a standing order. */
  level: number;
  /** An order that the supplier accepts, or 0, or infinite. */
  most: number;
}

export interface RuleSetting {
  supplies: Supplies;
  wholeUnits: boolean;
  /** A position of all orders still leaves out those due after so many periods. */
  farthest?: number;
}

/** The parts of a rule in the order in which they act: the fast supplier's first. */
export function supplierRulesOf(
  { fast, slow, fastCounts, expressLevel, regularLevel, standingOrder, cap }: OrderRule,
  { supplies, wholeUnits, farthest = Infinity }: RuleSetting,
): SupplierRule[] {
  const rules: SupplierRule[] = [];
  const [fastSupply, slowSupply] = [supplies[fast], supplies[slow]];
  if (fastSupply && expressLevel !== undefined) {
    const lots = lotsOf(fastSupply, wholeUnits);
    const horizon = fastCounts === 'all-orders' ? farthest : fastSupply.leadTime;
    rules.push({ source: fast, lots, wholeUnits, horizon, level: expressLevel, most: Infinity });
  }
  if (slowSupply && (standingOrder ?? regularLevel) !== undefined) {
    const lots = lotsOf(slowSupply, wholeUnits);
    // Rounding a standing order up, period after period, would pile up stock.
    const most =
      standingOrder === undefined
        ? largestUnderCap(lots, cap)
        : nearestOrder(standingOrder, lots, lots.largest);
    const level = regularLevel ?? Infinity;
    rules.push({ source: slow, lots, wholeUnits, horizon: farthest, level, most });
  }
  return rules;
}

/** What the rule orders at a position, with `placed` units ordered in this period already. */
export function orderAt(rule: SupplierRule, position: number, placed = 0): number {
  const { lots, level, most } = rule;
  const room = Math.min(most, lots.largest) - placed;
  return coveringOrder(Math.min(level - position, room), lots, room);
}

/**
 * Fills `orders` with what the rule orders on each path. Where a path's demand has turned out
 * `scales[path]` times its forecast, the rule has moved with it.
 */
export function fillScaledOrders(
  { lots, level, most, wholeUnits }: SupplierRule,
  positions: Float64Array,
  scales: Float64Array,
  orders: Float64Array,
): void {
  for (let path = 0, end = orders.length | 0; path < end; path++) {
    const scaled = level * scales[path];
    orders[path] = (wholeUnits ? Math.floor(scaled + 0.5) : scaled) - positions[path];
  }
  // Less half a multiple, so that rounding up gives the nearest order.
  const half = lots.multiple / 2;
  for (let path = 0, end = most < Infinity ? orders.length | 0 : 0; path < end; path++) {
    const limit = most * scales[path] - half;
    orders[path] = level < Infinity ? limit - positive(limit - orders[path]) : limit;
  }
  coverEach(orders, lots);
}
