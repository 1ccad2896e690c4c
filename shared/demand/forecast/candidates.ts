import type { Period } from '../../time/calendar.ts';
import { knownValues, type Observations } from '../observations.ts';
import { isIntermittent } from '../pattern.ts';
import { evidenceOf, factorAt, seasonalFactors, type Season } from '../season/season.ts';
import { methodsFor } from './methods.ts';
import { withoutOutsizedSale } from './outsized-sale.ts';
import { quantileLoss } from './quantile-loss.ts';
import type { Track } from './smoothing.ts';

export type SeasonSource = 'none' | 'own' | 'borrowed';

/** A method with a season, run through the history. */
export interface Candidate {
  label: string;
  source: SeasonSource;
  season: Season;
  /** The season's factor for each observed period. */
  factors: Float64Array;
  track: Track;
  /** Out of sample, in units a period. */
  loss: number;
  /** Its weight in the forecast. The shares add up to 1. */
  share: number;
}

const SEASONS: Record<SeasonSource, { suffix: string; prior: number }> = {
  none: { suffix: '', prior: 1 },
  // One item's few years show a season by chance far more often than a whole portfolio's do.
  own: { suffix: ' with season', prior: 0.2 },
  borrowed: { suffix: " with the portfolio's season", prior: 1 },
};

/** Periods over which an error's weight falls to about a third. */
const MEMORY: Record<Period, number> = { day: 365, week: 104, month: 36 };
/** Each sale in memory raises the ratio of two candidates' losses to this power, in their odds. */
const EVIDENCE_OF_A_SALE = 0.35;

/** Every method with every season that there is evidence for, by falling weight. */
export function rankCandidates(
  observations: Observations,
  period: Period,
  borrowed?: Season,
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
  const methods = methodsFor(period, isIntermittent(knownValues(values)));

  const candidates: Candidate[] = [];
  for (const [source, season] of seasonsOf(observations, period, borrowed)) {
    const factors = new Float64Array(values.length);
    for (let t = 0; t < values.length; t++) factors[t] = factorAt(season, period, first + t);
    const usual = withoutOutsizedSale(values, factors);
    for (const method of methods) {
      const track = method.smoother(usual, factors);
      const label = method.label + SEASONS[source].suffix;
      const loss = lossOf(track, factors) / (periods || 1);
      const share = method.prior * SEASONS[source].prior;
      candidates.push({ label, source, season, factors, track, loss, share });
    }
  }

  const least = Math.min(...candidates.map(({ loss }) => loss));
  let total = 0;
  for (const candidate of candidates) {
    if (candidate.loss > least) {
      candidate.share *= (least / candidate.loss) ** (EVIDENCE_OF_A_SALE * sales);
    }
    total += candidate.share;
  }
  for (const candidate of candidates) candidate.share /= total;
  return candidates.sort((a, b) => b.share - a.share);
}

function seasonsOf(
  { first, values }: Observations,
  period: Period,
  borrowed?: Season,
): Map<SeasonSource, Season> {
  const seasons = new Map<SeasonSource, Season>([['none', { first, factors: [] }]]);
  const own = seasonalFactors(period, values.length, (cycle, known) =>
    evidenceOf(values, cycle, known),
  );
  if (own) seasons.set('own', { first, factors: own });
  if (borrowed?.factors.length) seasons.set('borrowed', borrowed);
  return seasons;
}
