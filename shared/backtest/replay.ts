import { InputError } from '../basics/input-error.ts';
import type { HistoryCalendar } from '../demand/history.ts';
import type { ItemInput, PlanContext, Pooled } from '../inputs/item-input.ts';
import { poolPortfolio } from '../planning/portfolio/pooling.ts';
import { addPeriods, type IsoDate } from '../time/calendar.ts';

/** What all the items of a backtest have in common. */
export interface Replay {
  /** The calendar's index of the first period replayed. */
  start: number;
  /** What a plan would have pooled in each period from `start` on. */
  pooled: Pooled[];
}

/** The last 40% of a history is replayed, or the last half of 100 periods or fewer. */
export function defaultStart(periodCount: number): number {
  return Math.floor(periodCount * (periodCount > 100 ? 0.6 : 0.5));
}

/** The first day of each period replayed. Throws an InputError unless there are periods both before `start` and from it on. */
export function replayedDates(
  { first, period, periodCount }: HistoryCalendar,
  start: number,
): IsoDate[] {
  if (periodCount < 2) {
    throw new InputError(`A history of one ${period} is too short to replay. Import a longer one.`);
  }
  if (!Number.isInteger(start) || start < 1 || start >= periodCount) {
    throw new InputError(
      `The backtest cannot start at period ${start}: the history has ${periodCount} ${period}s, ` +
        `counted from 0. Start at a period from 1 to ${periodCount - 1}.`,
    );
  }
  return Array.from({ length: periodCount - start }, (_, k) =>
    addPeriods(first, period, start + k),
  );
}

/** Goes through the portfolio period by period. Each item can then be replayed on its own. */
export function prepareReplay(
  context: PlanContext,
  inputs: ItemInput[],
  start = defaultStart(context.calendar.periodCount),
): Replay {
  const dates = replayedDates(context.calendar, start);
  return { start, pooled: dates.map((date) => poolPortfolio({ ...context, date }, inputs)) };
}
