import type { HistoryCalendar, ItemHistory } from '../../demand/history.ts';
import type { ForecastRow } from '../../inputs/known-demand-rows.ts';
import { showsWeekdaysOnly } from '../../inputs/working-days.ts';
import {
  addPeriods,
  dateOfDayNumber,
  dayNumber,
  periodStart,
  weekdayOf,
  type Period,
} from '../../time/calendar.ts';
import { roundedSum } from '../cells/numbers.ts';
import { sortedDistinct, spacingOf } from '../dates/spacing.ts';
import type { ReadTable } from '../imported-table.ts';
import { LIMITS } from '../limits.ts';
import { namedItemColumn } from '../sheet/item-key.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Table } from '../sheet/table.ts';
import { collectLines } from './collect-lines.ts';
import { periodOfColumns } from './date-columns.ts';
import {
  dayOfPeriod,
  isCoarser,
  onCalendar,
  refuseSplitting,
  type Periods,
} from './history-calendar.ts';
import { noteLines } from './history-notes.ts';
import { sumSeries } from './item-series.ts';
import type { LineCollector } from './line-collector.ts';
import { askWeekOrMonth, dateLines, type LineDates } from './line-dates.ts';
import { summaryOf } from './read-history.ts';

/** Reads the planner's own forecast, in any layout of a history. No gap in it is filled. */
export function readForecast(table: Table): ReadTable<'forecast'> {
  const { reading, columns } = table;
  if (columns.length === 0 || (columns[0].cells.length === 0 && namedItemColumn(columns))) {
    return {
      table: { kind: 'forecast', forecasts: [] },
      summary: { itemCount: 0, rowCount: 0, total: 0 },
    };
  }
  const collected = collectLines(table, 'forecast');
  const dates = dateLines(reading, collected);
  const periods = forecastPeriods(reading, collected, dates);
  const { calendar } = periods;
  const { codes } = collected.items;
  const summed = sumSeries(
    reading,
    collected,
    collected.lines.byItem(codes.length),
    dates,
    periods,
  );
  noteLines(table, collected, { ...summed, unknowns: new RowTally() });
  if (summed.unknowns.count > 0) {
    reading.note(
      `Dashes and figures marked as not available keep Basesurge's forecast, and only a 0 is zero: ${summed.unknowns.rows}.`,
    );
  }
  if (summed.series.reduce((count, { sums }) => count + sums.length, 0) > LIMITS.forecastPeriods) {
    reading.ask(
      `${reading.place()} spans more than ${reading.count(LIMITS.forecastPeriods, 'period')} over all its items, the most that a forecast can hold. Leave out the oldest or the farthest.`,
    );
  }

  const items = summed.series
    .map(({ start, sums, total }, at): ItemHistory => {
      const demand = sums.map((sum) => (Number.isFinite(sum) ? roundedSum(sum) : NaN));
      return { item: codes[at], start, demand, total };
    })
    .filter(({ demand }) => demand.some(Number.isFinite));
  const forecasts = items.map(({ item, start, demand }): ForecastRow => ({
    item,
    period: calendar.period,
    first: addPeriods(calendar.first, calendar.period, start),
    quantities: Array.from(demand, (units) => (Number.isNaN(units) ? null : units)),
  }));
  closeWeekends(reading, forecasts, periods, dates);
  noteBesideHistory(reading, calendar);
  return {
    table: { kind: 'forecast', forecasts },
    summary: summaryOf({ calendar, items }, collected, periods),
  };
}

