import type { Period } from '../../time/calendar.ts';
import { folded } from '../cells/cell.ts';
import { monthOfName, type DatePart } from '../dates/calendar-words.ts';
import { isCalendarLabel, readDateLabel, yearOf, type DateLabel } from '../dates/date-label.ts';
import { distinctCount, topRanked, type Column } from '../sheet/columns.ts';
import { DATE_NAMES, ITEM_NAMES, QUANTITY_NAMES, datePartOfHeader } from '../sheet/header-names.ts';

const YEAR = /^(FY ?)?(19|20)\d\d([.,]0)?$/;
const MARKS: Partial<Record<DatePart, string>> = { quarter: 'Q', month: 'M', week: 'W' };
const PART_ORDER = ['year', 'quarter', 'month', 'week', undefined, 'day'];

function shareOf(column: Column, test: (text: string) => boolean): number {
  const { examples } = column;
  return examples.filter(test).length / (examples.length || 1);
}

function labelShare(column: Column, test: (label: DateLabel | undefined) => boolean): number {
  return shareOf(column, (text) => test(readDateLabel(text)));
}

function namedPart(column: Column): DatePart | undefined {
  return column.wordings.map(datePartOfHeader).find(Boolean);
}

export function isNamedAsDate(column: Column): boolean {
  return column.rank(DATE_NAMES) > 0 || namedPart(column) !== undefined;
}

/** By its header, or else by its cells. */
export function datePartOfColumn(column: Column): DatePart | undefined {
  if (shareOf(column, (text) => !!monthOfName(folded(text).replace(/\.$/, ''))) > 0.8) {
    return 'month';
  }
  const isOther = column.rank(QUANTITY_NAMES) > 0 || column.rank(ITEM_NAMES) > 0;
  const holdsYears = !isOther && shareOf(column, (text) => YEAR.test(text)) > 0.9;
  return namedPart(column) ?? (holdsYears ? 'year' : undefined);
}

/** Whether each cell is a whole date. Without the header's word for it, 45000 is a mere number. */
function holdsDates(column: Column): boolean {
  if (column.shareOf('date') >= 0.5) return true;
  if (column.rank(ITEM_NAMES) > 1 || column.rank(QUANTITY_NAMES) > 1) return false;
  if (isNamedAsDate(column)) return labelShare(column, isCalendarLabel) >= 0.5;
  return (
    shareOf(column, (text) => /^(19|20)\d{4}(\d\d)?$/.test(text) && !!readDateLabel(text)) > 0.95
  );
}

/** All columns of whole dates, the likeliest first. */
export function calendarColumns(columns: Column[]): Column[] {
  const isLoose = (column: Column): boolean => namedPart(column) !== undefined;
  const rank = (column: Column): number => column.rank(DATE_NAMES) || (isLoose(column) ? 2 : 0);
  return columns.filter(holdsDates).sort((a, b) => rank(b) - rank(a));
}

/** The columns that date each row: a whole date, a year with its month or week, or a count. */
export function guessDateColumns(columns: Column[]): Column[] {
  const [whole] = calendarColumns(columns);
  if (whole && (whole.rank(DATE_NAMES) > 0 || distinctCount([whole]) > 1)) return [whole];

  const others = columns.filter((column) => column !== whole);
  const { year, quarter, month, week, day, period } = partColumns(others);
  if (year && month && holdsCounts(day)) return [year, month, day];
  const unnamed = others.find((column) => column.index - 1 === year?.index && column.header === '');
  const withinYear = [week, month, period, unnamed].find(holdsCounts) ?? quarter;
  if (year && withinYear) return [year, withinYear];

  // Keep a column named as the date even if it holds no dates, so that its rows get errors.
  const [named] = topRanked(columns, (column) => column.rank(DATE_NAMES));
  const counted = [day, week, month, period].find(holdsCounts);
  const single =
    [whole, counted, named, week, month, quarter, year].find(Boolean) ??
    columns.find(namesItsPeriods);
  return single ? [single] : [];
}

function partColumns(columns: Column[]): Partial<Record<DatePart | 'period', Column>> {
  const [year, quarter, month, week, day] = (
    ['year', 'quarter', 'month', 'week', 'day'] as const
  ).map((part) => columns.find((column) => datePartOfColumn(column) === part));
  const counts = columns.filter((column) => column !== year && holdsCounts(column));
  const [period] = topRanked(counts, (column) => column.rank(DATE_NAMES));
  // Weeks that start again in each month have no place in the year.
  const isWeekOfMonth = month && week && distinctCount([month, week]) > 1.5 * distinctCount([week]);
  return {
    year,
    quarter,
    month,
    week: isWeekOfMonth && distinctCount([week]) <= 6 ? undefined : week,
    day,
    period,
  };
}

function holdsCounts(column: Column | undefined): column is Column {
  return column !== undefined && labelShare(column, (label) => !!label?.numbered) >= 0.5;
}

/** "week 1", "week 2" or "Q1 2024", under a header that says nothing. */
function namesItsPeriods(column: Column): boolean {
  const isPeriod = (label: DateLabel | undefined): boolean =>
    Boolean(label?.numbered?.period ?? label?.isQuarter) && !label?.otherWords;
  return column.rank(ITEM_NAMES) === 0 && labelShare(column, isPeriod) > 0.9;
}

/** What the date columns' headers say that their numbers count. */
export function periodOfColumns(columns: Column[]): Period | undefined {
  const parts = columns.map(datePartOfColumn);
  return (['day', 'week', 'month'] as const).find((period) => parts.includes(period));
}

/** Writes a row's date cells as one label, such as "2024 W5". */
export function labelWriter(columns: Column[]): (cells: string[]) => string {
  const parts = columns.map(datePartOfColumn);
  if (parts.length === 1 && parts[0] !== 'quarter') return ([cell]) => cell;

  const marks = parts.map((part, at) =>
    part ? (MARKS[part] ?? '') : columns[at].matches(/period/) ? 'P' : '',
  );
  const places = [...parts.keys()].sort(
    (a, b) => PART_ORDER.indexOf(parts[a]) - PART_ORDER.indexOf(parts[b]),
  );
  return (cells) => {
    if (cells.includes('')) return '';
    const written = places.map((at) => {
      const [part, cell] = [parts[at], cells[at].replace(/[.,]0$/, '')];
      if (part === 'year') return /^\d\d$/.test(cell) ? String(yearOf(cell)) : cell;
      return cells.length < 3 && /^\d{1,2}$/.test(cell) ? `${marks[at]}${cell}` : cell;
    });
    return written.join(' ');
  };
}
