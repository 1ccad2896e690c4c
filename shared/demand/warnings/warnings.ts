import type { Format } from '../../basics/format.ts';
import { mean } from '../../basics/numbers.ts';
import { addPeriods, PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import type { DemandModel } from '../demand-model.ts';
import type { DemandWarning } from '../demand-report.ts';
import type { Forecast } from '../forecast/forecast.ts';
import { withoutFreakSales, withoutOutsizedSale } from '../forecast/outsized-sale.ts';
import { withoutSpikes } from '../forecast/spikes.ts';
import type { HistoryCalendar } from '../history.ts';
import { knownValues } from '../observations.ts';
import { OFF_SEASON } from '../pause.ts';
import { centredMeans } from '../season/moving-average.ts';
import { levelChangeOf } from './level-change.ts';

interface Evidence {
  model: DemandModel;
  forecast: Forecast;
  /** The periods fitted, oldest first. */
  seen: { index: number; units: number; expected: number; factor: number }[];
  period: Period;
  format: Format;
  dateOf(index: number): string;
}

const SHORT_HISTORY: Record<Period, number> = { day: 56, week: 20, month: 12 };
/** How far back a change of level or an outlier still matters to the forecast. */
const RECENT: Record<Period, number> = { day: 365, week: 104, month: 36 };
/** How long a shared shift or a spike is news. */
const LATELY: Record<Period, number> = { day: 56, week: 8, month: 3 };
const NOTABLE_SHIFT = 0.1;
/** A season gets a warning where it leaves at most this share of the forecast's loss. */
const NOTABLE_SEASON = 0.8;
/** Daily demand whose best weeks are under so many times its worst has no season but the weekdays. */
const FLAT_YEAR = 1.3;
/** In standard deviations of the other periods' errors, and in the sales around it. */
const OUTLIER = { errors: 5, sales: 3 };
/** Outliers get a warning where they make up more than this share of the squared errors. */
const OUTLIERS_MATTER = 0.5;
const OUTLIERS_NAMED = 3;
const SEASON_NAMES = {
  own: 'a season',
  group: "its group's season",
  portfolio: "the portfolio's season",
};

/** What a planner should know of an item's history, most pressing first. */
export function warningsOf(
  model: DemandModel,
  { first, period, firstNumber }: HistoryCalendar,
  format: Format,
): DemandWarning[] {
  const { forecast, observations } = model;
  if (!forecast) return [];
  const seen = Array.from(observations.values, (units, t) => ({
    index: observations.first + t,
    units,
    expected: forecast.expected[t],
    factor: forecast.factors[t],
  })).filter(({ units }) => !Number.isNaN(units));
  const dateOf = (index: number): string =>
    firstNumber === undefined
      ? format.date(addPeriods(first, period, index))
      : `${period} ${firstNumber + index}`;
  const evidence = { model, forecast, seen, period, format, dateOf };
  const stopped = stoppedSelling(evidence);
  if (stopped) return [stopped];
  return [
    shortHistory(evidence),
    sharedShift(evidence) ?? movedLevel(evidence),
    lastSpike(evidence) ?? outliers(evidence),
    season(evidence),
  ].filter((warning) => warning !== undefined);
}

function stoppedSelling({
  model,
  seen,
  period,
  format,
  dateOf,
}: Evidence): DemandWarning | undefined {
  const kind = 'stopped-selling';
  const fix = 'If it is still sold, type its mean demand.';
  if (model.ended) {
    const since = dateOf(seen[seen.length - 1].index);
    return {
      kind,
      text: `Its history ends on ${since}, long before the others', so it is planned as discontinued. ${fix}`,
    };
  }
  const lastSale = seen.findLastIndex(({ units }) => units > 0);
  if (lastSale < 0) {
    return {
      kind,
      text: `It sold nothing in ${format.periods(seen.length, period)}, so no stock is planned. ${fix}`,
    };
  }
  if (!model.pause) return undefined;
  const text =
    `It has sold nothing in the ${format.periods(seen.length - 1 - lastSale, period)} since ${dateOf(seen[lastSale].index)}, ` +
    `so ${model.pause.isStop ? 'no more demand is expected' : 'its forecast is falling'}. If it was only out of stock, leave those periods out.`;
  return { kind, text };
}

function shortHistory({ seen, period, format }: Evidence): DemandWarning | undefined {
  if (seen.length >= SHORT_HISTORY[period]) return undefined;
  const text =
    `The forecast rests on only ${format.periods(seen.length, period)} of history, so safety stock ` +
    'allows for a wrong level. If you know better, type its mean and spread.';
  return { kind: 'short-history', text };
}

function sharedShift({
  model,
  forecast,
  period,
  format,
  dateOf,
}: Evidence): DemandWarning | undefined {
  const shift = forecast.shifts.findLast(({ factor }) => Math.abs(factor - 1) >= NOTABLE_SHIFT);
  if (!shift || model.now - shift.at > LATELY[period]) return undefined;
  const text =
    `Many items ${shift.factor > 1 ? 'rose' : 'fell'} together around ${dateOf(shift.at)}, so its level is ` +
    `${format.percent(Math.abs(shift.factor - 1), 0)} ${shift.factor > 1 ? 'higher' : 'lower'} than before. If that will pass, edit the forecast.`;
  return { kind: 'level-shift', text };
}

/** Of several periods, and lately. A single period is an outlier. */
function lastSpike({
  model,
  forecast,
  period,
  format,
  dateOf,
}: Evidence): DemandWarning | undefined {
  const { first, values } = model.observations;
  const spike = forecast.spikes.at(-1);
  if (!spike || spike.end - spike.from < 2 || values.length - spike.end > LATELY[period])
    return undefined;
  const isOver = spike.end < values.length;
  const during = knownValues(values.subarray(spike.from, spike.end));
  const text =
    `It sold about ${format.quantity(mean(during))} a ${period} in the ${format.periods(spike.end - spike.from, period)} from ${dateOf(first + spike.from)}, far above its level. ` +
    (isOver
      ? 'That has ended, and is not taken for a rise. If it was a promotion, mark it as one.'
      : 'That may pass, so the forecast follows only a part of it. If you know, edit the forecast or mark a promotion.');
  return { kind: 'outliers', text };
}

function movedLevel({
  model,
  forecast,
  seen,
  period,
  format,
  dateOf,
}: Evidence): DemandWarning | undefined {
  const recent = inSeason(seen.slice(-RECENT[period]));
  const factors = Float64Array.from(recent, ({ factor }) => factor);
  const between = withoutSpikes(model.observations.values, forecast.factors, forecast.spikes);
  const units = Float64Array.from(recent, ({ index }) => between[index - model.observations.first]);
  const sold = withoutOutsizedSale(withoutFreakSales(units, factors), factors);
  const change = levelChangeOf(Array.from(sold, (units, k) => units / factors[k]));
  if (!change) return undefined;
  // Periods left out count too, as they do in a history window.
  const periodsFrom = (at: number): string =>
    format.periods(seen[seen.length - 1].index + 1 - recent[at].index, period);
  if (change.kind === 'level-shift') {
    // One sale after a quiet spell is no new level.
    if (change.after > change.before && sold.subarray(change.at).filter(Boolean).length < 2)
      return undefined;
    const text =
      `Demand ${change.after > change.before ? 'rose' : 'fell'} from about ${format.quantity(change.before)} ` +
      `to ${format.quantity(change.after)} a ${period} around ${dateOf(recent[change.at].index)}. ` +
      `If that is for good, fit only the last ${periodsFrom(change.at)}.`;
    return { kind: change.kind, text };
  }
  const span = recent.length - 1;
  const [from, to] = [-1, 1].map((side) =>
    Math.max(0, change.mean + (side * change.slope * span) / 2),
  );
  const text =
    `Demand has been ${to > from ? 'rising' : 'falling'}, from about ${format.quantity(from)} to ` +
    `${format.quantity(to)} a ${period} over ${periodsFrom(0)}. ` +
    'The levels follow it, so plan again every period.';
  return { kind: change.kind, text };
}

function outliers({ seen, period, format, dateOf }: Evidence): DemandWarning | undefined {
  const sales = seen
    .slice(1)
    .slice(-RECENT[period])
    .filter(({ units }) => units > 0);
  if (sales.length < 6) return undefined;
  const typicalSale = quantile(
    sales.map(({ units }) => units),
    0.5,
  );
  // For a normal distribution, four in five errors are within 1.28 standard deviations.
  const sd =
    quantile(
      sales.map(({ units, expected }) => Math.abs(units - expected)),
      0.8,
    ) / 1.28;
  const found = sales
    .filter(({ units, expected }, k) => {
      // The first sale at a new level is no outlier.
      const around = Math.max(typicalSale, expected, sales[k + 1]?.units ?? 0);
      return units - expected > OUTLIER.errors * sd && units > OUTLIER.sales * around;
    })
    .sort((a, b) => b.units - a.units);
  if (squaredErrors(found) <= OUTLIERS_MATTER * squaredErrors(sales)) return undefined;
  const named = found
    .slice(0, OUTLIERS_NAMED)
    .map(({ index, units }) => `${format.quantity(units)} (${dateOf(index)})`);
  if (found.length > named.length) named.push(`and ${found.length - named.length} more`);
  const text =
    `Demand was far above the forecast in ${format.periods(found.length, period)}: ${named.join(', ')}. ` +
    'Leave out any that will not come again: they raise safety stock.';
  return { kind: 'outliers', text };
}

function season({ model, forecast, period, format, dateOf }: Evidence): DemandWarning | undefined {
  if (forecast.season === 'none' || forecast.seasonalLoss > NOTABLE_SEASON) return undefined;
  const swingOf = (factors: Float64Array): string =>
    `from ${format.percent(Math.min(...factors), 0)} to ${format.percent(Math.max(...factors), 0)} of its usual level`;
  const factors = Float64Array.from({ length: PERIODS_PER_YEAR[period] }, (_, ahead) =>
    forecast.seasonAt(model.now + ahead),
  );
  const yearly = period === 'day' ? centredMeans(factors, 7) : factors;
  const most = Math.max(...yearly);
  const text =
    period === 'day' && quantile(yearly, 0.95) < FLAT_YEAR * quantile(yearly, 0.05)
      ? `Demand follows the days of the week, ${swingOf(factors.subarray(0, 7))}. Orders allow for it.`
      : `Demand follows ${SEASON_NAMES[forecast.season]}, ${swingOf(yearly)}, ` +
        `and next peaks around ${dateOf(model.now + yearly.indexOf(most))}. Orders rise a lead time ahead of it.`;
  return { kind: 'season', text };
}

function inSeason(periods: Evidence['seen']): Evidence['seen'] {
  return periods.filter(({ factor }) => factor >= OFF_SEASON);
}

function squaredErrors(periods: Evidence['seen']): number {
  return periods.reduce((sum, { units, expected }) => sum + (units - expected) ** 2, 0);
}

function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))];
}
