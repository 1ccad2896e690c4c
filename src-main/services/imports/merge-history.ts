import type { Format } from '../../../shared/format.ts';
import type { IsoDate } from '../../../shared/planning/calendar.ts';
import { hasArrived } from '../../../shared/planning/reconcile.ts';
import type { HistorySummary } from '../../../shared/scenario/history-summary.ts';
import { collect, planDateOf, withDetails } from '../../../shared/scenario/scenario-inputs.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { counted, report } from '../../../shared/scenario/wording.ts';
import type { Merged, MergeTarget } from './merged.ts';

/** Gives the scenario a history of fresh demand, which usually moves the plan on by a period. */
export function mergeHistory(
  { inputs: before, basis, mode, format }: MergeTarget,
  historyId: number,
  { calendar, outOfStockCount }: HistorySummary,
): Merged {
  const afterHistory = planDateOf({ ...before.details, planDate: null }, calendar);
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
  if (planDate === basis.context.date) return { inputs, messages };
  if (isOvertaken) messages.push(`The plan is now for ${format.date(planDate)}.`);
  const moved = moveOnTo(planDate, inputs, format);
  return { inputs: moved.inputs, messages: [...messages, ...moved.messages] };
}

/** Lets go of what belonged to earlier periods. */
function moveOnTo(planDate: IsoDate, inputs: ScenarioInputs, format: Format): Merged {
  const messages: string[] = [];
  const overrides = [...inputs.overrides.values()].filter((typed) => typed.planDate >= planDate);
  const orders = [...inputs.openOrders.values()];

  // With this, it does not matter whether the history or the open orders are imported first.
  const received = orders.filter(
    (order) => order.placed === 'not-in-file' && hasArrived(order, planDate),
  );
  const openOrders = new Map(inputs.openOrders);
  for (const { id } of received) openOrders.delete(String(id));
  const heading =
    'Placed here, due by now and not in the last open-orders file, so taken as received';
  messages.push(
    ...report(
      heading,
      'order',
      received.map(({ item }) => item),
      format,
    ),
  );

  const overdueCount = [...openOrders.values()].filter(({ dueDate }) => dueDate < planDate).length;
  if (overdueCount > 0) {
    messages.push(
      `Due before ${format.date(planDate)} and still counted as on the way: ${counted(overdueCount, 'open order', format)}. Import fresh open orders or remove those that have arrived, or they count twice with fresh stock figures.`,
    );
  }
  return {
    inputs: { ...inputs, openOrders, overrides: collect('overrides', overrides) },
    messages,
  };
}
