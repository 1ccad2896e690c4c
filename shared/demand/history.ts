import type { IsoDate, Period } from '../time/calendar.ts';

/** The periods that a history covers. */
export interface HistoryCalendar {
  period: Period;
  /** First day of the first period. */
  first: IsoDate;
  periodCount: number;
  /** Set when the file numbers its periods: the first number. Its dates are then stand-ins. */
  firstNumber?: number;
  /** Set where weeks or months were summed from days, and those showed no trade at weekends. */
  weekdaysOnly?: true;
}

/** One item's demand over its own life, which may begin late and end early. */
export interface ItemHistory {
  item: string;
  description?: string;
  /** The calendar's index of `demand[0]`. */
  start: number;
  /** Units a period, never negative; NaN where demand is unknown. */
  demand: Float64Array;
  /** The calendar's indexes of periods out of stock, whose sales understate demand. */
  outOfStock?: number[];
  /** The file's own total, net of returns, before any cleaning. */
  total: number;
}

export interface History {
  calendar: HistoryCalendar;
  items: ItemHistory[];
}
