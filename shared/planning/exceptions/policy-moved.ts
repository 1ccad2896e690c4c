import { orderRuleOf, sourcesUsedBy, POLICY_LABELS } from '../../policy/policies/policies.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { Assessment } from '../item/assess-item.ts';
import type { Finding } from './exceptions.ts';

const LARGE_SHARE = 0.3;
/** A slow mover's level goes from 2 to 3 all the time. */
const LEAST_UNITS = 3;

/** The order limit is left out: cost hardly depends on it, so it wanders. */
const WATCHED: [keyof PolicyParameters, string][] = [
  ['standingOrder', 'standing order'],
  ['regularLevel', 'order-up-to level'],
  ['expressLevel', 'top-up level'],
];

export function policyMoved({ context, input, terms, decision, format }: Assessment): Finding[] {
  const { previous } = input;
  if (!previous) return [];
  const { name } = decision.policy;
  const since = `since the plan of ${format.date(previous.date)}`;
  if (sourcesUsedBy(terms, name).join() !== sourcesUsedBy(terms, previous.policy).join()) {
    const [from, to] = [previous.policy, name].map((policy) => POLICY_LABELS[policy].toLowerCase());
    const text = `The policy has changed from ${from} to ${to} ${since}.`;
    return [{ text, units: decision.summary.mean }];
  }
  // Top-up levels for positions that count different orders cannot be compared.
  const isLikeForLike =
    orderRuleOf(terms, name, {}).fastCounts === orderRuleOf(terms, previous.policy, {}).fastCounts;

  // A closure moves a level for one order, and that order's reason says so.
  if (
    SOURCES.some((source) => terms[source] && decision.dates.isNearClosure(source, previous.date))
  )
    return [];
  // So does a figure of the planner's own, or a customer order.
  const wasPromoted = input.known?.adjustments?.some(
    ({ from, to }) => to >= previous.date && from < context.date,
  );
  if (wasPromoted || decision.statedShare > LARGE_SHARE / 2) return [];
  const levels = decision.parametersAt(0);
  for (const [parameter, label] of WATCHED) {
    const [before, now] = [previous.parameters[parameter], levels[parameter]];
    if (before === undefined || now === undefined) continue;
    if (parameter === 'expressLevel' && !isLikeForLike) continue;
    const units = Math.abs(now - before);
    if (units < LEAST_UNITS || units <= LARGE_SHARE * Math.abs(before)) continue;
    const text = `The ${label} has gone from ${format.quantity(before)} to ${format.quantity(now)} ${since}.`;
    return [{ text, units }];
  }
  return [];
}
