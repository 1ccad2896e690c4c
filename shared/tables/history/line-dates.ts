import { addPeriods, dayNumber, type Period } from '../../planning/calendar.ts';
import { quoted } from '../cells/cell.ts';
import { readDates, type DateText } from '../dates/date-column.ts';
import { isCalendarLabel } from '../dates/date-label.ts';
import { sortedDistinct, spacingOf } from '../dates/spacing.ts';
import { containing } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { periodOfColumns } from './date-columns.ts';
import { NOT_A_DATE } from './left-out.ts';
import type { LineCollector } from './line-collector.ts';

/** Period 1 of a file that only numbers its periods: a Monday, and the first of a month. */
export const STAND_IN_START = '2001-01-01';

export interface LineDates {
  /** For each of the register's dates: its day, or NaN where it is unreadable or has no line. */
  days: number[];
  lineCounts: number[];
  /** The period that the labels themselves name, as "Jan 2025" does. */
  unit?: Period;
  /** Whether the days are stand-ins. */
  isNumbered: boolean;
  /** Whether each date is the last day of its week. */
  endsWeek: boolean;
}

const WEEK_ENDING = containing('week ?end(?:ing)?(?: date)?|w e|we|wk end(?:ing)?');
/** Dates cut off from the rest by this many days are slips or placeholders, such as 1900-01-01. */
const STRAY_DISTANCE = 2 * 365;

/** Puts the lines on the calendar, and then reports every row that is left out. */
export function dateLines(reading: Reading, collected: LineCollector): LineDates {
  const { lines, layout } = collected;
  const { dates } = collected.dates;
  const lineCounts = dates.map(() => 0);
  for (let line = 0; line < lines.count; line++) lineCounts[lines.date(line)]++;
  const share = (test: (date: DateText) => unknown): number =>
    dates.reduce((sum, date, at) => sum + (test(date) ? lineCounts[at] : 0), 0) / lines.count;
  if (share(({ label }) => label?.isQuarter) > 0.5) refuseLongPeriods(reading, 'quarters');

  const named = layout.periods ? undefined : periodOfColumns(layout.dates);
  const isNumbered =
    share(({ label }) => isCalendarLabel(label)) < share(({ label }) => label?.numbered);
  const { days, unit } = isNumbered
    ? numberedDays(reading, dates, named)
    : calendarDays(reading, dates, named);
  const isStray = isNumbered ? () => false : strayTest(days, lineCounts);
  for (let line = 0; line < lines.count; line++) {
    const date = lines.date(line);
    if (Number.isNaN(days[date])) collected.refuseDate(lines.row(line), date, NOT_A_DATE);
    else if (isStray(days[date])) {
      collected.refuseDate(
        lines.row(line),
        date,
        'lies years from all other dates. Check its year.',
      );
    }
  }
  collected.leftOut.report(reading, collected.rowCount);
  if (!days.some((day, at) => lineCounts[at] > 0 && !Number.isNaN(day))) {
    reading.ask(
      `${reading.place()} has no line with an item, a date and a figure. Check the file and its columns.`,
    );
  }
  const dateColumns = layout.periods ? layout.figures.slice(0, 1) : layout.dates;
  return {
    days: days.map((day, at) => (lineCounts[at] > 0 && !isStray(day) ? day : NaN)),
    lineCounts,
    unit,
    isNumbered: isNumbered && !reading.given.firstDate,
    endsWeek: dateColumns.some((column) => column.matches(WEEK_ENDING)),
  };
}

export function refuseLongPeriods(reading: Reading, periods: string): never {
  return reading.ask(
    `${reading.place()} gives demand by ${periods}, and orders are planned by day, week or month. ` +
      'Export it again by one of those.',
  );
}

type Days = Pick<LineDates, 'days' | 'unit'>;

