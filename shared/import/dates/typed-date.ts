import { dateOfDayNumber, type IsoDate } from '../../time/calendar.ts';
import { textOf } from '../cells/cell.ts';
import { DATE_ORDERS, type DateOrder } from '../mapping.ts';
import { readDateLabel } from './date-label.ts';
import { momentOf } from './date-style.ts';

function dateOrderOf(locale: string): DateOrder {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
  const first = parts.find(({ type }) => type !== 'literal')?.type;
  return first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy';
}

/** One date as the planner types it. Their locale decides 03/04/2026. */
export function parseTypedDate(text: string, locale: string): IsoDate | undefined {
  const label = readDateLabel(textOf(text));
  const moment = [dateOrderOf(locale), ...DATE_ORDERS]
    .map((order) => momentOf(label, order))
    .find((reading) => reading && reading.unit !== 'month');
  return moment && label?.otherWords === '' ? dateOfDayNumber(moment.day) : undefined;
}
