import { positive } from '../../../basics/numbers.ts';
import { normalQuantile } from '../../../demand/distributions/normal.ts';
import { cheapestOf } from '../../../numerics/line-search.ts';
import { sourcesUsedBy, topsUpByDueDate } from '../../../policy/policies/policies.ts';
import type { EvaluatedPolicy } from '../../../policy/solution.ts';
import { criticalRatio, losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import type { Stock } from '../../../simulation/inventory.ts';
import {
  dualIndexRule,
  inActingOrder,
  supplierRulesOf,
  type SupplierRule,
} from '../../../simulation/order-rule.ts';
import { delayQuantile } from '../../../supply/delays.ts';
import { lotsOf } from '../../../supply/lots.ts';
import {
  otherSource,
  premiumOf,
  rolesOf,
  SOURCES,
  type Source,
} from '../../../supply/suppliers.ts';
import type { Decision } from '../decide.ts';
import { floorUnits, raisedBy } from '../floor.ts';
import { withBridge } from './bridge.ts';

/**
 * The rule for each period of a future. Unless the policy is pinned, it does what later plans
 * will do too: it bridges a gap, pauses a standing order, builds ahead under a capacity, and winds
 * down before a phase-out. Its levels, like `stock`, are measured from the floor. `soldLater` is the
 * mean demand in the year after those periods.
 */
export function laterRules(
  decision: Decision,
  stock: Stock,
  periods: number,
  soldLater: number,
): SupplierRule[][] {
  const { isPinned, problem } = decision;
  const policy = isPinned ? decision.policy : steeringPolicy(decision);
  const hasBase = sourcesUsedBy(problem, policy.name).includes(rolesOf(problem).slow);
  const later = Array.from({ length: periods }, (_, ahead) => {
    const setting = decision.settingAt(ahead);
    const aboveFloor = raisedBy(decision.ruleAt(ahead, policy), -floorUnits(decision.floor));
    const rules = supplierRulesOf(aboveFloor, setting);
    if (isPinned) return rules;
    for (const rule of rules)
      if (rule.level === Infinity) rule.level = ceiling(decision, rule, ahead);
    return withBridge(decision, { stock, setting, ahead, hasBase }, rules);
  });
  if (isPinned) return later;
  for (const source of SOURCES) buildAhead(decision, later, source);
  if (soldLater === 0) windDown(decision, later);
  return later;
}

/**
 * No level is above all that is still to be sold, and a lot is worth buying once its middle unit is.
 * The fast supplier meets what that leaves, where it costs less than going without.
 */
function windDown(decision: Decision, later: SupplierRule[][]): void {
  const { problem, dates } = decision;
  const { fast, slow } = rolesOf(problem);
  const firstSlow = dates.firstArrival(slow);
  const pays =
    premiumOf(problem, fast) < shortageCostOf(problem) * (losesSales(problem) ? 1 : firstSlow);
  const slowLot = lotsOf(problem[slow] ?? {}, problem.demand.wholeUnits).smallest;
  const safetyFactor = positive(normalQuantile(criticalRatio(problem)));
  let left = 0;
  for (let ahead = later.length - 1; ahead >= 0; ahead--) {
    left += decision.meanAt(ahead);
    const cover = pays && problem[fast] && dates.coverFrom(fast, ahead);
    if (cover && ahead + cover.leadTime >= firstSlow) {
      const { mean, variance } = decision.demandOver(ahead, cover.periods);
      // Once the slow supplier's smallest order is too large, the safety stock is the fast one's to keep.
      const level = mean + (left < slowLot / 2 ? safetyFactor * Math.sqrt(variance) : 0);
      const rule = dualIndexRule(problem, { expressLevel: level });
      const [topUp] = supplierRulesOf(rule, decision.settingAt(ahead));
      const own = later[ahead].find(({ source }) => source === fast);
      if (own) own.level = Math.max(own.level, level);
      else if (topUp) later[ahead] = inActingOrder([topUp, ...later[ahead]], problem);
    }
    for (const rule of later[ahead])
      rule.level = Math.min(rule.level, left - positive(rule.lots.smallest - 1) / 2);
  }
}

/**
 * Where a capacity keeps an order from reaching its level, as before a closure or a season, the orders
 * before it make up the rest, for as long as holding that costs less than going without.
 */
function buildAhead(decision: Decision, later: SupplierRule[][], source: Source): void {
  const { problem, policy } = decision;
  if (problem[source]?.capacity === undefined) return;
  const other = otherSource(source);
  const hasBackup = problem[other] !== undefined && problem[other].capacity === undefined;
  const premium = hasBackup ? premiumOf(problem, other) : Infinity;
  const longest = Math.min(premium, problem.lostSaleCost ?? Infinity) / problem.holdingCost;
  const share = source === 'express' ? policy.expressShare : 1 - policy.expressShare;
  let next: { ahead: number; level: number; neededIn: number } | undefined;
  for (let ahead = later.length - 1; ahead >= 0; ahead--) {
    const rule = later[ahead].find((each) => each.source === source);
    if (!rule) continue;
    // Missing a level by a standard deviation costs less than holding that much for long.
    const { variance } = decision.demandOver(ahead, rule.leadTime + 1);
    const own = rule.level - Math.sqrt(variance);
    if (next && next.neededIn - ahead < longest) {
      const sold = share * decision.demandOver(ahead, next.ahead - ahead).mean;
      const level = next.level + sold - rule.lots.largest;
      if (level > rule.level) {
        rule.reorderPoint += level - rule.level;
        [rule.level, rule.most] = [level, Infinity];
      }
      if (level > own) {
        next = { ...next, ahead, level };
        continue;
      }
    }
    next = { ahead, level: own, neededIn: ahead };
  }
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
