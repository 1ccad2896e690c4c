import type { Period } from '../../time/calendar.ts';
import { folded } from '../cells/cell.ts';
import type { DateOrder } from '../mapping.ts';
import { datePartOf, isWeekdayName, monthOfName, type DatePart } from './calendar-words.ts';
import { dayMoment, monthMoment, serialMoment, weekMoment, type Moment } from './moment.ts';

/** Ways to read a label's figures. `months` and `weeks` are the two meanings of 202405. */
export type DateStyle = DateOrder | 'months' | 'weeks';
type Readings = Partial<Record<DateStyle, Moment>>;

/** All that one label can mean. Only its whole column can say which is right. */
export interface DateLabel {
  /** Its one meaning, whatever the style. */
  certain?: Moment;
  readings?: Readings;
  /** Its place in a count of periods, as in "7", "week 7" and "July". */
  numbered?: { number: number; period?: Period };
  /** Its place in a fiscal year, as in "P7" and "FY24 P07". */
  fiscal?: { number: number; year?: number };
  /** Quarters are too long to plan by. */
  isQuarter?: boolean;
  /** Whether its year has only two digits, and so might be something else. */
  shortYear?: boolean;
  /** Its words that are no part of a date, such as "sales". */
  otherWords: string;
}

const TIME =
  /(?:^|[T\s,:_]+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?:\s*[ap]\.?m\.?)?(?:\s*(?:Z|UTC|GMT|[A-Z]{1,3}T)\b)?(?:\s*[+-]\d\d(?::?\d\d)?)?(?: \(.*\))?|T\d{6}Z?$/i;
const FILLER = /^(st|nd|rd|th|er|o|de|del|of|the|to|x|г|r|h|kl|klo|uhr)$/;
const FISCAL_PERIOD = /(?<!\p{L})(?:f?p|per|period[eo]?)[\W_]*0*([1-9]|1[0-3])(?!\d)/u;
const LONGEST_LABEL = 100;

/** The time of day and its zone are dropped, not applied: the date is the one written. */
export function withoutTime(text: string): string {
  return text.length > 10 && text.length <= LONGEST_LABEL ? text.replace(TIME, '') : text;
}

export function readDateLabel(text: string): DateLabel | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  // A program that holds 202405 as a float writes 202405.0, and a serial number's time as decimals.
  const plain = folded(withoutTime(text)).replace(/^(\d{5})[.,]\d+$|^(\d+)[.,]0$/, '$1$2');
  const tokens = plain.match(/\d+|\p{L}+/gu) ?? [];
  const figures = tokens.filter((token) => /^\d/.test(token));
  const words = tokens.filter((token) => !/^\d/.test(token) && !FILLER.test(token));
  const monthWord = figures.length < 3 ? words.findLast(monthOfName) : undefined;
  const parts = words.map(datePartOf);
  const part = parts.find((named) => named && named !== 'year');
  const otherWords = words
    .filter((word, index) => word !== monthWord && !parts[index] && !isWeekdayName(word))
    .join(' ');

  const meaning = monthWord
    ? withMonthName(monthOfName(monthWord) ?? 0, figures)
    : (ofFiscalPeriod(plain) ?? ofFigures(figures, part, plain));
  return meaning && { ...meaning, otherWords };
}

type Meaning = Omit<DateLabel, 'otherWords'>;

function certainly(moment: Moment | undefined, shortYear = false): Meaning | undefined {
  return moment && { certain: moment, shortYear };
}

function either(readings: Readings, shortYear = false): Meaning | undefined {
  return Object.values(readings).some(Boolean) ? { readings, shortYear } : undefined;
}

/** Two-digit years run from 1970 to 2069, as in POSIX. */
export function yearOf(figure: string): number {
  if (figure.length === 4) return Number(figure);
  if (figure.length !== 2) return NaN;
  return Number(figure) + (Number(figure) < 70 ? 2000 : 1900);
}

function withMonthName(month: number, figures: string[]): Meaning | undefined {
  const [first, second] = figures;
  if (figures.length === 0) return { numbered: { number: month, period: 'month' } };
  // A spreadsheet shows Jan-01 as 1-Jan.
  if (figures.length === 1) {
    return certainly(monthMoment(yearOf(first.padStart(2, '0')), month), first.length < 4);
  }
  const yearLast = dayMoment(yearOf(second), month, Number(first));
  const yearFirst = dayMoment(yearOf(first), month, Number(second));
  if (second.length === 4) return certainly(yearLast);
  if (first.length === 4) return certainly(yearFirst);
  return either({ dmy: yearLast, mdy: yearLast, ymd: yearFirst }, true);
}

