import type { Forecast } from './forecast/forecast.ts';
import { spikesOf } from './forecast/spikes.ts';
import type { HistoryCalendar, ItemHistory } from './history.ts';
import { plannedMean, promotedShares, type KnownDemand } from './known-demand.ts';
import {
  knownValues,
  observe,
  periodUses,
  type Observations,
  type Selection,
} from './observations.ts';
import { isIntermittent } from './pattern.ts';

interface Past {
  calendar: HistoryCalendar;
  now: number;
  history?: ItemHistory;
  known?: KnownDemand;
  settings: Selection;
}

/** An uplift is shrunk as if so many more units had been sold without one, which tames a slow mover's. */
const PRIOR_UNITS = 2;

/**
 * The planner's selection, with the periods whose demand they foresaw: the promotions that they
 * marked, and any spike of which their own forecast had at least half.
 */
export function selectionOf({ calendar, now, history, known, settings }: Past): Selection {
  if (!known || !history) return settings;
  const promotions = new Set(promotedShares(known, calendar).keys());
  if (known.forecast || known.adjustments?.some(({ isPromotion }) => !isPromotion)) {
    const { first, values } = observe(history, calendar, now, { ...settings, promotions });
    const flat = new Float64Array(values.length).fill(1);
    const spikes = isIntermittent(knownValues(values))
      ? []
      : spikesOf(values, flat, calendar.period);
    for (const { from, end, level } of spikes) {
      for (let t = from; t < end; t++) {
        const planned = plannedMean(known, calendar, first + t, { mean: level }) ?? level;
        if (planned >= (level + values[t]) / 2) promotions.add(first + t);
      }
    }
  }
  return { ...settings, promotions };
}

/** What the marked promotions sold above the baseline, as a share of it. Undefined if none has been seen. */
export function promotionUpliftOf(
  { calendar, now, history, known, settings }: Past,
  { first, values }: Observations,
  forecast: Forecast,
): number | undefined {
  const shares = known && promotedShares(known, calendar);
  if (!history || !shares?.size) return undefined;
  const uses = periodUses(history, calendar, now, { ...settings, promotions: shares.keys() });
  let [extra, baseline] = [0, 0];
  for (const [index, share] of shares) {
    if (uses[index - history.start] !== 'promotion' || index <= first) continue;
    const usual =
      index - first < values.length ? forecast.expected[index - first] : forecast.meanAt(index);
    extra += history.demand[index - history.start] - usual;
    baseline += share * usual;
  }
  return baseline > 0 ? Math.max(0, extra / (baseline + PRIOR_UNITS)) : undefined;
}
