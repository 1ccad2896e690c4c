import { InputError } from '../basics/input-error.ts';
import type { HistoryCalendar } from '../demand/history.ts';
import { TUNING } from '../demand/tuning.ts';
import type { ItemInput, PlanContext, Pooled } from '../inputs/item-input.ts';
import { poolDemandOf, poolPortfolio, promisingItems } from '../planning/portfolio/pooling.ts';
import { SafetyFeedback } from '../planning/portfolio/safety-feedback.ts';
import { addPeriods, type IsoDate, type Period } from '../time/calendar.ts';
import type { ItemSoFar, ReplayedPlan } from './replay-plans.ts';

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

/** What a plan would pool on one of those dates. The safety terms are rebuilt for the first, and then fed back. */
export function pooledInReplay(context: PlanContext, inputs: ItemInput[], start: number): Pooled {
  const { first, period } = context.calendar;
  const isFirst = context.date === addPeriods(first, period, start);
  return (isFirst ? poolPortfolio : poolDemandOf)(context, inputs);
}

/** The same replay with those safety terms in its first periods, and the last of them from then on. */
export function withSafety({ start, pooled }: Replay, terms: Pooled['safety'][]): Replay {
  return {
    start,
    pooled: pooled.map((each, k) => ({ ...each, safety: terms[Math.min(k, terms.length - 1)] })),
  };
}

/** The periods between two changes of the safety terms. */
const REVIEW: Record<Period, number> = { day: 14, week: 2, month: 1 };

/** Gives each item's next plans, or none for an item that cannot be replayed. */
export type ReplayRound = (
  items: ItemSoFar[],
  next: Replay,
) => Promise<(ReplayedPlan[] | undefined)[]>;

/**
 * Replays the items with a typed target period by period, and moves the safety terms with the service
 * that they get. Every item can then be replayed on its own, and those go on from their `plans`.
 */
export async function feedBack(
  context: PlanContext,
  inputs: ItemInput[],
  replay: Replay,
  playRound: ReplayRound,
): Promise<{ replay: Replay; plans: Map<ItemInput, ReplayedPlan[]> }> {
  const { start, pooled } = replay;
  const { period } = context.calendar;
  const feedback = new SafetyFeedback(period, TUNING.safetyTerm.aim, pooled[0].safety);
  const terms = [];
  let items = promisingItems(context, inputs).map(({ input }): ItemSoFar => ({ input, plans: [] }));
  for (let done = 0; done < pooled.length; done += REVIEW[period]) {
    const next = withSafety({ start, pooled: pooled.slice(done, done + REVIEW[period]) }, [
      feedback.terms,
    ]);
    terms.push(...next.pooled.map(({ safety }) => safety));
    const played = await playRound(items, next);
    items = items.filter(({ plans }, k) => played[k] && plans.push(...played[k]));
    for (let k = done; k < terms.length; k++)
      feedback.learn(items.flatMap(({ plans }) => plans[k].served ?? []));
  }
  return {
    replay: withSafety(replay, terms),
    plans: new Map(items.map(({ input, plans }) => [input, plans])),
  };
}
