import { LIMITS } from '../limits.ts';
import type { Reading } from '../sheet/reading.ts';
import { RowTally } from '../sheet/row-tally.ts';
import type { Periods } from './history-calendar.ts';
import type { LineCollector } from './line-collector.ts';
import type { LineDates } from './line-dates.ts';
import type { Lines } from './lines.ts';

/** In a series: the file has no figure for this period. */
export const ABSENT = -Infinity;

/** One item's figures summed by period, from its first to its last. */
export interface Series {
  start: number;
  /** May be negative, `ABSENT`, or NaN for a figure marked as not known. */
  sums: Float64Array;
  total: number;
}

export interface AllSeries {
  series: Series[];
  /** Lines that repeat an item and a date. */
  repeats: RowTally;
  returns: RowTally;
  /** Whether those are a stock ledger's goods in, and so no part of the totals. */
  areReceipts: boolean;
  unknowns: RowTally;
}

/** Whether each item has about one line on most days of its life. */
export function isDailySeries(
  { lines }: LineCollector,
  byItem: Int32Array[],
  { days }: LineDates,
): boolean {
  let [lineCount, dayCount, lifeDays] = [0, 0, 0];
  const sampled = byItem.filter((_, item) => item % Math.ceil(byItem.length / 500) === 0);
  for (const own of sampled) {
    const seen = new Set<number>();
    let [first, last] = [Infinity, -Infinity];
    for (const line of own) {
      const day = days[lines.date(line)];
      if (Number.isNaN(day)) continue;
      seen.add(day);
      [first, last] = [Math.min(first, day), Math.max(last, day)];
    }
    lineCount += own.length;
    dayCount += seen.size;
    lifeDays += Math.max(0, last - first + 1);
  }
  return dayCount >= 0.6 * lifeDays && dayCount >= 0.9 * lineCount && dayCount > 2 * sampled.length;
}

export function sumSeries(
  reading: Reading,
  { lines }: LineCollector,
  byItem: Int32Array[],
  { days }: LineDates,
  { periodOfDate, firstDay, lastDay }: Periods,
): AllSeries {
  const [repeats, returns, unknowns] = [new RowTally(), new RowTally(), new RowTally()];
  const { sign, areReceipts } = signOfDemand(reading, lines);
  const keepsLast = reading.given.duplicates === 'last';
  const ignoresReturns = areReceipts || reading.given.returns === 'ignore';
  const lastItemOfDay = new Int32Array(lastDay - firstDay + 1).fill(-1);
  const lastLineOfDay = new Int32Array(lastItemOfDay.length);
  let itemPeriods = 0;

  const series = byItem.map((own, item): Series => {
    let [start, end] = [Infinity, -1];
    for (const line of own) {
      const period = periodOfDate[lines.date(line)];
      if (period < 0) continue;
      const day = days[lines.date(line)] - firstDay;
      if (lastItemOfDay[day] === item) repeats.add(lines.row(line));
      lastItemOfDay[day] = item;
      lastLineOfDay[day] = line;
      if (period < start) start = period;
      if (period > end) end = period;
    }
    if (end < 0) return { start: 0, sums: new Float64Array(0), total: 0 };
    checkSize(reading, (itemPeriods += end - start + 1));

    const sums = new Float64Array(end - start + 1).fill(ABSENT);
    let total = 0;
    for (const line of own) {
      const at = periodOfDate[lines.date(line)] - start;
      if (at < 0 || (keepsLast && lastLineOfDay[days[lines.date(line)] - firstDay] !== line)) {
        continue;
      }
      const value = sign * lines.value(line);
      if (Number.isNaN(value)) {
        unknowns.add(lines.row(line));
        if (sums[at] === ABSENT) sums[at] = NaN;
        continue;
      }
      if (value < 0) returns.add(lines.row(line), -value);
      if (value > 0 || !areReceipts) total += value;
      sums[at] =
        (Number.isFinite(sums[at]) ? sums[at] : 0) + (ignoresReturns && value < 0 ? 0 : value);
    }
    return { start, sums, total };
  });
  return { series, repeats, returns, areReceipts, unknowns };
}

function signOfDemand(reading: Reading, lines: Lines): { sign: 1 | -1; areReceipts: boolean } {
  let [positives, negatives, unitsIn, unitsOut] = [0, 0, 0, 0];
  for (let line = 0; line < lines.count; line++) {
    const value = lines.value(line);
    if (value > 0) {
      positives++;
      unitsIn += value;
    } else if (value < 0) {
      negatives++;
      unitsOut -= value;
    }
  }
  if (!reading.given.demandSign && negatives > 3 + positives) {
    reading.ask(
      `${reading.place()}: most quantities are negative, as goods that go out are in a stock ledger.`,
      'demandSign',
      [
        { label: 'Negative figures are demand', mapping: { demandSign: 'negative' } },
        { label: 'They are returns', mapping: { demandSign: 'positive' } },
      ],
    );
  }
  if (reading.given.demandSign !== 'negative') return { sign: 1, areReceipts: false };
  // Netting a ledger's receipts against its issues would leave next to no demand.
  return { sign: -1, areReceipts: reading.given.returns !== 'net' && unitsIn > unitsOut / 3 };
}

export function checkSize(reading: Reading, itemPeriods: number): void {
  if (itemPeriods <= LIMITS.itemPeriods) return;
  reading.ask(
    `${reading.place()} spans more than ${reading.count(LIMITS.itemPeriods, 'period')} over all its items, ` +
      'the most that can be held. Plan by a longer period, or leave out the oldest years.',
    'period',
  );
}
