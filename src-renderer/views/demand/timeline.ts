import type { DemandReport, KnownPeriod } from '../../../shared/demand/demand-report.ts';

type PastPeriod = DemandReport['past'][number];
export type PeriodUse = PastPeriod['use'];

/** One place on the chart's axis. Between the history's end and the plan it has neither part. */
export interface TimelinePeriod {
  index: number;
  past?: PastPeriod;
  forecast?: DemandReport['forecast'][number];
  known?: KnownPeriod;
}

export const USE_LABELS: Record<PeriodUse, string> = {
  fitted: 'Demand',
  excluded: 'Excluded',
  promotion: 'Promotion',
  'out-of-stock': 'Out of stock',
  'outside-window': 'Before the window',
  unknown: 'No data',
};

/** The last `pastShown` periods of the history, then every period up to the forecast's end. */
export function timelineOf(
  { past, forecast, known = [] }: Pick<DemandReport, 'past' | 'forecast' | 'known'>,
  pastShown: number,
): TimelinePeriod[] {
  const shown = past.slice(-pastShown);
  const indexes = [...shown, ...forecast].map(({ index }) => index);
  if (indexes.length === 0) return [];
  const first = indexes[0];
  const timeline: TimelinePeriod[] = [];
  for (let index = first; index <= indexes[indexes.length - 1]; index++) timeline.push({ index });
  for (const period of shown) timeline[period.index - first].past = period;
  for (const period of forecast) timeline[period.index - first].forecast = period;
  for (const period of known)
    if (period.index >= first) timeline[period.index - first].known = period;
  return timeline;
}

/** Unbroken runs of periods that the fit leaves out for one reason, as places on the timeline. */
export function leftOutSpans(
  timeline: TimelinePeriod[],
): { use: PeriodUse; first: number; last: number }[] {
  const spans: ReturnType<typeof leftOutSpans> = [];
  timeline.forEach(({ past }, place) => {
    if (!past || past.use === 'fitted') return;
    const latest = spans.at(-1);
    if (latest?.use === past.use && latest.last === place - 1) latest.last = place;
    else spans.push({ use: past.use, first: place, last: place });
  });
  return spans;
}
