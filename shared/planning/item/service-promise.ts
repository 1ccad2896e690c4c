import type { DemandModel } from '../../demand/demand-model.ts';
import { knownValues } from '../../demand/observations.ts';
import { isIntermittent } from '../../demand/pattern.ts';
import type { ItemSettings } from '../../inputs/item-settings.ts';
import { sourcesUsedBy } from '../../policy/policies/policies.ts';
import { premiumOf, rolesOf, usualLeadTime, type Source } from '../../supply/suppliers.ts';
import type { Terms } from './terms.ts';

export type ServiceMeasure = 'serviceLevel' | 'fillRate';

export interface TypedTarget {
  measure: ServiceMeasure;
  share: number;
}

/** A typed target that is to be kept on real demand. */
export interface ServicePromise extends TypedTarget {
  /** The periods that the last order before a shortage must cover. */
  cover: number;
}

/** A premium that would hold a unit so many times over between the two lead times is seldom paid. */
const SELDOM_PAID = 4;
/** An item is classed by so many of its latest periods: an old pause makes no slow mover. */
const RECENT = 26;

export function typedTargetOf({ serviceLevel, fillRate }: ItemSettings): TypedTarget | undefined {
  if (serviceLevel !== undefined) return { measure: 'serviceLevel', share: serviceLevel };
  return fillRate === undefined ? undefined : { measure: 'fillRate', share: fillRate };
}

/** Undefined where the planner has typed the demand too, which the history then cannot overrule. */
export function servicePromiseOf(settings: ItemSettings, terms: Terms): ServicePromise | undefined {
  const target = typedTargetOf(settings);
  if (!target || (settings.demandMean ?? settings.demandSd) !== undefined) return undefined;
  const used = terms.policy && sourcesUsedBy(terms, terms.policy).filter((source) => terms[source]);
  function coverOf(source: Source): number {
    const supply = used?.length && !used.includes(source) ? undefined : terms[source];
    return supply ? usualLeadTime(supply) + (supply.orderEvery ?? 1) : Infinity;
  }
  const roles = rolesOf(terms);
  const [fast, slow] = [coverOf(roles.fast), coverOf(roles.slow)];
  const isPaid = premiumOf(terms, roles.fast) <= SELDOM_PAID * terms.holdingCost * (slow - fast);
  return { ...target, cover: isPaid ? fast : slow };
}

/** The items that share a safety term. Intermittent ones miss in other ways than the rest, and by far more. */
export function safetyClassOf(
  { measure }: TypedTarget,
  { today, observations }: DemandModel,
): string {
  const isSlow =
    today.mean === 0 || isIntermittent(knownValues(observations.values).slice(-RECENT));
  return `${measure} ${isSlow ? 'intermittent' : 'regular'}`;
}

/** A few large orders decide the fill rate of intermittent items, so a calm spell is no sign of too much stock. */
export function mayCutStock(safetyClass: string): boolean {
  return safetyClass !== 'fillRate intermittent';
}
