import { tidy } from '../../../basics/numbers.ts';
import { roundStep } from '../../../demand/grid.ts';
import { TUNING } from '../../../demand/tuning.ts';
import { cheapestOf, cheapestOnLine } from '../../../numerics/line-search.ts';
import { shortageCostOf } from '../../../simulation/costs.ts';
import { orderedThisPeriod, positionOf } from '../../../simulation/inventory.ts';
import { orderAt } from '../../../simulation/order-rule.ts';
import { coveringOrder, isLimited, lotsOf, nearestOrder, type Lots } from '../../../supply/lots.ts';
import {
  anyLate,
  hasConditions,
  longestLeadTime,
  NO_ORDERS,
  otherSource,
  rolesOf,
  SOURCES,
  type Quantities,
  type Source,
} from '../../../supply/suppliers.ts';
import { tidyUnits } from '../move-level.ts';
import type { Outcome, Rollout } from './rollout.ts';

/** Quantities are tried this share of the lead time's standard deviation apart. */
const GRAIN = 1 / 6;
const MOST_MOVES = 9;

/**
 * The cheapest orders for today, by one step of policy improvement. It starts from the rule's
 * orders, and moves a quantity only where the saving is clear. `typed` quantities are not moved,
 * and no other falls below a commitment.
 */
export function searchOrders(
  rollout: Rollout,
  byRule: Quantities,
  typed: Partial<Quantities> = {},
): Quantities {
  const { fast, slow } = rolesOf(rollout.decision.problem);
  const free = [fast, slow].filter((each) => typed[each] === undefined && isUseful(rollout, each));

  const guess = firstGuess(rollout);
  // In a wide gap the rule's slow order buys the same demand twice, so it has no claim to be kept.
  const { variance } = rollout.decision.demandOver(
    0,
    longestLeadTime(rollout.decision.problem) + 1,
  );
  const isWideGap = rollout.notCarried > Math.sqrt(variance);
  const start = isWideGap ? { ...byRule, [slow]: Math.min(guess[slow], byRule[slow]) } : byRule;
  const untyped = SOURCES.filter((source) => typed[source] === undefined);
  const outcomeOf = (orders: Quantities): Outcome =>
    rollout.outcomeOf(rollout.committed(withTyped(orders, typed), untyped).orders);
  let best = outcomeOf(start);
  function consider(tried: Outcome): boolean {
    const isBetter = savesClearly(rollout, best, tried);
    if (isBetter) best = tried;
    return isBetter;
  }
  consider(outcomeOf(guess));
  const moves = free.map((source) => () => cheapestAlong(rollout, outcomeOf, best.orders, source));
  // A top-up that is best beside the slow order may be cheaper still as a part of it.
  if (free.length > 1) {
    moves.push(() =>
      best.orders[fast] > 0 ? cheapestAlong(rollout, outcomeOf, best.orders, fast, slow) : best,
    );
  }
  for (let turn = 0, settled = 0; settled < moves.length && turn < MOST_MOVES; turn++) {
    settled = consider(moves[turn % moves.length]()) ? 1 : settled + 1;
  }
  return best.orders;
}

export function withTyped(orders: Quantities, typed: Partial<Quantities>): Quantities {
  return { regular: typed.regular ?? orders.regular, express: typed.express ?? orders.express };
}

/** A supplier that is neither cheaper nor sooner helps only where the other has limits or conditions. */
function isUseful({ decision: { problem, dates } }: Rollout, source: Source): boolean {
  const [own, other] = [problem[source], problem[otherSource(source)]];
  if (!own || !dates.takesOrder(source)) return false;
  if (!other) return true;
  const gained = dates.firstArrival(otherSource(source)) - dates.firstArrival(source);
  const hasAnEdge = own.unitCost < other.unitCost || gained > 0;
  const isAlike = own.unitCost === other.unitCost && gained === 0;
  const isHampered =
    isLimited(other, problem.demand.wholeUnits) ||
    hasConditions(other) ||
    !dates.takesOrder(otherSource(source));
  return hasAnEdge || (isAlike && source === 'regular') || isHampered;
}

/** What the rule of the futures would order today. In a gap it is far closer than the policy's own. */
function firstGuess({ rules, stock }: Rollout): Quantities {
  const orders = { ...NO_ORDERS };
  for (const rule of rules[0]) {
    const { source, horizon } = rule;
    const position = positionOf(stock, horizon) + orders.regular + orders.express;
    // Divisible goods would otherwise be ordered to ten decimals.
    const level =
      position + tidyUnits(rule.level - position, rule.wholeUnits, Math.abs(rule.level));
    orders[source] = tidy(orderAt({ ...rule, level }, position, orderedThisPeriod(stock, source)));
  }
  return orders;
}

