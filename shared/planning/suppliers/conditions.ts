import type { Format } from '../../basics/format.ts';
import { isEverLate, meanDelay, type DelayPmf } from '../../supply/delays.ts';
import type { Period } from '../../time/calendar.ts';
import type { ItemPlan, SupplierTerms } from '../item-plan.ts';

/** Which of the things that the paper's suppliers lack are in use. */
export interface Conditions {
  calendar: boolean;
  lateness: boolean;
  orderCost: boolean;
}

export function conditionsOf(plans: Pick<ItemPlan, 'suppliers'>[]): Conditions {
  const any = (test: (terms: SupplierTerms) => boolean): boolean =>
    plans.some(({ suppliers }) => Object.values(suppliers).some(test));
  return {
    calendar: any(({ orderEvery = 1 }) => orderEvery > 1),
    lateness: any(({ delayPmf }) => isEverLate(delayPmf)),
    orderCost: any(({ orderCost = 0 }) => orderCost > 0),
  };
}

export function isUnderConditions(plan: Pick<ItemPlan, 'suppliers'>): boolean {
  return Object.values(conditionsOf([plan])).includes(true);
}

/** "every week", "every 4 weeks" */
export function intervalText(count: number, unit: string, format: Format): string {
  return `every ${count === 1 ? unit : format.periods(count, unit)}`;
}

/** "35% of orders late, by 1.6 weeks on average" */
export function latenessText(pmf: DelayPmf, period: Period, format: Format): string {
  const lateShare = 1 - pmf[0];
  const delay = format.periods(Math.round((10 * meanDelay(pmf)) / lateShare) / 10, period);
  return `${format.percent(lateShare, lateShare < 0.01 ? 1 : 0)} of orders late, by ${delay} on average`;
}
