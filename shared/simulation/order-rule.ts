import { positive } from '../basics/numbers.ts';
import {
  coverEach,
  coveringOrder,
  largestUnderCap,
  lotsOf,
  nearestOrder,
  SLACK,
  type Lots,
} from '../supply/lots.ts';
import {
  anyConditions,
  otherSource,
  premiumOf,
  plannedLeadTime,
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

/** The parameters that are inventory positions. The others are sizes of orders. */
export const POSITIONS = [
  'expressLevel',
  'regularLevel',
  'expressReorderPoint',
  'regularReorderPoint',
] as const;

/** Which open orders an inventory position counts. */
export type Counts = 'due-within-lead-time' | 'all-orders';

/**
 * Every policy is this one rule with some parameters left out. The fast supplier fills a position
 * up to `expressLevel`. Then the slow one sends the `standingOrder`, or fills the inventory position
 * up to `regularLevel` with at most `cap`. A level with a reorder point waits for that: (s, S).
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
  { standingOrder, expressLevel, regularLevel, cap, expressReorderPoint, regularReorderPoint },
) => {
  const { fast, slow } = rolesOf(supplies);
  const fastCounts = 'due-within-lead-time';
  return {
    fast,
    slow,
    fastCounts,
    standingOrder,
    expressLevel,
    regularLevel,
    cap,
    expressReorderPoint,
    regularReorderPoint,
  };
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
    expressReorderPoint: parameters[`${source}ReorderPoint`],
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
  /** Periods after which its order is counted on. */
  leadTime: number;
  /** The position counts the orders due within so many periods. */
  horizon: number;
  /** Infinite for a standing order. */
  level: number;
  /** Nothing is ordered at a position above it. Infinite where orders have no cost. */
  reorderPoint: number;
  /** An order that the supplier accepts, or 0, or infinite. */
  most: number;
}

export interface RuleSetting {
  supplies: Supplies;
  wholeUnits: boolean;
  /** A position of all orders still leaves out those due after so many periods. */
  farthest?: number;
  /** The suppliers that take an order in this period. Left out: all, with their planned lead times. */
  open?: Partial<Record<Source, Reach>>;
}

/** In periods from the one in which an order is placed. */
export interface Reach {
  /** Until the order is counted on. */
  leadTime: number;
  /** How far the expedited inventory position looks: further ahead of a closure. */
  horizon: number;
}

/** Undefined where the supplier takes no order in this period. */
export function reachOf({ supplies, open }: RuleSetting, source: Source): Reach | undefined {
  const supply = supplies[source];
  if (open || !supply) return open?.[source];
  const leadTime = plannedLeadTime(supply);
  return { leadTime, horizon: leadTime };
}

/** The parts of a rule in the order in which they act: as a rule, the fast supplier's first. */
export function supplierRulesOf(rule: OrderRule, setting: RuleSetting): SupplierRule[] {
  const { fast, slow, expressLevel, regularLevel, standingOrder, cap } = rule;
  const { supplies, wholeUnits, farthest = Infinity } = setting;
  const rules: SupplierRule[] = [];
  const [fastReach, slowReach] = [reachOf(setting, fast), reachOf(setting, slow)];
  if (fastReach && expressLevel !== undefined) {
    rules.push({
      source: fast,
      lots: lotsOf(supplies[fast] ?? {}, wholeUnits),
      wholeUnits,
      leadTime: fastReach.leadTime,
      horizon: rule.fastCounts === 'all-orders' ? farthest : fastReach.horizon,
      level: expressLevel,
      reorderPoint: rule.expressReorderPoint ?? Infinity,
      most: Infinity,
    });
  }
  if (slowReach && usesSlowSupplier(rule)) {
    const lots = lotsOf(supplies[slow] ?? {}, wholeUnits);
    rules.push({
      source: slow,
      lots,
      wholeUnits,
      leadTime: slowReach.leadTime,
      horizon: farthest,
      level: regularLevel ?? Infinity,
      reorderPoint: rule.regularReorderPoint ?? Infinity,
      // Rounding a standing order up, period after period, would pile up stock.
      most:
        standingOrder === undefined
          ? largestUnderCap(lots, cap)
          : nearestOrder(standingOrder, lots, lots.largest),
    });
  }
  return inActingOrder(rules, supplies);
}

/** A top-up that comes no sooner than a cheaper order is only for what that order leaves. */
export function inActingOrder(rules: SupplierRule[], supplies: Supplies): SupplierRule[] {
  const [topUp, base] = rules;
  const gainsNothing =
    base && base.leadTime <= topUp.leadTime && premiumOf(supplies, topUp.source) > 0;
  return gainsNothing && anyConditions(supplies) ? [base, topUp] : rules;
}

/** What the rule orders at a position, with `placed` units ordered in this period already. */
export function orderAt(rule: SupplierRule, position: number, placed = 0): number {
  const { lots, level, reorderPoint, most } = rule;
  if (position > reorderPoint + SLACK) return 0;
  const room = Math.min(most, lots.largest) - placed;
  return coveringOrder(Math.min(level - position, room), lots, room);
}

/**
 * Fills `orders` with what the rule orders on each path. Where a path's demand has turned out
 * `scales[path]` times its forecast, the rule has moved with it.
 */
export function fillScaledOrders(
  { lots, level, reorderPoint, most, wholeUnits }: SupplierRule,
  positions: Float64Array,
  scales: Float64Array,
  orders: Float64Array,
): void {
  // The usual rule in one loop, which is twice as fast. It orders exactly what the loops below do.
  if (
    wholeUnits &&
    lots.multiple === 1 &&
    lots.smallest === 1 &&
    lots.largest === Infinity &&
    level < Infinity &&
    reorderPoint === Infinity
  ) {
    if (most < Infinity) fillCapped(level, most, positions, scales, orders);
    else fillUncapped(level, positions, scales, orders);
    return;
  }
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
  const rounding = wholeUnits ? 0.5 : SLACK;
  for (let path = 0, end = reorderPoint < Infinity ? orders.length | 0 : 0; path < end; path++) {
    if (positions[path] > reorderPoint * scales[path] + rounding) orders[path] = 0;
  }
  coverEach(orders, lots);
}

function fillUncapped(
  level: number,
  positions: Float64Array,
  scales: Float64Array,
  orders: Float64Array,
): void {
  for (let path = 0, end = orders.length | 0; path < end; path++) {
    const wanted = Math.floor(level * scales[path] + 0.5) - positions[path];
    orders[path] = positive(Math.ceil(wanted - SLACK));
  }
}

function fillCapped(
  level: number,
  most: number,
  positions: Float64Array,
  scales: Float64Array,
  orders: Float64Array,
): void {
  for (let path = 0, end = orders.length | 0; path < end; path++) {
    const scale = scales[path];
    const wanted = Math.floor(level * scale + 0.5) - positions[path];
    const limit = most * scale - 0.5;
    orders[path] = positive(Math.ceil(limit - positive(limit - wanted) - SLACK));
  }
}
