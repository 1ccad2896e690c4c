import type { Format } from '../../basics/format.ts';
import { sum } from '../../basics/numbers.ts';
import type { DeliveryRecord } from '../../inputs/supplier-join/delivery-record.ts';

/** Counts of deliveries. Both days are included, and an open end has none. */
export interface LeadTimeBin {
  from?: number;
  to?: number;
  onTime: number;
  late: number;
  /** Those whose promised lead time is in this bin. */
  promised: number;
}

export interface LeadTimeHistogram {
  /** Without order dates, the days count from the due date. */
  countsFrom: 'order' | 'due-date';
  bins: LeadTimeBin[];
  /** The commonest promise, in days: always the last day of a bin. */
  promisedDays: number;
  /** Whether that is the only one. */
  isOnePromise: boolean;
}

const MOST_BINS = 16;
const WIDTHS = [1, 2, 7, 14, 28];
/** This share at each end may share an open bin, so that one mistyped date does not flatten the rest. */
const TAIL = 0.02;

type Pair = DeliveryRecord['leadTimes'][number];

export function leadTimeHistogram({
  leadTimes,
  daysLate,
}: Pick<DeliveryRecord, 'leadTimes' | 'daysLate'>): LeadTimeHistogram | undefined {
  const hasOrderDates = leadTimes.length > 0;
  const pairs: Pair[] = hasOrderDates
    ? leadTimes
    : daysLate.map(({ days, count }) => ({ promised: 0, actual: days, count }));
  if (pairs.length === 0) return undefined;

  const promises = new Map<number, number>();
  for (const { promised, count } of pairs)
    promises.set(promised, (promises.get(promised) ?? 0) + count);
  const [promisedDays] = [...promises].reduce((most, each) => (each[1] > most[1] ? each : most));
  const low = Math.min(
    quantile(pairs, 'actual', TAIL),
    quantile(pairs, 'promised', TAIL),
    promisedDays,
  );
  const high = Math.max(
    quantile(pairs, 'actual', 1 - TAIL),
    quantile(pairs, 'promised', 1 - TAIL),
    promisedDays,
  );
  const least = (high - low + 1) / (MOST_BINS - 2);
  const width = WIDTHS.find((days) => days >= least) ?? 28 * Math.ceil(least / 28);

  const indexOf = (days: number): number => Math.ceil((days - promisedDays) / width);
  // An empty bin on each side keeps the promise off the edge, and holds the tails.
  const [first, last] = [indexOf(low) - 1, indexOf(high) + 1];
  const bins = Array.from({ length: last - first + 1 }, (_, place): LeadTimeBin => {
    const to = promisedDays + (first + place) * width;
    const from = to - width + 1;
    return { from: hasOrderDates ? Math.max(from, 0) : from, to, onTime: 0, late: 0, promised: 0 };
  });
  function binOf(days: number): LeadTimeBin {
    const index = indexOf(days);
    const bin = bins[Math.min(Math.max(index, first), last) - first];
    if (index < first) delete bin.from;
    if (index > last) delete bin.to;
    return bin;
  }
  for (const { promised, actual, count } of pairs) {
    binOf(actual)[actual > promised ? 'late' : 'onTime'] += count;
    binOf(promised).promised += count;
  }
  return {
    countsFrom: hasOrderDates ? 'order' : 'due-date',
    bins: bins.filter(({ to = 0 }) => !hasOrderDates || to >= 0),
    promisedDays,
    isOnePromise: promises.size === 1,
  };
}

function quantile(pairs: Pair[], days: 'actual' | 'promised', share: number): number {
  let left = share * sum(pairs.map(({ count }) => count));
  const sorted = pairs.toSorted((a, b) => a[days] - b[days]);
  return (sorted.find(({ count }) => (left -= count) <= 0) ?? sorted[sorted.length - 1])[days];
}

/** "71–77", or "≥ 99" for an open end. */
export function binLabel({ from, to }: LeadTimeBin, format: Format): string {
  if (from === undefined) return `≤ ${format.number(to ?? 0)}`;
  if (to === undefined) return `≥ ${format.number(from)}`;
  if (from === to) return format.number(to);
  return `${format.number(from)}${from < 0 ? ' to ' : '–'}${format.number(to)}`;
}

export function axisTitle({ countsFrom }: LeadTimeHistogram): string {
  return countsFrom === 'order' ? 'Days from order to receipt' : 'Days after the due date';
}

export function promiseLabel(
  { countsFrom, promisedDays }: LeadTimeHistogram,
  format: Format,
): string {
  return countsFrom === 'order' ? `Promised: ${format.periods(promisedDays, 'day')}` : 'Due';
}
