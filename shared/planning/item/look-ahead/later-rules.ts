import { positive } from '../../../basics/numbers.ts';
import { normalCdf, normalQuantile } from '../../../demand/distributions/normal.ts';
import { cheapestOf } from '../../../numerics/line-search.ts';
import { sourcesUsedBy, topsUpByDueDate } from '../../../policy/policies/policies.ts';
import type { EvaluatedPolicy } from '../../../policy/solution.ts';
import { criticalRatio, losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import type { Stock } from '../../../simulation/inventory.ts';
import { medianArrival } from '../../../simulation/late-orders.ts';
import {
  inActingOrder,
  reachOf,
  supplierRulesOf,
  type RuleSetting,
  type SupplierRule,
} from '../../../simulation/order-rule.ts';
import { delayQuantile } from '../../../supply/delays.ts';
import { lotsOf } from '../../../supply/lots.ts';
import { otherSource, premiumOf, rolesOf, type Source } from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';

/** A long gap between the lead times is looked at in at most so many of its periods. */
const PERIODS_WEIGHED = 24;
const BISECTIONS = 14;
/** Bridge levels are looked for within so many standard deviations of demand. */
const RANGE = 4;

/**
 * The rule for each period of a future. Unless the policy is pinned, it does two things that later
 * plans will do too: it bridges a gap from the fast supplier, and pauses a standing order.
 */
export function laterRules(decision: Decision, stock: Stock, periods: number): SupplierRule[][] {
  const { isPinned, problem } = decision;
  const policy = isPinned ? decision.policy : steeringPolicy(decision);
  const hasBase = sourcesUsedBy(problem, policy.name).includes(rolesOf(problem).slow);
  return Array.from({ length: periods }, (_, ahead) => {
    const setting = decision.settingAt(ahead);
    const rules = supplierRulesOf(decision.ruleAt(ahead, policy), setting);
    if (isPinned) return rules;
    for (const rule of rules)
      if (rule.level === Infinity) rule.level = ceiling(decision, rule, ahead);
    return withBridge(decision, { stock, setting, ahead, hasBase }, rules);
  });
}

/** Top-ups that count all orders cannot see when a gap comes, so a policy that can stands in. */
function steeringPolicy({ problem, solution, policy }: Decision): EvaluatedPolicy {
  if (sourcesUsedBy(problem, policy.name).length < 2 || topsUpByDueDate(problem, policy.name))
    return policy;
  const others = solution.policies.filter(({ name }) => topsUpByDueDate(problem, name));
  return others.length > 0 ? cheapestOf(others) : policy;
}

/** A standard deviation more than this supplier alone would ever need. */
function ceiling(decision: Decision, { source, lots }: SupplierRule, ahead: number): number {
  const { problem, dates } = decision;
  const { leadTime, periods } = dates.coverFrom(source, ahead);
  const longest = delayQuantile(problem[source]?.delayPmf ?? [1], criticalRatio(problem));
  const lateness = positive((problem[source]?.leadTime ?? 0) + longest - leadTime);
  const { mean, variance } = decision.demandOver(ahead, periods + lateness);
  const safetyFactor = Math.max(normalQuantile(criticalRatio(problem)), 0) + 1;
  return mean + safetyFactor * Math.sqrt(variance) + lots.smallest;
}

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
 * the other can be fitted to it. As a rule that is the fast one, but the slow one covers its closures.
 */
function withBridge(decision: Decision, moment: Moment, rules: SupplierRule[]): SupplierRule[] {
  const { problem, dates } = decision;
  const { setting, ahead, hasBase } = moment;
  const { fast, slow } = rolesOf(problem);
  const [source, other] = hasBase ? [fast, slow] : [slow, fast];
  const [supply, reach] = [problem[source], reachOf(setting, source)];
  if (!supply || !reach || !problem[other]) return rules;
  const gap = dates.firstArrival(other) - ahead - reach.leadTime;
  if (gap <= 0) return rules;
  const { wholeUnits } = setting;
  const lots = lotsOf(supply, wholeUnits);
  // A lot is worth buying once its middle unit is.
  const level = bridgeLevel(decision, moment, source, gap) - Math.max(lots.smallest - 1, 0) / 2;
  const topUp = rules.find((rule) => rule.source === source);
  const rest = rules.filter((rule) => rule !== topUp);
  const { orderCost = 0 } = supply;
  // An order waits until the shortage that it saves would pay for placing it.
  const reorderPoint = orderCost > 0 ? level - orderCost / shortageCostOf(problem) : Infinity;
  const isLower =
    topUp && Math.min(level, reorderPoint) < Math.min(topUp.level, topUp.reorderPoint);
  if (isLower && !mayLower(decision, ahead)) return rules;
  if (level === -Infinity) return rest;
  const lot = Math.min(
    Math.sqrt((2 * orderCost * decision.meanAt(ahead)) / problem.holdingCost),
    orderCost > 0 ? decision.demandOver(ahead + reach.leadTime + 1, gap - 1).mean : 0,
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
 * order may not end the gap, and the level knows little of order costs. For skewed demand the normal
 * distribution sets it too low, but is still the better guide where a top-up needs several periods to
 * pay for itself.
 */
function mayLower(decision: Decision, ahead: number): boolean {
  const { problem, dates } = decision;
  const { fast, slow } = rolesOf(problem);
  if (anyLate(problem) || problem[slow]?.capacity !== undefined || problem[fast]?.orderCost)
    return false;
  const { mean, variance } = decision.demandOver(ahead, dates.coverFrom(fast, ahead).leadTime + 1);
  const isNearlyNormal = mean >= 2 * Math.sqrt(variance);
  const paysSlowly = premiumOf(problem, fast) > (problem.backorderCost ?? Infinity);
  return isNearlyNormal || paysSlowly;
}

/**
 * The position up to which a fast unit pays for itself in the `gap` periods before the other
 * supplier's order can arrive, given the open orders. It is a newsvendor over those periods, with normal demand.
 */
function bridgeLevel(
  decision: Decision,
  { stock, ahead }: Moment,
  source: Source,
  gap: number,
): number {
  const { problem, dates } = decision;
  const { leadTime, periods: cover } = dates.coverFrom(source, ahead);
  const premium = premiumOf(problem, source) - premiumOf(problem, otherSource(source));
  const [isLost, shortageCost] = [losesSales(problem), shortageCostOf(problem)];
  if (shortageCost * (isLost ? 1 : gap) <= premium) return -Infinity;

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
  function pays(position: number): boolean {
    let [periodsShort, worstRisk] = [0, 0];
    for (const { mean, sd } of needs) {
      const risk = normalCdf((mean - position) / sd);
      periodsShort += (risk * gap) / count;
      worstRisk = Math.max(worstRisk, risk);
    }
    const avoided = shortageCost * (isLost ? worstRisk : periodsShort);
    return avoided > premium + problem.holdingCost * (gap - periodsShort);
  }

  // What only later periods need can be bought later.
  const covered = needs.slice(0, Math.ceil(((cover - leadTime) * count) / gap));
  const useful = shortageCost - (isLost ? premium : 0);
  const safetyFactor = normalQuantile(
    useful / (useful + problem.holdingCost * Math.min(cover - leadTime, gap)),
  );
  let high = Math.max(...covered.map(({ mean, sd }) => mean + sd * safetyFactor));
  if (pays(high)) return high;
  let low = Math.min(...needs.map(({ mean, sd }) => mean - RANGE * sd));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (pays(middle)) low = middle;
    else high = middle;
  }
  return low;
}
