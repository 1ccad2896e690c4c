import { dateOfDayNumber } from '../../time/calendar.ts';
import { lengthInPeriods } from '../../time/duration.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally, listed } from '../sheet/row-tally.ts';
import type { LineCollector } from './line-collector.ts';
import type { LineDates } from './line-dates.ts';

/**
 * The least gap, in days and as a multiple of the longest so far. A works holiday of three weeks is
 * none, and of random sales on 12 dates, 1 file in 400 ends on such a gap.
 */
const FAR = { days: 28, factor: 3 };
/** Less will do for lines that are under a tenth of a usual date's, since they are no period's sales. */
const FAR_IF_DENSE = { days: 14, factor: 1.5 };
/** The body of a history has at least one of these. Less says too little about its gaps. */
const FEWEST = { dates: 12, lines: 40 };

/**
 * Leaves out a few lines that lie far beyond the rest, as a booked order does: they would move the
 * plan's date. Only the file's own spacing decides, so it reads the same on any day.
 */
export function withoutFutureLines(
  reading: Reading,
  { lines, items }: LineCollector,
  dates: LineDates,
): LineDates {
  const lastDay = dates.isNumbered ? undefined : endOfBody(reading, dates);
  if (lastDay === undefined) return dates;
  const tally = new RowTally();
  const codes = new Set<string>();
  for (let line = 0; line < lines.count; line++) {
    if (!(dates.days[lines.date(line)] > lastDay)) continue;
    tally.add(lines.row(line), lines.value(line));
    codes.add(items.codes[lines.item(line)]);
  }
  const omits = reading.choose('futureLines', 'omit') === 'omit';
  const how = reading.standalone ? 'with --customer-orders' : 'with File › Import Customer Orders';
  reading.note(
    `Lines dated long after the others, which end on ${reading.format.date(dateOfDayNumber(lastDay))}, ` +
      `${omits ? 'are left out' : 'count as past demand'}: ${tally.rows} (${reading.count(tally.units, 'unit')} of ${listed([...codes])}). ` +
      `If they are booked orders, bring them in ${how}.`,
    'futureLines',
  );
  return omits ? { ...dates, days: dates.days.map((day) => (day > lastDay ? NaN : day)) } : dates;
}

/** The last day before the gap, if there is one with only a few lines after it. */
function endOfBody({ known }: Reading, dates: LineDates): number | undefined {
  const linesOn = new Map<number, number>();
  dates.days.forEach((day, at) => {
    if (!Number.isNaN(day)) linesOn.set(day, (linesOn.get(day) ?? 0) + dates.lineCounts[at]);
  });
  const days = [...linesOn.keys()].sort((a, b) => a - b);
  const total = [...linesOn.values()].reduce((sum, count) => sum + count, 0);
  const unit = dates.unit ?? known?.calendar.period ?? 'month';

  let [body, longestGap] = [0, 0];
  for (let count = 1; count < days.length; count++) {
    body += linesOn.get(days[count - 1]) ?? 0;
    const gap = days[count] - days[count - 1];
    // One date has no gaps, so it is taken to stand for a whole period.
    const usualGap = longestGap || lengthInPeriods({ amount: 1, unit }, 'day');
    longestGap = Math.max(longestGap, gap);
    const [rest, restDates, usualLines] = [total - body, days.length - count, body / count];
    const far = 10 * rest < usualLines ? FAR_IF_DENSE : FAR;
    const isFar = gap >= far.days && gap > far.factor * usualGap;
    if (!isFar || (count < FEWEST.dates && body < FEWEST.lines)) continue;

    const areFew = rest <= Math.max(3, Math.min(0.01 * body, usualLines / 2));
    const tradeResumes =
      restDates > 1 &&
      rest / restDates >= usualLines / 2 &&
      days[count + 1] - days[count] <= usualGap;
    if (areFew && !tradeResumes) return days[count - 1];
  }
  return undefined;
}
