import { addPeriods, dateOfDayNumber, type IsoDate, type Period } from '../../time/calendar.ts';
import { isEmptyValue, textOf } from '../cells/cell.ts';
import { readDates, type DateText } from '../dates/date-column.ts';
import { readDateLabel } from '../dates/date-label.ts';
import type { Moment } from '../dates/moment.ts';
import type { Column } from '../sheet/columns.ts';
import type { Reading } from '../sheet/reading.ts';
import type { NumberedRow } from './field-columns.ts';

/** The date that each text in these columns means. All of them share one order of day and month. */
export function datesIn(
  reading: Reading,
  records: NumberedRow[],
  columns: Column[],
): Map<string, IsoDate> {
  const periods = periodsOfTexts(
    reading,
    records,
    ({ row }) => columns.map(({ index }) => textOf(row[index])),
    reading.known?.calendar.period,
  );
  return new Map([...periods].map(([text, { first }]) => [text, first]));
}

/** The day, week or month that each of some texts of each row names. `hint` says what 2026-03 counts. */
export function periodsOfTexts(
  reading: Reading,
  records: NumberedRow[],
  textsOf: (record: NumberedRow) => string[],
  hint: Period | undefined,
): Map<string, { first: IsoDate; period: Period }> {
  const calendar = reading.known?.calendar;
  const periods = new Map<string, { first: IsoDate; period: Period }>();
  for (const { text, label, moment } of momentsOf(reading, records, textsOf, hint)) {
    if (moment) periods.set(text, { first: dateOfDayNumber(moment.day), period: moment.unit });
    // Beside a history of numbered periods, other files number them too.
    else if (label?.numbered && calendar?.firstNumber !== undefined) {
      const { first, period, firstNumber } = calendar;
      periods.set(text, {
        first: addPeriods(first, period, label.numbered.number - firstNumber),
        period,
      });
    }
  }
  return periods;
}

/** The same, where they name a day: a week or a month will not do. */
export function daysOfTexts(
  reading: Reading,
  records: NumberedRow[],
  textsOf: (record: NumberedRow) => string[],
): Map<string, IsoDate> {
  const days = new Map<string, IsoDate>();
  for (const { text, moment } of momentsOf(
    reading,
    records,
    textsOf,
    reading.known?.calendar.period,
  )) {
    if (moment?.unit === 'day') days.set(text, dateOfDayNumber(moment.day));
  }
  return days;
}

function momentsOf(
  reading: Reading,
  records: NumberedRow[],
  textsOf: (record: NumberedRow) => string[],
  period: Period | undefined,
): (DateText & { moment?: Moment })[] {
  const texts = new Map<string, DateText>();
  for (const record of records) {
    for (const text of textsOf(record)) {
      if (!texts.has(text) && !isEmptyValue(text)) {
        texts.set(text, { text, label: readDateLabel(text), row: record.rowNumber });
      }
    }
  }
  const distinct = [...texts.values()];
  const moments = readDates(reading, distinct, { period, isSeries: false });
  return distinct.map((date, at) => ({ ...date, moment: moments[at] }));
}

const PERIODS_AHEAD = /(?:transit|order|arriv|due|receipt|incoming|inbound).*\+\s*(\d{1,3})\W*$/i;

/** Columns such as "Due week +1", each with its date: +1 is the period after the history ends. */
export function columnsAhead(
  { known }: Reading,
  columns: Column[],
): { column: Column; dueDate: IsoDate }[] {
  if (!known) return [];
  const { first, period, periodCount } = known.calendar;
  return columns.flatMap((column) => {
    const ahead = PERIODS_AHEAD.exec(column.header)?.[1];
    return ahead
      ? [{ column, dueDate: addPeriods(first, period, periodCount - 1 + Number(ahead)) }]
      : [];
  });
}
