import { dateOfDayNumber, type Period } from '../../time/calendar.ts';
import { quoted } from '../cells/cell.ts';
import { DATE_ORDERS, type DateOrder } from '../mapping.ts';
import type { Reading } from '../sheet/reading.ts';
import type { DateLabel, DateStyle } from './date-label.ts';
import { momentOf, plausibleStyles } from './date-style.ts';
import { DAYS_FROM_1900_TO_1904, type Moment } from './moment.ts';

/** One of the distinct ways in which a file's dates are written. */
export interface DateText {
  text: string;
  label: DateLabel | undefined;
  /** Where it first stands. */
  row: number;
}

export const DATE_ORDER_LABELS: Record<DateOrder, string> = {
  dmy: 'Day first',
  mdy: 'Month first',
  ymd: 'Year first',
};

const DOTTED = /^\d\d?\. ?\d\d?\. ?\d\d/;

function isOrder(style: DateStyle): style is DateOrder {
  return DATE_ORDERS.some((order) => order === style);
}

/** Each text's moment, in the date style that fits the whole column. Asks if two styles fit. */
export function readDates(
  reading: Reading,
  dates: DateText[],
  hints: { period?: Period; isSeries: boolean },
): (Moment | undefined)[] {
  const labels = dates.flatMap(({ label }) => label ?? []);
  const { styles, bySpacing } = plausibleStyles(labels, {
    ...hints,
    order: reading.given.dateOrder,
  });
  const [style] = styles;
  // No country that writes dates with dots puts the month first.
  const isDotted = dates.every(({ text, label }) => !label?.readings || DOTTED.test(text));
  const byDots = isDotted && styles.join() === 'dmy,mdy';
  if (styles.length > 1 && !byDots) askForOrder(reading, dates, styles.filter(isOrder));

  const example = dates.find(({ label }) => label?.readings?.[style]);
  if (example && isOrder(style)) reading.made.dateOrder = style;
  if (example && (bySpacing || byDots) && isOrder(style)) {
    reading.note(
      `Dates such as ${quoted(example.text)} are read ${DATE_ORDER_LABELS[style].toLowerCase()}, ` +
        (byDots ? 'as is usual with dots.' : 'because only that spaces them evenly.'),
      'dateOrder',
    );
  }
  if (example && !isOrder(style) && !hints.period && labels.length <= 13) {
    const other = style === 'months' ? 'weeks' : 'months';
    reading.note(
      `Labels such as ${quoted(example.text)} are read as ${style}, not ${other}.`,
      'period',
    );
  }
  return dates.map(({ text, label }) => {
    const moment = momentOf(label, style);
    const isSerial = reading.sheet.countsFrom1904 && /^\d{5}(\.\d+)?$/.test(text);
    return moment && isSerial ? { ...moment, day: moment.day + DAYS_FROM_1900_TO_1904 } : moment;
  });
}

function askForOrder(reading: Reading, dates: DateText[], orders: DateOrder[]): never {
  const daysOf = ({ label }: DateText): (number | undefined)[] =>
    orders.map((order) => momentOf(label, order)?.day);
  const isTelling = (date: DateText): boolean => new Set(daysOf(date)).size > 1;
  const example = dates.find((date) => isTelling(date) && !daysOf(date).includes(undefined));
  const shown = example ?? dates.find(isTelling) ?? dates[0];
  const meanings = daysOf(shown).map((day) =>
    day === undefined ? 'no date' : reading.format.date(dateOfDayNumber(day)),
  );
  return reading.ask(
    `${reading.place(shown.row)}: ${quoted(shown.text)} may be ${meanings.join(' or ')}, ` +
      'and the other dates do not settle which.',
    'dateOrder',
    orders.map((dateOrder, index) => ({
      label: `${DATE_ORDER_LABELS[dateOrder]}: ${meanings[index]}`,
      mapping: { dateOrder },
    })),
  );
}
