import { weekdayOf, dateOfDayNumber } from '../../time/calendar.ts';
import { weekMoment } from '../dates/moment.ts';
import type { Reading } from '../sheet/reading.ts';
import { listed } from '../sheet/row-tally.ts';
import { dayOfPeriod, isCoarser, type Periods } from './history-calendar.ts';
import type { LineDates } from './line-dates.ts';

/** A first or last period that lacks more than this share of its trading days would mislead the fit. */
const MOST_MISSING = 0.1;
/** A shorter file keeps its partial periods, unless it may be adding to a history. */
const FEWEST_PERIODS_TO_TRIM = 5;

/** The calendar's indexes of the periods whose demand is unknown for every item. */
export function unknownPeriods(reading: Reading, periods: Periods, dates: LineDates): number[] {
  const { calendar, periodOfDate } = periods;
  const nameOf = (index: number): string =>
    reading.format.date(dateOfDayNumber(dayOfPeriod(calendar, index)));
  const filled = new Set(periodOfDate);
  const empty = Array.from({ length: calendar.periodCount }, (_, index) => index).filter(
    (index) => !filled.has(index),
  );
  // A file that counts 52 weeks to every year has no figure for the calendar's week 53.
  const leapWeeks = empty.filter(
    (index) => dates.unit === 'week' && !dates.isNumbered && isWeek53(dayOfPeriod(calendar, index)),
  );
  const absent = empty.filter((index) => !leapWeeks.includes(index));
  if (absent.length > 0 && calendar.period !== 'day' && !dates.isNumbered) {
    const firstDays = listed(absent.slice(0, 5).map(nameOf), absent.length);
    reading.note(
      `No item has a figure in ${reading.count(absent.length, calendar.period)}, from ${firstDays}. Check that the export is whole.`,
      'gaps',
    );
  }

  const partial = partialPeriods(periods, dates);
  if (partial.length === 0) return leapWeeks;
  const isLongEnough = calendar.periodCount >= FEWEST_PERIODS_TO_TRIM || !!reading.known;
  const omits = reading.choose('partialPeriods', isLongEnough ? 'omit' : 'keep') === 'omit';
  const names = partial.map(
    (index) => `the ${index === 0 ? 'first' : 'last'} ${calendar.period} (from ${nameOf(index)})`,
  );
  reading.note(
    `The file covers only part of ${listed(names)}. That demand counts in the totals${omits ? ', but not in the fit' : ' and in the fit'}.`,
    'partialPeriods',
  );
  return omits ? [...leapWeeks, ...partial] : leapWeeks;
}

function isWeek53(monday: number): boolean {
  const yearOfThursday = Number(dateOfDayNumber(monday + 3).slice(0, 4));
  return weekMoment(yearOfThursday, 53)?.day === monday;
}

/** A week that ends on Friday is whole for a firm that never sells at weekends. */
function partialPeriods(
  { calendar, grain, firstDay, lastDay }: Periods,
  dates: LineDates,
): number[] {
  if (!isCoarser(calendar.period, grain)) return [];
  const trade = [0, 0, 0, 0, 0, 0, 0];
  dates.days.forEach((day, at) => {
    if (!Number.isNaN(day)) trade[weekdayOf(day)] += dates.lineCounts[at];
  });
  return [...new Set([0, calendar.periodCount - 1])].filter((index) => {
    let [all, missing] = [0, 0];
    for (let day = dayOfPeriod(calendar, index); day < dayOfPeriod(calendar, index + 1); day++) {
      all += trade[weekdayOf(day)];
      if (day < firstDay || day > lastDay) missing += trade[weekdayOf(day)];
    }
    return missing > MOST_MISSING * all;
  });
}
