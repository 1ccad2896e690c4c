import { InputError } from '../../basics/input-error.ts';
import type { History, HistoryCalendar, ItemHistory } from '../../demand/history.ts';
import { addPeriods, periodIndex } from '../../time/calendar.ts';
import { roundedSum } from '../cells/numbers.ts';

/**
 * Adds a newer file's periods to a history. Where both have a figure for an item and a period,
 * the newer one replaces the older, so nothing is counted twice. An item's total becomes that of
 * its joined demand, since a file's own total cannot be split by period.
 */
export function extendHistory(
  old: History,
  fresh: History,
): { history: History; messages: string[] } {
  const offset = offsetOf(old.calendar, fresh.calendar);
  const { period } = old.calendar;
  const [oldFrom, freshFrom] = [Math.max(0, -offset), Math.max(0, offset)];
  const [oldTo, freshTo] = [
    oldFrom + old.calendar.periodCount,
    freshFrom + fresh.calendar.periodCount,
  ];
  const periodCount = Math.max(oldTo, freshTo);
  const calendar = { ...(offset < 0 ? fresh : old).calendar, periodCount };
  // A few new periods may be too few to show working days, so the longer file decides.
  const longer = fresh.calendar.periodCount > old.calendar.periodCount ? fresh : old;
  if (longer.calendar.weekdaysOnly) calendar.weekdaysOnly = true;
  else delete calendar.weekdaysOnly;

  const [oldItems, freshItems] = [shifted(old, oldFrom), shifted(fresh, freshFrom)];
  const blank = blankLife([...oldItems.values(), ...freshItems.values()], periodCount);
  const codes = [...new Set([...oldItems.keys(), ...freshItems.keys()])];
  const items = codes.map((code) => {
    const parts = [oldItems.get(code), freshItems.get(code)].filter((part) => part !== undefined);
    // An item that was on sale when the history ended, and has no line since, has sold nothing.
    const runsOn = !freshItems.has(code) && endOf(parts[0]) === oldTo;
    return joined(parts, blank, runsOn ? periodCount : 0);
  });

  const shared = Math.min(oldTo, freshTo) - Math.max(oldFrom, freshFrom);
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
  const fix = 'Change that in the preview, or replace the history.';
  if (old.period !== fresh.period) {
    throw new InputError(
      `The history is by ${old.period} and the new file is read by ${fresh.period}. ${fix}`,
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
      `The new file's weeks start on another weekday than the history's. ${fix}`,
    );
  }
  return offset;
}

function shifted({ items }: History, by: number): Map<string, ItemHistory> {
  const shift = (own: ItemHistory): ItemHistory => ({
    ...own,
    start: own.start + by,
    outOfStock: own.outOfStock?.map((index) => index + by),
  });
  return new Map(items.map((own) => [own.item, shift(own)]));
}

function endOf({ start, demand }: ItemHistory): number {
  return start + demand.length;
}

/** The demand of an item with no line: zero where any item has a figure, and otherwise unknown. */
function blankLife(items: ItemHistory[], periodCount: number): Float64Array {
  const life = new Float64Array(periodCount).fill(NaN);
  for (const { start, demand } of items) {
    for (let at = 0; at < demand.length; at++) if (!Number.isNaN(demand[at])) life[start + at] = 0;
  }
  return life;
}

/** `parts` are one item's histories, the older first. */
function joined(parts: ItemHistory[], blank: Float64Array, leastEnd: number): ItemHistory {
  const lived = parts.filter(({ demand }) => demand.length > 0);
  if (lived.length === 0) return parts[0];
  const start = Math.min(...lived.map((part) => part.start));
  const demand = blank.slice(start, Math.max(leastEnd, ...lived.map(endOf)));
  for (const part of lived) demand.fill(NaN, part.start - start, endOf(part) - start);
  for (const part of lived) {
    part.demand.forEach((units, at) => {
      if (!Number.isNaN(units)) demand[part.start - start + at] = units;
    });
  }
  const marks = new Set(parts.flatMap(({ outOfStock = [] }) => outOfStock));
  return {
    item: parts[0].item,
    description: parts.findLast(({ description }) => description)?.description,
    start,
    demand,
    outOfStock: marks.size > 0 ? [...marks].sort((a, b) => a - b) : undefined,
    total: roundedSum(demand.reduce((sum, units) => sum + (units || 0), 0)),
  };
}
