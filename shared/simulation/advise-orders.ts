import { tidy } from '../basics/numbers.ts';
import { SLACK } from '../supply/lots.ts';
import type { Quantities, Source } from '../supply/suppliers.ts';
import { orderedThisPeriod, positionOf, type Stock } from './inventory.ts';
import {
  orderAt,
  supplierRulesOf,
  usesSlowSupplier,
  type Counts,
  type OrderRule,
  type RuleSetting,
} from './order-rule.ts';

/** What a rule orders from one supplier now, with the figures that explain it. */
export interface OrderAdvice {
  /** What to order, within the supplier's limits. */
  quantity: number;
  /** What the rule asks for, before the supplier's limits. */
  wanted: number;
  /** The level that the rule fills up to, and the position it compared with that level. */
  target?: { level: number; position: number; counts: Counts };
  /** The standing order or cap that applies to this supplier. */
  standingOrder?: number;
  cap?: number;
}

const NOTHING: OrderAdvice = { quantity: 0, wanted: 0 };

/**
 * What a rule orders now. Orders already placed in this period count towards it, so asking again
 * after placing them orders nothing. An override stands in for that supplier's order in the other's
 * advice, and leaves its own advice as it is.
 */
export function adviseOrders(
  rule: OrderRule,
  setting: RuleSetting,
  stock: Stock,
  overrides: Partial<Quantities> = {},
): Record<Source, OrderAdvice> {
  const { fast, slow, standingOrder, cap } = rule;
  const advice = { regular: NOTHING, express: NOTHING };
  const placed = (source: Source): number => orderedThisPeriod(stock, source);

  for (const part of supplierRulesOf(rule, setting)) {
    const { source, level, horizon } = part;
    const isSlow = source === slow;
    const fastOrder = isSlow ? (overrides[fast] ?? advice[fast].quantity) : 0;
    let position = positionOf(stock, horizon) + fastOrder;
    if (!isSlow && (setting.supplies[slow]?.leadTime ?? 0) <= horizon) {
      // The rule's own slow order follows the fast one, and is no part of its position. One typed in is.
      position += usesSlowSupplier(rule) ? -placed(slow) : (overrides[slow] ?? 0);
    }
    const limit = isSlow ? (standingOrder ?? cap ?? Infinity) : Infinity;
    const need = Math.min(level - position, limit - placed(source));
    // Ignore floating-point residue, which would otherwise trigger a minimum order.
    const wanted = need > SLACK * (placed(fast) + placed(slow) + fastOrder) ? tidy(need) : 0;
    const quantity = wanted > 0 ? tidy(orderAt(part, position, placed(source))) : 0;
    const counts = isSlow ? 'all-orders' : rule.fastCounts;
    advice[source] =
      level === Infinity
        ? { quantity, wanted, standingOrder }
        : { quantity, wanted, target: { level, position, counts } };
    if (isSlow && cap !== undefined) advice[source].cap = cap;
  }
  return advice;
}

export function quantitiesOf({ regular, express }: Record<Source, OrderAdvice>): Quantities {
  return { regular: regular.quantity, express: express.quantity };
}