function ofFiscalPeriod(text: string): Meaning | undefined {
  const number = Number(FISCAL_PERIOD.exec(text)?.[1]);
  if (!number) return undefined;
  const others = text.replace(FISCAL_PERIOD, ' ').match(/\d+/g);
  if (!others) return { numbered: { number }, fiscal: { number } };
  const year = others.length === 1 ? yearOf(others[0]) : NaN;
  const meaning = ofYearAndNumber(year, number);
  return meaning && { ...meaning, fiscal: { number, year } };
}

function ofFigures(
  figures: string[],
  part: DatePart | undefined,
  text: string,
): Meaning | undefined {
  if (part === 'quarter') return figures.length <= 2 ? { isQuarter: true } : undefined;
  switch (figures.length) {
    case 1:
      return /^[-(]/.test(text) ? undefined : ofOneFigure(figures[0], part);
    case 2:
      return ofTwoFigures(figures, part, text);
    case 3:
      return /\dw\d|\d-w\d/.test(text) ? ofWeekDate(figures) : ofThreeFigures(figures);
    default: {
      // A range of dates stands for its first day, and a time may be written 14.30.00.
      const rest = figures.slice(3);
      const isRange = rest.length === 3 && ofThreeFigures(rest);
      const isTime = /\s\d\d?([.h]\d\d){0,2}$/.test(text);
      if (rest.length > 0 && (isRange || isTime)) return ofThreeFigures(figures);
      // "Week 1 (01/01/2024)"
      return part === 'week' && figures.length === 4 ? ofThreeFigures(figures.slice(1)) : undefined;
    }
  }
}

function ofOneFigure(figure: string, part: DatePart | undefined): Meaning | undefined {
  const cut = (...ends: number[]): string[] =>
    [0, ...ends].map((start, index) => figure.slice(start, ends[index]));
  switch (figure.length) {
    case 5:
      return certainly(serialMoment(Number(figure)));
    case 6: {
      const [year, number] = /^(19|20)/.test(figure) ? cut(4) : cut(2).reverse();
      const asPeriod = ofYearAndNumber(yearOf(year), Number(number), part);
      if (part === 'week' || part === 'month') return asPeriod;
      return either({ ...ofThreeFigures(cut(2, 4))?.readings, ...asPeriod?.readings });
    }
    case 7:
      return ofThreeFigures(cut(1, 3));
    case 8:
      return ofThreeFigures(cut(4, 6)) ?? ofThreeFigures(cut(2, 4));
    case 14:
      return ofThreeFigures(cut(4, 6, 8));
    default: {
      if (figure.length > 4) return undefined;
      const period = part === 'day' || part === 'week' || part === 'month' ? part : undefined;
      return { numbered: { number: Number(figure), period } };
    }
  }
}

function ofTwoFigures(
  [first, second]: string[],
  part: DatePart | undefined,
  text: string,
): Meaning | undefined {
  if (first.length === 4 && second.length <= 3) {
    return ofYearAndNumber(yearOf(first), Number(second), part);
  }
  if (second.length === 4 && first.length <= 3) {
    return ofYearAndNumber(yearOf(second), Number(first), part);
  }
  // 24W05 puts the year first, and W05/24 last.
  if (part === 'week' || part === 'month') {
    const [year, number] = /^\D*\d+\W*\p{L}/u.test(text) ? [first, second] : [second, first];
    return ofYearAndNumber(yearOf(year), Number(number), part);
  }
  const yearLast = monthMoment(yearOf(second), Number(first));
  const yearFirst = monthMoment(yearOf(first), Number(second));
  return either({ dmy: yearLast, mdy: yearLast, ymd: yearFirst }, true);
}

function ofYearAndNumber(year: number, number: number, part?: DatePart): Meaning | undefined {
  if (part === 'month') return certainly(monthMoment(year, number));
  if (part === 'week') return certainly(weekMoment(year, number));
  return either({ months: monthMoment(year, number), weeks: weekMoment(year, number) });
}

/** 2024-W05-3 */
function ofWeekDate([year, week, weekday]: string[]): Meaning | undefined {
  const monday = weekMoment(yearOf(year), Number(week));
  if (!monday || !/^[1-7]$/.test(weekday)) return undefined;
  return { certain: { unit: 'day', day: monday.day + Number(weekday) - 1 } };
}

function ofThreeFigures([first, second, third]: string[]): Meaning | undefined {
  const ymd = dayMoment(yearOf(first), Number(second), Number(third));
  if (first.length === 4) return certainly(ymd);
  const dmy = dayMoment(yearOf(third), Number(second), Number(first));
  const mdy = dayMoment(yearOf(third), Number(first), Number(second));
  return either({ dmy, mdy, ymd }, third.length < 4);
}

/** Whether the label is on the calendar, rather than a mere number. */
export function isCalendarLabel(label: DateLabel | undefined): boolean {
  return Boolean(label?.certain ?? label?.readings);
}
