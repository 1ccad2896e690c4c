import type { ItemHistory } from '../../demand/history.ts';
import { isWeekend, type Period } from '../../time/calendar.ts';
import { isEmptyValue, textOf, type Row } from '../cells/cell.ts';
import { readNumber, roundedSum } from '../cells/numbers.ts';
import { firstDayOfMonth, monthNumberOf } from '../dates/moment.ts';
import type { Column } from '../sheet/columns.ts';
import { anyOf, exactly } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import { dayOfPeriod, type Periods } from './history-calendar.ts';
import type { LineDates } from './line-dates.ts';
import { Lines } from './lines.ts';

function daysWhen(states: string): string {
  return `(?:(?:no|number|total) (?:of )?)?(?:days (?:of )?${anyOf(states)}|${anyOf(states)} days)`;
}

const DAYS_OUT = exactly(
  `${daysWhen('out of stock, stock(?:ed)? outs?, oos, without stock, unavailable')}|` +
    anyOf(
      'tage ohne bestand, jours (?:de|en) rupture(?: de stock)?, dias sin (?:stock|existencias)',
    ),
);
const DAYS_IN = exactly(`${daysWhen('in stock, with stock')}|${anyOf('tage mit bestand')}`);

/** With stock on a smaller share of a period's days, its sales are too few to scale up from. */
const LEAST_SHARE_IN_STOCK = 0.2;
const MOST_DAYS: Record<Period, number> = { day: 1, week: 7, month: 31 };
const MOST_WEEKDAYS: Record<Period, number> = { day: 0, week: 5, month: 23 };

export function countsStockDays(column: Column): boolean {
  return column.matches(DAYS_OUT) || column.matches(DAYS_IN);
}

/** A history's column of days out of stock, or of days in stock. */
export class StockDays {
  readonly #column: Column;
  readonly #countsDaysIn: boolean;
  /** Each cell that is filled: NaN where it is no number. */
  readonly #lines = new Lines();

  constructor(column: Column) {
    this.#column = column;
    this.#countsDaysIn = column.matches(DAYS_IN);
  }

  /** Gives whether the row surely tells of a stock-out. */
  add(row: Row, rowNumber: number, item: number, date: number): boolean {
    const text = textOf(row[this.#column.index]);
    if (isEmptyValue(text)) return false;
    const days = readNumber(text, 'point') ?? NaN;
    this.#lines.add(item, date, rowNumber, days);
    return this.#countsDaysIn ? days === 0 : days > 0;
  }

  /** Scales sales up to the whole period, in place, or else marks the period as out of stock. */
  correct(reading: Reading, items: ItemHistory[], dates: LineDates, periods: Periods): void {
    const daysOut = this.#daysOut(reading, dates, periods.grain);
    if (!daysOut) return;
    reading.roles.set(
      this.#column.index,
      this.#countsDaysIn ? 'Days in stock' : 'Days out of stock',
    );
    const { calendar } = periods;
    let [scaled, added, marked] = [0, 0, 0];
    this.#lines.byItem(items.length).forEach((own, item) => {
      const history = items[item];
      for (const [index, days] of this.#byPeriod(own, daysOut, periods)) {
        const sales = history.demand[index - history.start];
        const share = 1 - days / (dayOfPeriod(calendar, index + 1) - dayOfPeriod(calendar, index));
        if (days === 0 || !(sales >= 0)) continue;
        if (share < LEAST_SHARE_IN_STOCK) {
          (history.outOfStock ??= []).push(index);
          marked++;
          continue;
        }
        // Whole units stay whole, or the goods would count as divisible.
        const demand = Number.isInteger(sales)
          ? Math.round(sales / share)
          : roundedSum(sales / share);
        history.demand[index - history.start] = demand;
        added += demand - sales;
        scaled++;
      }
      history.outOfStock?.sort((a, b) => a - b);
    });

    const { period } = calendar;
    const { title } = this.#column;
    if (scaled > 0) {
      reading.note(
        `By ${title}, sales in ${reading.count(scaled, period)} with a stock-out are scaled up to the whole ${period}. ` +
          `That adds ${reading.count(added, 'unit')} to the demand, and none to the totals.`,
      );
    }
    if (marked > 0) {
      reading.note(
        `By ${title}, ${reading.count(marked, period)} had stock on too few days to scale from, and ${marked === 1 ? 'is' : 'are'} marked as out of stock.`,
      );
    }
  }

  /** Lines that share a date, such as those of several sites, count by their mean. */
  #byPeriod(
    own: Int32Array,
    daysOut: Float64Array,
    { periodOfDate }: Periods,
  ): Map<number, number> {
    const ofDate = new Map<number, { sum: number; count: number }>();
    for (const line of own) {
      const { sum = 0, count = 0 } = ofDate.get(this.#lines.date(line)) ?? {};
      ofDate.set(this.#lines.date(line), { sum: sum + daysOut[line], count: count + 1 });
    }
    const ofPeriod = new Map<number, number>();
    for (const [date, { sum, count }] of ofDate) {
      const index = periodOfDate[date];
      if (index >= 0) ofPeriod.set(index, (ofPeriod.get(index) ?? 0) + sum / count);
    }
    return ofPeriod;
  }

  /** Each line's calendar days out of stock. Undefined if the column counts something else. */
  #daysOut(reading: Reading, dates: LineDates, grain: Period): Float64Array | undefined {
    const lines = this.#lines;
    const values = Float64Array.from({ length: lines.count }, (_, line) => lines.value(line));
    const isValid = (days: number): boolean => days >= 0 && days <= MOST_DAYS[grain];
    const most = values.reduce(
      (largest, days) => (isValid(days) ? Math.max(largest, days) : largest),
      0,
    );
    // Days in stock may count only trading days, or 30 in every month.
    const spans = dates.days.map((day) => {
      const days = daysAround(day, grain);
      const open =
        most <= MOST_WEEKDAYS[grain] ? days.filter((each) => !isWeekend(each)).length : most;
      return { all: days.length, full: Math.min(days.length, open) };
    });

    const invalid = new RowTally();
    const daysOut = values.map((days, line) => {
      const { all, full } = spans[lines.date(line)];
      if (!isValid(days)) invalid.add(lines.row(line));
      if (!isValid(days) || all === 0) return 0;
      return this.#countsDaysIn ? all * Math.max(0, 1 - days / (full || all)) : days;
    });
    // "Days in stock" may also be the stock's age, or the days that it will last.
    const isSeldomFull =
      this.#countsDaysIn && 3 * daysOut.filter((days) => days === 0).length < lines.count;
    const { title } = this.#column;
    if (isSeldomFull || invalid.count > Math.max(1, 0.1 * lines.count)) {
      reading.warn(
        `The figures in ${title} do not seem to count days of each line's ${grain}, so sales are not corrected by them.`,
      );
      return undefined;
    }
    if (invalid.count > 0) {
      reading.warn(
        `Sales are not corrected where ${title} is not a number from 0 to ${MOST_DAYS[grain]}: ${invalid.rows}.`,
      );
    }
    return daysOut;
  }
}

/** The days of the month that holds that day, or of the week that it starts. None for NaN. */
function daysAround(day: number, period: Period): number[] {
  if (Number.isNaN(day)) return [];
  const month = monthNumberOf(day);
  const [first, end] =
    period === 'month'
      ? [firstDayOfMonth(month), firstDayOfMonth(month + 1)]
      : [day, day + MOST_DAYS[period]];
  return Array.from({ length: end - first }, (_, at) => first + at);
}
