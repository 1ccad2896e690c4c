import type { History, HistoryCalendar, ItemHistory } from '../../demand/history.ts';
import { InputError } from '../../input-error.ts';
import { addPeriods, periodIndex } from '../../planning/calendar.ts';
import { withoutNoise } from './item-lives.ts';

/** Where a history's periods lie in the joined calendar: from `from` up to, but not including, `to`. */
interface Stretch {
  from: number;
  to: number;
}

/**
 * Adds a newer file's periods to a history. Where both have a figure for an item and a period,
 * the newer one replaces the older, so nothing is counted twice.
 */
export function extendHistory(
  old: History,
  fresh: History,
): { history: History; messages: string[] } {
  const offset = offsetOf(old.calendar, fresh.calendar);
  const { period } = old.calendar;
  const lead = Math.max(0, -offset);
  const older = { from: lead, to: lead + old.calendar.periodCount };
  const newer = { from: lead + offset, to: lead + offset + fresh.calendar.periodCount };
  const periodCount = Math.max(older.to, newer.to);
  const calendar = { ...(offset < 0 ? fresh : old).calendar, periodCount };

  const oldItems = new Map(old.items.map((own) => [own.item, own]));
  const freshItems = new Map(fresh.items.map((own) => [own.item, own]));
  const codes = [...new Set([...oldItems.keys(), ...freshItems.keys()])];
  const items = codes.map((code) =>
    joinItem(oldItems.get(code), freshItems.get(code), older, newer),
  );

  const shared = Math.min(older.to, newer.to) - Math.max(older.from, newer.from);
  const added = periodCount - old.calendar.periodCount + Math.min(0, shared);
  const count = (number: number, noun: string): string =>
    `${number} ${noun}${number === 1 ? '' : 's'}`;
  const [arrivals, absent] = [codes.length - oldItems.size, codes.length - freshItems.size];
  const messages = [
    `Added ${count(added, period)} to the history.`,
    shared > 0 &&
      `The new file's figures replace the old ones in ${count(shared, period)} that both cover.`,
    shared < 0 &&
      `Neither file covers ${count(-shared, period)} between them, whose demand is unknown.`,
    arrivals > 0 && `The new file brings ${count(arrivals, 'new item')}.`,
    absent > 0 &&
      added > 0 &&
      `The new file has no line for ${count(absent, 'item')}, taken as zero demand for those still on sale.`,
  ];
  return {
    history: { calendar, items },
    messages: messages.filter((message) => message !== false),
  };
}

function offsetOf(old: HistoryCalendar, fresh: HistoryCalendar): number {
  const mend = 'Change that in the preview, or replace the history.';
  if (old.period !== fresh.period) {
    throw new InputError(
      `The history is by ${old.period} and the new file is read by ${fresh.period}. ${mend}`,
    );
  }
  if ((old.firstNumber === undefined) !== (fresh.firstNumber === undefined)) {
    throw new InputError(
      'One of the two files has dates and the other only numbers its periods. Replace the history.',
    );
  }
  const offset = periodIndex(old.first, old.period, fresh.first);
  if (addPeriods(old.first, old.period, offset) !== fresh.first) {
    throw new InputError(
      `The new file's weeks start on another weekday than the history's. ${mend}`,
    );
  }
  return offset;
}

function joinItem(
  old: ItemHistory | undefined,
  fresh: ItemHistory | undefined,
  older: Stretch,
  newer: Stretch,
): ItemHistory {
  const lifeOf = (own: ItemHistory | undefined, { from }: Stretch): Stretch[] =>
    own?.demand.length
      ? [{ from: from + own.start, to: from + own.start + own.demand.length }]
      : [];
  const [[oldLife], [freshLife]] = [lifeOf(old, older), lifeOf(fresh, newer)];
  const lives = [oldLife, freshLife].filter(Boolean);
  const own = { ...old, ...fresh } as ItemHistory;
  if (lives.length === 0) return own;

  const start = Math.min(...lives.map(({ from }) => from));
  // An item that was on sale when the history ended, and has no line since, has sold nothing.
  const runsOn = !freshLife && oldLife.to === older.to;
  const end = Math.max(...lives.map(({ to }) => to), runsOn ? newer.to : 0);
  const isIn = (index: number, { from, to }: Stretch): boolean => index >= from && index < to;
  const demand = Float64Array.from({ length: end - start }, (_, at) =>
    isIn(start + at, older) || isIn(start + at, newer) ? 0 : NaN,
  );
  if (old && oldLife) demand.set(old.demand, oldLife.from - start);

  let total = (old?.total ?? 0) + (fresh?.total ?? 0);
  fresh?.demand.forEach((units, offset) => {
    const at = freshLife.from - start + offset;
    const earlier = oldLife && isIn(start + at, oldLife) ? demand[at] : NaN;
    if (Number.isNaN(units) && !Number.isNaN(earlier)) return;
    total -= earlier || 0;
    demand[at] = units;
  });
  const marks = [
    ...(old?.outOfStock ?? []).map((index) => index + older.from),
    ...(fresh?.outOfStock ?? []).map((index) => index + newer.from),
  ];
  const outOfStock = marks.length > 0 ? [...new Set(marks)].sort((a, b) => a - b) : undefined;
  return { ...own, start, demand, outOfStock, total: withoutNoise(total) };
}