/**
 * Varies one supplier's quantity over the orders that it accepts, no order included. The order to
 * `balancing` makes up the difference.
 */
function cheapestAlong(
  rollout: Rollout,
  outcomeOf: (orders: Quantities) => Outcome,
  orders: Quantities,
  source: Source,
  balancing?: Source,
): Outcome {
  const { decision } = rollout;
  const lots = lotsLeft(rollout, source);
  const { largest } = lots;
  if (largest === 0) return outcomeOf(orders);

  const { periods } = decision.dates.coverFrom(source, 0);
  const { mean, variance } = decision.demandOver(0, periods);
  const perPeriod = mean / periods;
  const grain = grainOf(lots, Math.max(GRAIN * Math.sqrt(variance), perPeriod / 200));
  const smallest = lots.smallest || grain;
  const anchor = Math.max(orders[source], lots.smallest);
  // Rung 0 is the anchor, the lowest rung is no order, and the one above that is the smallest order.
  const low = -Math.max(Math.ceil((anchor - smallest) / grain - 1e-9), anchor > 0 ? 0 : -1) - 1;
  const quantityAt = (rung: number): number =>
    rung === low
      ? 0
      : tidy(Math.min(Math.max(anchor + rung * grain, rung ? smallest : 0), largest));
  function ordersAt(rung: number): Quantities {
    const moved = { ...orders, [source]: quantityAt(rung) };
    if (!balancing || moved[source] === orders[source]) return moved;
    const other = lotsLeft(rollout, balancing);
    const wanted = orders[balancing] + orders[source] - moved[source];
    return { ...moved, [balancing]: tidy(nearestOrder(wanted, other, other.largest)) };
  }
  const outcomeAt = (rung: number): Outcome => outcomeOf(ordersAt(rung));
  const range = {
    low,
    high: Math.ceil((largest - anchor) / grain),
    start: orders[source] > 0 ? 0 : low,
    stride: variance > 0 ? 1 : perPeriod / grain / 4,
  };
  if (!decision.problem[source]?.orderCost) return cheapestOnLine(outcomeAt, range);
  // An order cost sets no order apart from the valley of all the others.
  const start = orders[source] > 0 ? 0 : (likelyOrder(rollout, source) - anchor) / grain;
  return cheapestOf([outcomeAt(low), cheapestOnLine(outcomeAt, { ...range, low: low + 1, start })]);
}

/** What the rule would order today if it had to order. */
function likelyOrder({ rules, stock }: Rollout, source: Source): number {
  const rule = rules[0].find((each) => each.source === source);
  return rule ? Math.min(rule.level - positionOf(stock, rule.horizon), rule.most) : 0;
}

/** The orders that a supplier still accepts in this period. */
function lotsLeft({ decision, stock }: Rollout, source: Source): Lots {
  const lots = lotsOf(decision.supplies[source] ?? {}, decision.problem.demand.wholeUnits);
  const room = lots.largest - orderedThisPeriod(stock, source);
  return { ...lots, largest: coveringOrder(Infinity, lots, room) };
}

function grainOf({ multiple }: Lots, wanted: number): number {
  if (multiple > 0) return multiple * Math.max(Math.round(wanted / multiple), 1);
  return roundStep(wanted || 1);
}

/**
 * Whether the saving stands out from the noise of the paired difference. A shortage may be too rare
 * to be in any of the futures, so a smaller order is charged for one in a future more.
 */
function savesClearly({ decision }: Rollout, from: Outcome, to: Outcome): boolean {
  const saving = from.cost - to.cost;
  if (saving <= 1e-9 * Math.abs(from.cost)) return false;
  const count = from.costs.length;
  if (count === 1) return true;
  const cut = Math.max(
    0,
    from.orders.regular - to.orders.regular,
    from.orders.express - to.orders.express,
  );
  let squares = (cut * shortageCostOf(decision.problem)) ** 2;
  for (let k = 0; k < count; k++) squares += (from.costs[k] - to.costs[k] - saving) ** 2;
  const { slow, fast } = rolesOf(decision.problem);
  const buysMore = (source: Source): boolean => to.orders[source] > from.orders[source];
  const perCaution = buysMore(slow)
    ? TUNING.clearSaving.slowPerCaution
    : buysMore(fast)
      ? TUNING.clearSaving.fastPerCaution
      : 0;
  // Delays make most of that error where there are any, but they are spread too evenly to mislead.
  const needed =
    (anyLate(decision.problem) ? 0 : TUNING.clearSaving.errors) + perCaution * decision.caution;
  return saving > (needed * Math.sqrt(squares)) / count;
}
