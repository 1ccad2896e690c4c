import type { Format } from '../../../shared/basics/format.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import type { HistorySummary } from '../../../shared/scenario/history-summary.ts';
import { fateOfAbsent, type PlanDates } from '../../../shared/scenario/reconcile.ts';
import {
  collect,
  dateAfter,
  isMissingFromFile,
  planDateOf,
  withDetails,
  type ScenarioInputs,
} from '../../../shared/scenario/scenario-inputs.ts';
import { periodStart } from '../../../shared/time/calendar.ts';
import type { Merged, MergeTarget } from './merged.ts';
import { orderNews } from './order-news.ts';

/** Gives the scenario a history of fresh demand, which usually moves the plan on by a period. */
export function mergeHistory(
  { inputs: before, basis, mode, format }: MergeTarget,
  historyId: number,
  { calendar, outOfStockCount }: HistorySummary,
): Merged {
  const afterHistory = dateAfter(calendar);
  const { planDate: chosen, isSample } = before.details;
  const isOvertaken = chosen !== null && chosen < afterHistory;
  const inputs = withDetails(
    { ...before, historyId },
    { planDate: isOvertaken ? null : chosen, isSample: isSample && mode === 'extend' },
  );
  if (!basis) return { inputs, messages: [] };

  const messages: string[] = [];
  const old = basis.history.summary;
  if (old.calendar.period !== calendar.period) {
    messages.push(
      `The history now counts ${calendar.period}s, not ${old.calendar.period}s. Check whatever is given per period: lead times without a unit, holding and backorder costs, and capacities.`,
    );
  }
  if (old.outOfStockCount > 0 && outOfStockCount === 0) {
    messages.push(
      'The stock-outs went with the old history. Import them again if they still hold.',
    );
  }
  const planDate = planDateOf(inputs.details, calendar);
  const isNewer = afterHistory > dateAfter(old.calendar);
  if (planDate === basis.context.date && !isNewer) return { inputs, messages };
  if (isOvertaken) messages.push(`The plan is now for ${format.date(planDate)}.`);
  else if (planDate > afterHistory) {
    messages.push(`The plan is still for ${format.date(planDate)}, the date chosen under Data.`);
  }
  const moved = moveOnTo({ planDate, thisPeriod: periodStart(calendar, planDate) }, inputs, format);
  return { inputs: moved.inputs, messages: [...messages, ...moved.messages] };
}

/** Drops the overrides and finished orders of earlier periods. */
function moveOnTo(dates: PlanDates, inputs: ScenarioInputs, format: Format): Merged {
  const { planDate, thisPeriod } = dates;
  const overrides = [...inputs.overrides.values()].filter((typed) => typed.planDate >= thisPeriod);

  // With this, it does not matter whether the history or the open orders are imported first.
  const ended = [...inputs.openOrders.values()]
    .filter(isMissingFromFile)
    .map((order) => ({ ...order, fate: fateOfAbsent(order, dates) }))
    .filter(({ fate }) => fate !== 'missing');
  const openOrders = new Map(inputs.openOrders);
  for (const { id } of ended) openOrders.delete(String(id));
  const messages = orderNews(ended, format);

  const overdueCount = [...openOrders.values()].filter(({ dueDate }) => dueDate < planDate).length;
  if (overdueCount > 0) {
    messages.push(
      `Due before ${format.date(planDate)} and still counted as on the way: ${countOf(overdueCount, 'open order', format)}. Import fresh open orders or remove those that have arrived, or they count twice with fresh stock figures.`,
    );
  }
  return {
    inputs: { ...inputs, openOrders, overrides: collect('overrides', overrides) },
    messages,
  };
}
