import type { Period } from '../../time/calendar.ts';
import { knownValues, type Observations } from '../observations.ts';
import { isIntermittent } from '../pattern.ts';
import { evidenceOf, applySeason, seasonalFactors, type Season } from '../season/season.ts';
import type { SharedDemand } from '../pooling/pool-demand.ts';
import { TUNING } from '../tuning.ts';
import { methodsFor } from './methods.ts';
import { withoutFreakSales, withoutOutsizedSale } from './outsized-sale.ts';
import { quantileLoss } from './quantile-loss.ts';
import { spikesOf, withSpikesSpread, type Spike } from './spikes.ts';
import type { Track } from './smoothing.ts';

export type SeasonSource = 'none' | 'own' | 'group' | 'portfolio';

/** A method with a season, run through the history. */
export interface Candidate {
  label: string;
  source: SeasonSource;
  season: Season;
  /** For each observed period, the season's factor times that of any shared shifts since. */
  factors: Float64Array;
  /** Those that its season does not explain. */
  spikes: Spike[];
  track: Track;
  /** Out of sample, in units a period. */
  loss: number;
  /** Its weight in the forecast. The shares add up to 1. */
  share: number;
}

const SUFFIXES: Record<SeasonSource, string> = {
  none: '',
  own: ' with season',
  group: " with its group's season",
  portfolio: " with the portfolio's season",
};

/** Periods over which an error's weight falls to about a third. */
const MEMORY: Record<Period, number> = { day: 365, week: 104, month: 36 };

/** Every method with every season that there is evidence for, by falling weight. `shifts` multiply each season. */
export function rankCandidates(
  observations: Observations,
  period: Period,
  shared: SharedDemand,
  shifts?: Float64Array,
): Candidate[] {
  const { first, values } = observations;
  const weights = new Float64Array(values.length);
  let [periods, sales] = [0, 0];
  const kept = 1 - 1 / MEMORY[period];
  for (let t = values.length - 1, weight = 1; t >= 0; t--, weight *= kept) {
    weights[t] = weight;
    if (values[t] >= 0) periods += weight;
    if (values[t] > 0) sales += weight;
  }
  const lossOf = quantileLoss({ values, weights }, period);
  const intermittent = isIntermittent(knownValues(values));
  const methods = methodsFor(period, intermittent);

  const candidates: Candidate[] = [];
  for (const [source, season] of seasonsOf(observations, period, shared)) {
    const factors = shifts?.slice() ?? new Float64Array(values.length).fill(1);
    applySeason(factors, season, period, first);
    const trimmed = withoutFreakSales(values, factors);
    const spikes = intermittent ? [] : spikesOf(trimmed, factors, period);
    const usual = withoutOutsizedSale(withSpikesSpread(trimmed, factors, spikes), factors);
    for (const method of methods) {
      const track = method.smoother(usual, factors);
      const label = method.label + SUFFIXES[source];
      const loss = lossOf(track, factors) / (periods || 1);
      const share = method.prior * (source === 'own' ? TUNING.blend.ownSeasonPrior : 1);
      candidates.push({ label, source, season, factors, spikes, track, loss, share });
    }
  }

  const least = Math.min(...candidates.map(({ loss }) => loss));
  let total = 0;
  for (const candidate of candidates) {
    if (candidate.loss > least) {
      candidate.share *= (least / candidate.loss) ** (TUNING.blend.evidenceOfASale * sales);
    }
    total += candidate.share;
  }
  for (const candidate of candidates) candidate.share /= total;
  return candidates.sort((a, b) => b.share - a.share);
}

function seasonsOf(
  { first, values }: Observations,
  period: Period,
  shared: SharedDemand,
): Map<SeasonSource, Season> {
  const seasons = new Map<SeasonSource, Season>([['none', { first, factors: [] }]]);
  const own = seasonalFactors(period, values.length, (cycle, known) =>
    evidenceOf(values, cycle, known),
  );
  if (own) seasons.set('own', { first, factors: own });
  for (const source of ['group', 'portfolio'] as const) {
    const season = shared[source]?.season;
    if (season?.factors.length) seasons.set(source, season);
  }
  return seasons;
}
