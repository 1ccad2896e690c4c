import type { HistoryCalendar, History, ItemHistory } from '../../shared/demand/history.ts';
import {
  summariseHistory,
  type HistoryOrigin,
  type HistorySummary,
} from '../../shared/scenario/history-summary.ts';
import { digestOf } from '../digest.ts';
import { pack, unpack, type Packed } from './packed.ts';

/** A history with all that is worked out once, in a worker, before it is stored. */
export interface PreparedHistory {
  /** Of the calendar and all demand, wherever they came from. */
  digest: string;
  summary: HistorySummary;
  items: Packed<{ history: ItemHistory; digest: string }>;
}

/** A stored history on its way back to a worker. */
export interface PackedHistory {
  summary: HistorySummary;
  items: Packed<ItemHistory>;
}

export async function prepareHistory(
  history: History,
  origin: HistoryOrigin,
): Promise<PreparedHistory> {
  const items = history.items.map((item) => ({ history: item, digest: digestOfItem(item) }));
  return {
    digest: digestOfHistory(
      history.calendar,
      items.map(({ digest }) => digest),
    ),
    summary: summariseHistory(history, origin),
    items: await pack(items),
  };
}

export function unpackHistory({ summary, items }: PackedHistory): History {
  return { calendar: summary.calendar, items: [...unpack(items)] };
}

export function digestOfItem({ demand, ...rest }: ItemHistory): string {
  return digestOf(rest, demand);
}

export function digestOfHistory(calendar: HistoryCalendar, itemDigests: string[]): string {
  return digestOf([calendar, itemDigests]);
}