function forecastPeriods(reading: Reading, { layout }: LineCollector, dates: LineDates): Periods {
  const kept = reading.known?.calendar;
  if (kept && dates.isNumbered && kept.firstNumber === undefined) {
    const firstDate = addPeriods(kept.first, kept.period, kept.periodCount);
    reading.ask(
      `${reading.place()} has no dates or no years, so it does not say when its first period starts.`,
      'firstDate',
      [
        {
          label: `On ${reading.format.date(firstDate)}, after the history`,
          mapping: { firstDate },
        },
      ],
    );
  }
  const days = sortedDistinct(dates.days.filter(Number.isFinite));
  const named = layout.periods ? undefined : periodOfColumns(layout.dates);
  const guess = reading.given.period ?? dates.unit ?? named ?? periodOfDays(reading, days);
  const period = reading.choose('period', guess);
  if (dates.unit) refuseSplitting(reading, dates.unit, period);
  const { grain, gaps } = spacingOf(days);
  if (period === 'week' && gaps.length > 2 && gaps[0] > 7 && new Set(gaps).size === 1) {
    reading.warn(
      `The dates are ${gaps[0]} days apart, and each figure counts for one week only. Split any that is for longer.`,
    );
  }
  // One or two dates are too few to show that their weeks start on another day than the history's.
  const hasOwnWeeks =
    (days.length > 2 || kept?.period !== 'week') && (days.length === 1 || grain !== 'day');
  return onCalendar(reading, dates, period, hasOwnWeeks ? period : 'day');
}

/** The history's period, unless the dates clearly show another. */
function periodOfDays(reading: Reading, days: number[]): Period {
  const kept = reading.known?.calendar;
  const { grain, coverage, gaps } = spacingOf(days);
  if (!kept) return days.length > 1 ? grain : 'week';
  const dates = days.map(dateOfDayNumber);
  if (kept.period !== 'day' && dates.every((date) => periodStart(kept, date) === date)) {
    return kept.period;
  }
  const isFirstOfMonth = (day: number): boolean => dateOfDayNumber(day).endsWith('-01');
  if (kept.period === 'week' && days.length === 1 && isFirstOfMonth(days[0])) {
    askWeekOrMonth(
      reading,
      `${reading.format.date(dates[0])} starts a month, and none of the history's weeks.`,
    );
  }
  if (isCoarser(kept.period, grain)) {
    const shortest = kept.period === 'week' ? 7 : 25;
    return gaps.some((gap) => gap < shortest) ? grain : kept.period;
  }
  const areMonthEdges = days.every((day) => isFirstOfMonth(day) || isFirstOfMonth(day + 1));
  const isClear = (days.length > 2 && coverage >= 0.8) || (grain === 'month' && areMonthEdges);
  return isClear ? grain : kept.period;
}

/** A forecast of Monday to Friday is the whole week's, so no share of the product's may be added to it. */
function closeWeekends(
  reading: Reading,
  forecasts: ForecastRow[],
  { calendar }: Periods,
  dates: LineDates,
): void {
  const kept = reading.known?.calendar;
  if (calendar.period !== 'day' || !kept || kept.period === 'day') return;
  if (!kept.weekdaysOnly && !showsWeekdaysOnly(dates.days.filter(Number.isFinite))) return;
  const FRIDAY = 4;
  for (const { first, quantities } of forecasts) {
    const toFriday = (FRIDAY + 7 - weekdayOf(dayNumber(first))) % 7;
    for (let at = toFriday; at < quantities.length; at += 7) {
      if (quantities[at] === null) continue;
      quantities[at + 1] ??= 0;
      quantities[at + 2] ??= 0;
    }
  }
  reading.note('There is no trade at weekends, so those after a Friday with a figure count as 0.');
}

function noteBesideHistory(reading: Reading, calendar: HistoryCalendar): void {
  const kept = reading.known?.calendar;
  if (!kept) return;
  if (calendar.period !== kept.period) {
    reading.note(
      `Each figure is for a ${calendar.period}, and counts in the plan's ${kept.period}s by its days.`,
      'period',
    );
  }
  if (dayOfPeriod(calendar, calendar.periodCount) <= dayOfPeriod(kept, kept.periodCount)) {
    reading.note(
      'The forecast ends within the history, so it changes no order after it. Check its dates.',
    );
  }
}
