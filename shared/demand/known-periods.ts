import { periodIndex, type DateRange, type IsoDate } from '../time/calendar.ts';
import type { DemandModel, FitRequest } from './demand-model.ts';
import type { DemandReport, KnownPeriod } from './demand-report.ts';
import type { HistoryCalendar } from './history.ts';
import { plannedMean, type Adjustment } from './known-demand.ts';
import { isNewItem, statedMeans } from './planned/stated-demand.ts';

/** The calendar's indexes of the first and the last period that the days touch. */
export function periodsOf(
  { first, period }: HistoryCalendar,
  { from, to }: DateRange,
): [first: number, last: number] {
  return [periodIndex(first, period, from), periodIndex(first, period, to)];
}

/** The notes and the promotions of each period that has an adjustment, by the calendar's index. */
export function remarksOf(
  adjustments: Adjustment[],
  calendar: HistoryCalendar,
  [start, end]: [first: number, last: number],
): Map<number, Pick<KnownPeriod, 'notes' | 'isPromotion'>> {
  const remarks: ReturnType<typeof remarksOf> = new Map();
  for (const adjustment of adjustments) {
    const [first, last] = periodsOf(calendar, adjustment);
    for (let index = Math.max(first, start); index <= Math.min(last, end); index++) {
      const { notes = [], isPromotion } = remarks.get(index) ?? {};
      if (adjustment.note && !notes.includes(adjustment.note)) notes.push(adjustment.note);
      remarks.set(index, { notes, isPromotion: isPromotion || adjustment.isPromotion });
    }
  }
  return remarks;
}

/** Those of the report's periods of which the planner has said something. */
export function knownPeriodsOf(
  model: DemandModel,
  request: FitRequest,
  { past, forecast }: Pick<DemandReport, 'past' | 'forecast'>,
): KnownPeriod[] {
  const { calendar, known, now } = request;
  if (!known) return [];
  const periods = [
    ...past.map(({ index, expected }) => ({ index, baseline: expected })),
    ...forecast.map(({ index }) => ({ index, baseline: model.baselineAt(index - now) })),
  ];
  const shown: [number, number] = [periods[0].index, now + forecast.length - 1];
  const remarks = remarksOf(known.adjustments ?? [], calendar, shown);
  const indexOf = (date: IsoDate): number => periodIndex(calendar.first, calendar.period, date);
  const booked = new Map<number, number>();
  for (const { dueDate, quantity } of known.customerOrders ?? []) {
    // An overdue order is still owed, so it falls in the period being planned.
    const index = Math.max(now, indexOf(dueDate));
    booked.set(index, (booked.get(index) ?? 0) + quantity);
  }

  const statedMean = statedMeans(request, isNewItem(request));
  return periods.flatMap(({ index, baseline }) => {
    const mean = baseline ?? 0;
    // A past promotion that had no figure was no forecast.
    const planned =
      index < now
        ? plannedMean(known, calendar, index, { mean })
        : statedMean(index, { mean, promotionUplift: model.promotionUplift });
    if (planned === undefined && !remarks.has(index) && !booked.has(index)) return [];
    return { index, baseline, planned, booked: booked.get(index), ...remarks.get(index) };
  });
}
