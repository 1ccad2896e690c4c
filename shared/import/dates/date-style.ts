import type { Period } from '../../time/calendar.ts';
import { DATE_ORDERS, type DateOrder } from '../mapping.ts';
import type { DateLabel, DateStyle } from './date-label.ts';
import type { Moment } from './moment.ts';
import { sortedDistinct, spacingOf } from './spacing.ts';

export interface StyleHints {
  order?: DateOrder;
  /** What the header or the planner says that 202405 counts. */
  period?: Period;
  /** Whether the dates are a history's, in which even spacing is evidence. */
  isSeries: boolean;
}

export interface StyleVerdict {
  /** The first is the best. Several are equally plausible, and give different dates. */
  styles: DateStyle[];
  /** Whether only the spacing of the dates ruled another style out. */
  bySpacing: boolean;
}

export function momentOf(label: DateLabel | undefined, style: DateStyle): Moment | undefined {
  return label?.certain ?? label?.readings?.[style];
}

/** Judges a whole column's distinct labels together. */
export function plausibleStyles(labels: DateLabel[], hints: StyleHints): StyleVerdict {
  const periodStyles: DateStyle[] =
    hints.period === 'week' ? ['weeks', 'months'] : ['months', 'weeks'];
  const orders = hints.order ? [hints.order] : DATE_ORDERS;
  const open = labels.filter((label) => label.readings);
  const readCount = (style: DateStyle): number =>
    open.filter((label) => momentOf(label, style)).length;
  const styles = [...periodStyles, ...orders];
  const counts = styles.map(readCount);
  const best = styles.filter((_, index) => counts[index] === Math.max(...counts));
  if (open.length === 0) return { styles: [orders[0]], bySpacing: false };

  const daysIn = (style: DateStyle): number[] =>
    sortedDistinct(labels.flatMap((label) => momentOf(label, style)?.day ?? []));
  if (periodStyles.includes(best[0])) {
    return { styles: [monthsOrWeeks(best, daysIn, hints)], bySpacing: false };
  }

  const differs = (a: DateStyle, b: DateStyle): boolean =>
    open.some((label) => momentOf(label, a)?.day !== momentOf(label, b)?.day);
  const distinct = best.filter((style, index) =>
    best.slice(0, index).every((earlier) => differs(earlier, style)),
  );
  const candidates = withoutScattered(distinct, daysIn);
  const even = hints.isSeries ? candidates.filter((style) => isEven(daysIn(style))) : [];
  const bySpacing = candidates.length > 1 && even.length === 1;
  return { styles: bySpacing ? even : candidates, bySpacing };
}

function monthsOrWeeks(
  best: DateStyle[],
  daysIn: (style: DateStyle) => number[],
  { period }: StyleHints,
): DateStyle {
  const [months, weeks] = [daysIn('months'), daysIn('weeks')];
  // Weeks 1 to 12 of several years are months, even with a stray 2024-13 among them.
  if (spacingOf(weeks).coverage < 0.5 && months.length >= 0.85 * weeks.length) return 'months';
  return period === 'week' || !best.includes('months') ? 'weeks' : 'months';
}

/** Misreading the day of 15/01/24 as its year would scatter a few months over decades. */
function withoutScattered(
  styles: DateStyle[],
  daysIn: (style: DateStyle) => number[],
): DateStyle[] {
  if (styles.length < 2 || !styles.includes('ymd')) return styles;
  const spanOf = (style: DateStyle): number => {
    const days = daysIn(style);
    return days[days.length - 1] - days[0];
  };
  const others = styles.filter((style) => style !== 'ymd');
  const [yearFirst, yearLast] = [spanOf('ymd'), Math.min(...others.map(spanOf))];
  if (yearLast > 2 * yearFirst + 366) return ['ymd'];
  return yearFirst >= yearLast ? others : styles;
}

/** Every day, every working day, every week or every month, with hardly a gap. */
function isEven(days: number[]): boolean {
  const { grain, coverage } = spacingOf(days);
  return days.length >= 4 && coverage >= (grain === 'day' ? 0.65 : 0.8);
}
