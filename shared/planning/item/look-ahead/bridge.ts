import { positive } from '../../../basics/numbers.ts';
import { normalCdf, normalQuantile } from '../../../demand/distributions/normal.ts';
import { losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import type { Stock } from '../../../simulation/inventory.ts';
import { medianArrival } from '../../../simulation/late-orders.ts';
import {
  inActingOrder,
  reachOf,
  type RuleSetting,
  type SupplierRule,
} from '../../../simulation/order-rule.ts';
import { economicOrderQuantity, lotsOf } from '../../../supply/lots.ts';
import {
  anyLate,
  otherSource,
  premiumOf,
  rolesOf,
  type Source,
} from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';

/** A long gap between the lead times is looked at in at most so many of its periods. */
const PERIODS_WEIGHED = 24;
/** A top-up is bought before a shortage is certain, so it is about this many times as likely. */
const TOP_UPS_A_SHORTAGE = 1.5;
const BISECTIONS = 14;
/** Bridge levels are looked for within so many standard deviations of demand. */
const RANGE = 4;

/** One period of a future. */
interface Moment {
  stock: Stock;
  setting: RuleSetting;
  ahead: number;
  /** Whether the policy buys from the slow supplier. */
  hasBase: boolean;
}

/**
 * Until the first new order from one supplier can arrive, all that will come is known, so top-ups from
 * the other can be fitted to it. The fast supplier tops up, unless the policy buys only from that one.
 * A policy without top-ups gets the same between any two orders that arrive periods apart.
 */
export function withBridge(
  decision: Decision,
  moment: Moment,
  rules: SupplierRule[],
): SupplierRule[] {
  const { problem, dates } = decision;
  const { setting, ahead, hasBase } = moment;
  const { fast, slow } = rolesOf(problem);
  const [source, other] = hasBase ? [fast, slow] : [slow, fast];
  const [supply, reach] = [setting.supplies[source], reachOf(setting, source)];
  if (!supply || !reach || !problem[other]) return rules;
  const topUp = rules.find((rule) => rule.source === source);
  const arrives = ahead + reach.leadTime;
  const isFirstGap = arrives < dates.firstArrival(other);
  if (!isFirstGap && (topUp || !hasBase)) return rules;
  const { from, to } = dates.stretchAround(other, arrives);
  // With an arrival in every period, the order before it sees to each.
  if (!isFirstGap && to - from === 1) return rules;
  const gap = to - arrives;
  const { orderCost = 0 } = supply;
  // A tuned reorder point weighs an order cost better than a bridge can.
  if (topUp && orderCost > 0) return rules;
  const { wholeUnits } = setting;
  const lots = lotsOf(supply, wholeUnits);
  // A lot is worth buying once its middle unit is.
  const { position, periods } = bridgeLevel(decision, moment, source, gap);
  const level = position - Math.max(lots.smallest - 1, 0) / 2;
  const rest = rules.filter((rule) => rule !== topUp);
  // An order waits until the shortage that it saves would pay for placing it.
  const reorderPoint = orderCost > 0 ? level - orderCost / shortageCostOf(problem) : Infinity;
  if (topUp && level < topUp.level && !mayLower(decision, ahead)) return rules;
  if (level === -Infinity) return rest;
  const lot = Math.min(
    economicOrderQuantity(orderCost, decision.meanAt(ahead), problem.holdingCost),
    orderCost > 0 ? decision.demandOver(ahead + reach.leadTime + 1, periods - 1).mean : 0,
  );
  const horizon = reach.leadTime;
  const bridge = {
    source,
    lots,
    wholeUnits,
    leadTime: horizon,
    horizon,
    level: level + lot,
    reorderPoint,
    most: Infinity,
  };
  return inActingOrder([bridge, ...rest], problem);
}

/**
 * Whether a bridge level below the tuned one is to be trusted. Under a capacity or delays the next slow
 * order may not end the gap. For skewed demand the normal distribution sets it too low, but is still
 * the better guide where a top-up needs several periods to pay for itself.
 */
function mayLower(decision: Decision, ahead: number): boolean {
  const { problem, dates } = decision;
  const { fast, slow } = rolesOf(problem);
  if (anyLate(problem) || problem[slow]?.capacity !== undefined) return false;
  const { mean, variance } = decision.demandOver(ahead, dates.coverFrom(fast, ahead).leadTime + 1);
  const isNearlyNormal = mean >= 2 * Math.sqrt(variance);
  const paysSlowly = premiumOf(problem, fast) > (problem.backorderCost ?? Infinity);
  return isNearlyNormal || paysSlowly;
}

/**
 * The position up to which a fast unit pays for itself in the `gap` periods before the other
 * supplier's order can arrive, given the open orders. It is a newsvendor over those periods, with
 * normal demand. The first `periods` of them come before an open order restores the stock.
 */
function bridgeLevel(
  decision: Decision,
  { stock, ahead }: Moment,
  source: Source,
  gap: number,
): { position: number; periods: number } {
  const { problem, dates } = decision;
  const { leadTime, periods: cover } = dates.coverFrom(source, ahead);
  const premium = premiumOf(problem, source) - premiumOf(problem, otherSource(source));
  const [isLost, shortageCost] = [losesSales(problem), shortageCostOf(problem)];
  if (shortageCost * (isLost ? 1 : gap) <= premium) return { position: -Infinity, periods: gap };

  const uncounted = stock.orders
    .filter(({ dueIn }) => dueIn > ahead + leadTime)
    .map((order) => ({
      arrival: Math.max(medianArrival(order), ahead + leadTime + 1),
      quantity: order.quantity,
    }));
  const count = Math.min(gap, PERIODS_WEIGHED);
  const needs = Array.from({ length: count }, (_, k) => {
    const periods = leadTime + Math.floor((k * gap) / count);
    const { mean, variance } = decision.demandOver(ahead, periods + 1);
    let arriving = 0;
    for (const { arrival, quantity } of uncounted)
      if (arrival <= ahead + periods) arriving += quantity;
    return { mean: mean - arriving, sd: Math.sqrt(variance) + 1e-9 };
  });
  const restored = needs.findIndex(({ mean }) => mean < needs[0].mean - needs[0].sd);
  const near = restored < 0 ? count : restored;
  const periods = Math.ceil((near * gap) / count);
  function pays(position: number): boolean {
    const [soon, later] = [needs.slice(0, near), needs.slice(near)].map((some) => {
      let [periodsShort, worstRisk] = [0, 0];
      for (const { mean, sd } of some) {
        const risk = normalCdf((mean - position) / sd);
        periodsShort += (risk * gap) / count;
        worstRisk = Math.max(worstRisk, risk);
      }
      return { periodsShort, worstRisk };
    });
    const short = soon.periodsShort + later.periodsShort;
    const avoided = shortageCost * (isLost ? Math.max(soon.worstRisk, later.worstRisk) : short);
    // A shortage after that order can be met by a later top-up, so a unit bought now only spares that.
    const spared =
      shortageCost * (isLost ? soon.worstRisk : soon.periodsShort) +
      positive(premium) * later.worstRisk * TOP_UPS_A_SHORTAGE;
    return Math.min(avoided, spared) > premium + problem.holdingCost * (gap - short);
  }

  // What only later periods need can be bought later.
  const covered = needs.slice(0, Math.ceil(((cover - leadTime) * count) / gap));
  const useful = shortageCost - (isLost ? premium : 0);
  const safetyFactor = normalQuantile(
    useful / (useful + problem.holdingCost * Math.min(cover - leadTime, gap)),
  );
  let high = Math.max(...covered.map(({ mean, sd }) => mean + sd * safetyFactor));
  if (pays(high)) return { position: high, periods };
  let low = Math.min(...needs.map(({ mean, sd }) => mean - RANGE * sd));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (pays(middle)) low = middle;
    else high = middle;
  }
  return { position: low, periods };
}
