import { addPeriods, dayNumber, type IsoDate, type Period } from '../../time/calendar.ts';
import type { Reading } from '../sheet/reading.ts';
import type { LineCollector } from './line-collector.ts';

/** Period 1 of a file that only numbers its periods: a Monday, and the first of a month. */
export const STAND_IN_START = '2001-01-01';

/** Periods that are counted rather than dated. */
export interface Count {
  /** For each of the register's dates: its place in the count, or NaN. */
  numbers: number[];
  unit: Period;
  /** When the earliest begins, if the labels suggest it. */
  firstDate?: IsoDate;
}

export function refuseLongPeriods(reading: Reading, periods: string): never {
  return reading.ask(
    `${reading.place()} gives demand by ${periods}, and orders are planned by day, week or month. ` +
      'Export it again by one of those.',
  );
}

/** For labels such as "7", "week 7" and "July". `named` is what their header says that they count. */
export function plainCount(
  reading: Reading,
  collected: LineCollector,
  named: Period | undefined,
): Count {
  const { given, known } = reading;
  const { dates } = collected.dates;
  const numbers = periodNumbers(collected);
  const own = dates.find(({ label }) => label?.numbered?.period)?.label?.numbered?.period ?? named;
  if (!own && numbers.filter(Number.isFinite).every((number) => number >= 1900 && number < 2200)) {
    refuseLongPeriods(reading, 'years');
  }
  const unit = own ?? given.period ?? known?.calendar.period ?? 'week';
  if (!own && !given.period) {
    reading.note(`Nothing says how long a period is, so each is taken to be a ${unit}.`, 'period');
  }
  return { numbers, unit };
}

/** Puts a count on the calendar: from its first date, or else on stand-in dates. */
export function countedDays(
  reading: Reading,
  { numbers, unit, ...count }: Count,
): { days: number[]; unit: Period } {
  const firstDate = reading.given.firstDate ?? count.firstDate;
  if (firstDate) reading.choose('firstDate', firstDate);
  else {
    reading.note(
      "The periods are numbered, with no calendar, so the plan's dates are stand-ins.",
      'firstDate',
    );
  }
  const first = numbers.filter(Number.isFinite).reduce((least, number) => Math.min(least, number));
  const [start, startNumber] = firstDate ? [firstDate, first] : [STAND_IN_START, 1];
  const dayOf = (number: number): number =>
    dayNumber(addPeriods(start, unit, number - startNumber));
  return { days: numbers.map((number) => (Number.isNaN(number) ? NaN : dayOf(number))), unit };
}

function periodNumbers({ dates: { dates }, lines }: LineCollector): number[] {
  const numbers = dates.map(({ label }) => label?.numbered?.number ?? NaN);
  // M-3, M-2, M-1 count back from today.
  const countsBack =
    dates.length > 1 &&
    dates.every(
      ({ text }, at) =>
        numbers[at] === numbers[0] - at && (numbers[at] === 0 || /- ?\d/.test(text)),
    );
  if (countsBack) return numbers.map((_, at) => at + 1);
  const run = continued(numbers) ?? continued(numbers.toReversed())?.reverse();
  if (!run || run.every((number, at) => Object.is(number, numbers[at]))) return numbers;

  // Week 1 also first appears after week 52 where the file's first item was launched late.
  let votesForRun = 0;
  lines.forEachStep((from, to) => {
    const isNext = (count: number[]): number => Number(Math.abs(count[to] - count[from]) === 1);
    votesForRun += isNext(run) - isNext(numbers);
  });
  return votesForRun >= 0 ? run : numbers;
}

/** A plant that shuts over the new year leaves out a few weeks. */
const LONGEST_STEP = 3;

/** November, December, January count on as 11, 12, 13. Undefined where they are no such run. */
function continued(numbers: number[]): number[] | undefined {
  const largest = numbers.reduce((most, number) => (number > most ? number : most), 0);
  const isOfWeeks = largest > 13;
  const run: number[] = [];
  let [last, yearsBefore] = [NaN, 0];
  for (const number of numbers) {
    const yearLength = number < last ? Math.max(last, isOfWeeks ? 52 : 12) : 0;
    const step = number + yearLength - last;
    if (step < 1 || step > (isOfWeeks ? LONGEST_STEP : 1) || yearLength > 53) return undefined;
    yearsBefore += yearLength;
    if (!Number.isNaN(number)) last = number;
    run.push(number + yearsBefore);
  }
  return run;
}
