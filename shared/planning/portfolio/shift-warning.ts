import { formatFor } from '../../basics/format.ts';
import { countOf } from '../../basics/wording.ts';
import type { Pool } from '../../demand/pooling/pool-demand.ts';
import type { PlanContext } from '../../inputs/item-input.ts';
import { groupKey } from '../../inputs/known-demand-rows.ts';
import { addPeriods, periodIndex, type Period } from '../../time/calendar.ts';
import { sentences } from '../wording/phrases.ts';

/** A shift is news for so many periods. */
const RECENT: Record<Period, number> = { day: 56, week: 8, month: 2 };
const MOST_GROUPS = 2;

/** Of the latest step that the portfolio has shared, and those of the groups that moved most. */
export function shiftWarning(
  context: PlanContext,
  groupNames: Iterable<string>,
): string | undefined {
  const { calendar, date, pooled } = context;
  const { first, period, periodCount } = calendar;
  const format = formatFor(context.locale, context.currency);
  const now = Math.min(periodIndex(first, period, date), periodCount);

  function warningOf(pool?: Pool, group?: string): { text: string; size: number }[] {
    const shift = pool?.shifts.at(-1);
    if (!shift || now - shift.at > RECENT[period]) return [];
    const { at, seen, factor } = shift;
    const size = Math.abs(seen - 1);
    const lasting = format.percent((factor - 1) / (seen - 1), 0);
    // A group's step comes on top of the portfolio's.
    const isOnTop = group && pooled?.portfolio?.shifts.some((each) => each.at === at);
    const text =
      `Most items${group ? ` in ${group}` : ''} have sold ${format.percent(size, 0)} ${seen < 1 ? 'less' : 'more'}${isOnTop ? ' than the rest' : ''} ` +
      `since ${format.dayAndMonth(addPeriods(first, period, at))}. ` +
      `The plan takes ${lasting === format.percent(1, 0) ? 'all' : lasting} of that to last.`;
    return [{ text, size }];
  }

  const names = new Map<string, string>();
  for (const name of groupNames) if (!names.has(groupKey(name))) names.set(groupKey(name), name);
  const ofGroups = [...(pooled?.groups ?? [])]
    .flatMap(([key, pool]) => warningOf(pool, names.get(key) ?? key))
    .sort((a, b) => b.size - a.size);
  const named = [...warningOf(pooled?.portfolio), ...ofGroups.slice(0, MOST_GROUPS)];
  if (named.length === 0) return undefined;
  const more = ofGroups.length - MOST_GROUPS;
  return sentences(
    ...named.map(({ text }) => text),
    more > 0 && `Demand has shifted in ${countOf(more, 'more group', format)}.`,
    `If it was a holiday or a promotion, mark those ${period}s as a promotion, or edit the forecast.`,
  );
}
