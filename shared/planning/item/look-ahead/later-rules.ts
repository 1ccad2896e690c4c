import { normalCdf, normalQuantile } from '../../../demand/distributions/normal.ts';
import { cheapestOf } from '../../../numerics/line-search.ts';
import { orderRuleOf, sourcesUsedBy } from '../../../policy/policies/policies.ts';
import type { EvaluatedPolicy } from '../../../policy/solution.ts';
import { criticalRatio, losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import { positionOf, type Stock } from '../../../simulation/inventory.ts';
import { supplierRulesOf, type SupplierRule } from '../../../simulation/order-rule.ts';
import { lotsOf } from '../../../supply/lots.ts';
import { premiumOf, rolesOf } from '../../../supply/suppliers.ts';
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
  const { isPinned, ruleSetting } = decision;
  const policy = isPinned ? decision.policy : steeringPolicy(decision);
  return Array.from({ length: periods }, (_, ahead) => {
    const rules = supplierRulesOf(decision.ruleAt(ahead, policy), ruleSetting);
    if (isPinned) return rules;
    for (const rule of rules)
      if (rule.level === Infinity) rule.level = ceiling(decision, rule, ahead);
    return withBridge(decision, stock, rules, ahead);
  });
}

/** Top-ups that count all orders cannot see when a gap comes, so a policy that can stands in. */
function steeringPolicy({ problem, solution, policy }: Decision): EvaluatedPolicy {
  const usesBoth = ({ name }: EvaluatedPolicy): boolean => sourcesUsedBy(problem, name).length > 1;
  const seesGaps = (each: EvaluatedPolicy): boolean =>
    usesBoth(each) && orderRuleOf(problem, each.name, each.parameters).fastCounts !== 'all-orders';
  if (!usesBoth(policy) || seesGaps(policy)) return policy;
  const others = solution.policies.filter(seesGaps);
  return others.length > 0 ? cheapestOf(others) : policy;
}

/** A standard deviation more than this supplier alone would ever need. */
function ceiling(decision: Decision, { source, lots }: SupplierRule, ahead: number): number {
  const { problem } = decision;
  const { mean, variance } = decision.demandOver(ahead, (problem[source]?.leadTime ?? 0) + 1);
  const safetyFactor = Math.max(normalQuantile(criticalRatio(problem)), 0) + 1;
  return mean + safetyFactor * Math.sqrt(variance) + lots.smallest;
}

/** Until today's slow order can arrive all that will come is known, so top-ups can be fitted to it. */
function withBridge(
  decision: Decision,
  stock: Stock,
  rules: SupplierRule[],
  ahead: number,
): SupplierRule[] {
  const { fast, slow } = rolesOf(decision.problem);
  const supply = decision.problem[fast];
  const base = rules.find(({ source }) => source === slow);
  const gap = (decision.problem[slow]?.leadTime ?? 0) - ahead - (supply?.leadTime ?? Infinity);
  if (!base || !supply || gap <= 0) return rules;
  const { wholeUnits } = decision.ruleSetting;
  const lots = lotsOf(supply, wholeUnits);
  // A lot is worth buying once its middle unit is.
  const level = bridgeLevel(decision, stock, ahead, gap) - Math.max(lots.smallest - 1, 0) / 2;
  const topUp = rules.find(({ source }) => source === fast);
  if (topUp && level < topUp.level && !mayLower(decision, base, ahead)) return rules;
  if (level === -Infinity) return [base];
  const bridge = {
    source: fast,
    lots,
    wholeUnits,
    horizon: supply.leadTime,
    level,
    most: Infinity,
  };
  return [bridge, base];
}

/**
 * Whether a bridge level below the tuned one is to be trusted. Under a capacity today's slow order
 * may not end the gap. For skewed demand the normal distribution sets it too low, but is still the
 * better guide where a top-up needs several periods to pay for itself.
 */
function mayLower(decision: Decision, base: SupplierRule, ahead: number): boolean {
  const { problem } = decision;
  const { fast } = rolesOf(problem);
  const { mean, variance } = decision.demandOver(ahead, (problem[fast]?.leadTime ?? 0) + 1);
  const isNearlyNormal = mean >= 2 * Math.sqrt(variance);
  const paysSlowly = premiumOf(problem, fast) > (problem.backorderCost ?? Infinity);
  return base.lots.largest === Infinity && (isNearlyNormal || paysSlowly);
}

/**
 * The position up to which a fast unit pays for itself in the `gap` periods before today's slow
 * order can arrive, given the open orders. It is a newsvendor over those periods, with normal demand.
 */
function bridgeLevel(decision: Decision, stock: Stock, ahead: number, gap: number): number {
  const { problem } = decision;
  const { fast, slow } = rolesOf(problem);
  const leadTime = problem[fast]?.leadTime ?? 0;
  const premium = premiumOf(problem, fast) - premiumOf(problem, slow);
  const [isLost, shortageCost] = [losesSales(problem), shortageCostOf(problem)];
  if (shortageCost * (isLost ? 1 : gap) <= premium) return -Infinity;

  const count = Math.min(gap, PERIODS_WEIGHED);
  const needs = Array.from({ length: count }, (_, k) => {
    const periods = leadTime + Math.floor((k * gap) / count);
    const { mean, variance } = decision.demandOver(ahead, periods + 1);
    const arriving = positionOf(stock, ahead + periods) - positionOf(stock, ahead + leadTime);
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
  const [first] = needs;
  const useful = shortageCost - (isLost ? premium : 0);
  let high = first.mean + first.sd * normalQuantile(useful / (useful + problem.holdingCost));
  if (pays(high)) return high;
  let low = Math.min(...needs.map(({ mean, sd }) => mean - RANGE * sd));
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (pays(middle)) low = middle;
    else high = middle;
  }
  return low;
}