function calendarDays(reading: Reading, dates: DateText[], named: Period | undefined): Days {
  const period = named ?? reading.given.period ?? reading.known?.calendar.period;
  const moments = readDates(reading, dates, { period, isSeries: true });
  const read = moments.filter((moment) => moment !== undefined);
  const unit = (['week', 'month'] as const).find(
    (each) => 2 * read.filter((moment) => moment.unit === each).length > read.length,
  );
  const days = moments.map((moment) => moment?.day ?? NaN);

  // "Jan 08" and "Jan 15" are days of one year rather than the Januaries of two.
  const short = dates.find(({ label }) => label?.shortYear);
  const months = sortedDistinct(read.map(({ day }) => day));
  if (short && unit === 'month' && months.length > 2 && spacingOf(months).coverage < 0.5) {
    reading.ask(
      `${reading.place(short.row)}: ${quoted(short.text)} has no year. Write the dates with their years.`,
    );
  }
  return { days, unit };
}

function numberedDays(reading: Reading, dates: DateText[], named: Period | undefined): Days {
  const { given, known } = reading;
  const numbers = periodNumbers(dates);
  const present = numbers.filter(Number.isFinite);
  const own = dates.find(({ label }) => label?.numbered?.period)?.label?.numbered?.period ?? named;
  if (!own && present.every((number) => number >= 1900 && number < 2200)) {
    refuseLongPeriods(reading, 'years');
  }

  const unit = own ?? given.period ?? known?.calendar.period ?? 'week';
  const first = present.reduce((least, number) => Math.min(least, number));
  if (given.firstDate) reading.choose('firstDate', given.firstDate);
  else {
    const taken = own || given.period ? '' : ` Each is taken to be a ${unit}.`;
    reading.note(
      `The periods are numbered, with no calendar, so the plan's dates are stand-ins.${taken}`,
      'firstDate',
    );
  }
  const [start, startNumber] = given.firstDate ? [given.firstDate, first] : [STAND_IN_START, 1];
  const dayOf = (number: number): number =>
    dayNumber(addPeriods(start, unit, number - startNumber));
  return { days: numbers.map((number) => (Number.isNaN(number) ? NaN : dayOf(number))), unit };
}

function periodNumbers(dates: DateText[]): number[] {
  const numbers = dates.map(({ label }) => label?.numbered?.number ?? NaN);
  // M-3, M-2, M-1 count back from today.
  const countsBack =
    dates.length > 1 &&
    dates.every(
      ({ text }, at) =>
        numbers[at] === numbers[0] - at && (numbers[at] === 0 || /- ?\d/.test(text)),
    );
  return countsBack ? numbers.map((_, at) => at + 1) : continued(numbers);
}

/** November, December, January count on as 11, 12, 13. */
function continued(numbers: number[]): number[] {
  const present = numbers.filter(Number.isFinite);
  const wraps = (from: number, to: number): boolean => to === 1 && [12, 52, 53].includes(from);
  const isRun = present.every(
    (number, at) => at === 0 || number === present[at - 1] + 1 || wraps(present[at - 1], number),
  );
  let next = present[0];
  return isRun ? numbers.map((number) => (Number.isNaN(number) ? NaN : next++)) : numbers;
}

function strayTest(days: number[], lineCounts: number[]): (day: number) => boolean {
  const dated = days
    .map((day, at) => ({ day, count: lineCounts[at] }))
    .filter(({ day, count }) => count > 0 && !Number.isNaN(day))
    .sort((a, b) => a.day - b.day);
  const groups: { first: number; last: number; count: number }[] = [];
  for (const { day, count } of dated) {
    const group = groups.at(-1);
    if (group && day - group.last < STRAY_DISTANCE) {
      Object.assign(group, { last: day, count: group.count + count });
    } else groups.push({ first: day, last: day, count });
  }
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const main = groups.find(
    ({ count }) => count >= Math.max(0.8 * total, Math.min(total - 2, 0.98 * total)),
  );
  return (day) => main !== undefined && (day < main.first || day > main.last);
}
