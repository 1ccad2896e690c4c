import { sum } from '../../basics/numbers.ts';
import { plannedMean } from '../../demand/known-demand.ts';
import { periodsOf } from '../../demand/known-periods.ts';
import { PERIODS_PER_YEAR } from '../../time/calendar.ts';
import type { Assessment } from '../item/assess-item.ts';
import { adjustmentName } from '../wording/known-demand-reason.ts';
import type { Finding } from './exceptions.ts';

/** Promotions and forecasts that the planner has entered, and that no order allows for. */
export function unusedPlans(assessment: Assessment): Finding[] {
  if (assessment.input.replacedBy !== undefined) return leftOnOldItem(assessment);
  return assessment.decision.isDiscontinued ? [] : withoutUplift(assessment);
}

function withoutUplift({ context, input, format, decision, rollout }: Assessment): Finding[] {
  const { model, isStated } = decision.demand;
  if (model.promotionUplift !== undefined) return [];
  return (input.known?.adjustments ?? []).flatMap((promotion) => {
    const { isPromotion, uplift, quantity } = promotion;
    if (!isPromotion || (uplift ?? quantity) !== undefined) return [];
    const [first, last] = periodsOf(context.calendar, promotion).map((index) => index - model.now);
    let units = 0;
    for (let ahead = Math.max(first, 0); ahead <= last && ahead < rollout.horizon; ahead++)
      if (!isStated(ahead)) units += model.baselineAt(ahead);
    if (units === 0) return [];
    const text =
      `Nothing extra is ordered for ${adjustmentName(promotion, format)}: it has no uplift, and the item has no earlier promotion to go by. ` +
      'Give it an uplift, or mark a past promotion.';
    return { text, units };
  });
}

function leftOnOldItem({ context, input, format, decision }: Assessment): Finding[] {
  const { calendar, date } = context;
  const { forecast, adjustments = [] } = input.known ?? {};
  const figures = Array.from(
    { length: PERIODS_PER_YEAR[calendar.period] },
    (_, ahead) =>
      plannedMean({ forecast }, calendar, decision.demand.model.now + ahead, { mean: 0 }) ?? 0,
  );
  const units = sum(figures);
  // A promotion that has begun goes to the successor.
  const coming = adjustments.filter(
    ({ from, isPromotion, quantity, uplift }) =>
      from >= date && (isPromotion || quantity || uplift),
  );
  const names = [
    ...(units > 0 ? ['your forecast'] : []),
    ...coming.slice(0, 1).map((each) => adjustmentName(each, format)),
    ...(coming.length > 1 ? [`${coming.length - 1} more`] : []),
  ];
  if (names.length === 0) return [];
  const text =
    `It is replaced by ${input.replacedBy}, so nothing is ordered for ${names.join(' or ')}. ` +
    `Move what still applies to ${input.replacedBy}, and delete the rest.`;
  return [{ text, units }];
}
