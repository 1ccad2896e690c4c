import type { Period } from '../../time/calendar.ts';
import { quoted } from '../cells/cell.ts';
import { readDates, type DateText } from '../dates/date-column.ts';
import { isCalendarLabel } from '../dates/date-label.ts';
import { sortedDistinct, spacingOf } from '../dates/spacing.ts';
import { containing } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { periodOfColumns } from './date-columns.ts';
import { fiscalCount } from './fiscal-periods.ts';
import { NOT_A_DATE, refuseNoLines } from './left-out.ts';
import type { LineCollector } from './line-collector.ts';
import { countedDays, plainCount, refuseLongPeriods } from './numbered-periods.ts';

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
/** Dates cut off from the rest by this many days are typing errors or placeholders, such as 1900-01-01. */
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
  const count =
    fiscalCount(reading, collected) ??
    (isNumbered ? plainCount(reading, collected, named) : undefined);
  const { days, unit } = count
    ? countedDays(reading, count)
    : calendarDays(reading, collected, named);
  const isStray = isNumbered ? () => false : strayTest(days, lineCounts);
  const isMonthAmongWeeks = unit === 'month' ? () => false : wholeMonthTest(dates, days);
  const faults = days.map((day, at) => {
    if (Number.isNaN(day)) return NOT_A_DATE;
    if (isStray(day)) return 'lies years from all other dates. Check its year.';
    if (isMonthAmongWeeks(dates[at])) {
      return 'is a whole month among days or weeks, and may be their total. Take it out.';
    }
    return undefined;
  });
  for (let line = 0; line < lines.count; line++) {
    const fault = faults[lines.date(line)];
    if (fault) collected.refuseDate(lines.row(line), lines.date(line), fault);
  }
  collected.leftOut.report(reading, collected.rowCount);
  if (!lineCounts.some((lineCount, at) => lineCount > 0 && !faults[at])) refuseNoLines(reading);
  const dateColumns = layout.periods ? layout.figures.slice(0, 1) : layout.dates;
  return {
    days: days.map((day, at) => (lineCounts[at] > 0 && !faults[at] ? day : NaN)),
    lineCounts,
    unit,
    isNumbered: count !== undefined && !reading.made.firstDate,
    endsWeek: dateColumns.some((column) => column.matches(WEEK_ENDING)),
  };
}

type Days = Pick<LineDates, 'days' | 'unit'>;

function calendarDays(reading: Reading, collected: LineCollector, named: Period | undefined): Days {
  const { dates } = collected.dates;
  const stated = named ?? reading.given.period;
  const kept = reading.known?.calendar.period;
  // A forecast for a weekly plan is often by month, so its 2026-03 is March. Its 202603 may be either.
  const isForecast = collected.kind === 'forecast';
  const mayBeEither = ({ text, label }: DateText): unknown =>
    /^\d{6}$/.test(text) && label?.readings?.months;
  if (isForecast && !stated && kept === 'week' && dates.length > 0 && dates.every(mayBeEither)) {
    askWeekOrMonth(reading, `${quoted(dates[0].text)} may be a month or a week.`);
  }
  const period = stated ?? (isForecast ? undefined : kept);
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

export function askWeekOrMonth(reading: Reading, cause: string): never {
  const answers = (['month', 'week'] as const).map((period) => ({
    label: `Each figure is for a ${period}`,
    mapping: { period },
  }));
  return reading.ask(`${reading.place()}: ${cause}`, 'period', answers);
}

function wholeMonthTest(dates: DateText[], days: number[]): (date: DateText) => boolean {
  const isMonth = ({ label }: DateText): boolean => label?.certain?.unit === 'month';
  const others = days.filter((day, at) => Number.isFinite(day) && !isMonth(dates[at]));
  const areShorter = others.length > 1 && spacingOf(sortedDistinct(others)).grain !== 'month';
  return (date) => areShorter && isMonth(date);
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
