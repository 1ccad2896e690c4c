import { POLICY_LABELS } from '../../policy/policy-names.ts';
import type { PolicyParameters } from '../../policy/solution.ts';
import type { Assessment } from '../item/assess-item.ts';
import { sourcesUsedBy } from '../sources-used.ts';
import type { Finding } from './finding.ts';

const LARGE_SHARE = 0.3;
/** A slow mover's level goes from 2 to 3 all the time. */
const LEAST_UNITS = 3;

/** The order limit is left out: cost hardly depends on it, so it wanders. */
const WATCHED: [keyof PolicyParameters, string][] = [
  ['standingOrder', 'standing order'],
  ['regularLevel', 'order-up-to level'],
  ['expressLevel', 'top-up level'],
];

export function policyMoved({ input, decision, format }: Assessment): Finding[] {
  const { previous } = input;
  if (!previous) return [];
  const { name } = decision.policy;
  const since = `since the plan of ${format.date(previous.date)}`;
  if (sourcesUsedBy(name).join() !== sourcesUsedBy(previous.policy).join()) {
    const [from, to] = [previous.policy, name].map((policy) => POLICY_LABELS[policy].toLowerCase());
    const text = `The policy has changed from ${from} to ${to} ${since}.`;
    return [{ text, units: decision.summary.mean }];
  }
  // A single index compares its top-up level with all open orders, so the two are not alike.
  const isLikeForLike = (name === 'single-index') === (previous.policy === 'single-index');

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
