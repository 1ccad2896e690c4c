import { positive, tidy } from '../basics/numbers.ts';
import { SLACK } from '../supply/lots.ts';
import { otherSource, type Quantities, type Source } from '../supply/suppliers.ts';
import { orderedThisPeriod, positionOf, type Stock } from './inventory.ts';
import {
  orderAt,
  supplierRulesOf,
  reachOf,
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
  reorderPoint?: number;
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

  const parts = supplierRulesOf(rule, setting);
  for (const part of parts) {
    const { source, level, reorderPoint, horizon } = part;
    const [isSlow, other] = [source === slow, otherSource(source)];
    let beside = 0;
    if (part !== parts[0]) beside = overrides[other] ?? advice[other].quantity;
    else if ((reachOf(setting, other)?.leadTime ?? Infinity) <= horizon) {
      // The rule's own second order follows this one, and is no part of its position. One typed in is.
      beside = parts.length > 1 ? -placed(other) : (overrides[other] ?? 0);
    }
    const position = positionOf(stock, horizon) + beside;
    const limit = isSlow ? (standingOrder ?? cap ?? Infinity) : Infinity;
    const isDue = position <= reorderPoint + SLACK;
    const need = isDue ? Math.min(level - position, limit - placed(source)) : 0;
    // Ignore floating-point residue, which would otherwise trigger a minimum order.
    const wanted = need > SLACK * (placed(fast) + placed(slow) + positive(beside)) ? tidy(need) : 0;
    const quantity = wanted > 0 ? tidy(orderAt(part, position, placed(source))) : 0;
    const counts = isSlow ? 'all-orders' : rule.fastCounts;
    advice[source] =
      level === Infinity
        ? { quantity, wanted, standingOrder }
        : { quantity, wanted, target: { level, position, counts } };
    if (reorderPoint < Infinity) advice[source].reorderPoint = reorderPoint;
    if (isSlow && cap !== undefined) advice[source].cap = cap;
  }
  return advice;
}

export function quantitiesOf({ regular, express }: Record<Source, OrderAdvice>): Quantities {
  return { regular: regular.quantity, express: express.quantity };
}
