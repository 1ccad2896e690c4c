import type { Period } from '../planning/calendar.ts';
import type { RankedCandidate } from './demand-report.ts';
import { methodsFor, SEASON_LABELS, type SeasonSource } from './methods.ts';
import { knownValues, type Observations } from './observations.ts';
import { quantileLoss, type Cover } from './quantile-loss.ts';
import { evidenceOf, factorAt, seasonalFactors, type Season } from './season.ts';
import { dampedGrowth, smooth, type Track } from './smoothing.ts';

export interface Forecast {
  /** For each observed period, the forecast made one period before it. NaN for the first. */
  expected: Float64Array;
  /** Mean demand in a period after the observed ones, by the calendar's index. */
  meanAt(index: number): number;
  /** What the season multiplies the level by in a period. */
  seasonAt(index: number): number;
  /** Where the leading method takes its season from. */
  season: SeasonSource;
  /** How far one period's surprise moves the level, from 0 to 1. */
  gain: number;
  /** Best first. */
  methods: RankedCandidate[];
}

interface Candidate {
  label: string;
  source: SeasonSource;
  season: Season;
  track: Track;
  loss: number;
  prior: number;
}

const SEASON_PRIORS: Record<SeasonSource, number> = { none: 1, own: 0.2, borrowed: 1 };
const SHARPNESS = 0.5;
const MEMORY: Record<Period, number> = { day: 365, week: 104, month: 36 };

/** Tries every method on the history, and blends them by how well each would have done. */
export function forecastOf(
  observations: Observations,
  period: Period,
  covers: Cover[],
  borrowed?: Season,
): Forecast {
  const { first, values } = observations;
  const known = knownValues(values);
  const intermittent = known.filter((units) => units === 0).length > known.length / 4;
  const weights = new Float64Array(values.length);
  let evidence = 0;
  for (let t = values.length - 1, weight = 1; t >= 0; t--, weight *= 1 - 1 / MEMORY[period]) {
    weights[t] = weight;
    if (!Number.isNaN(values[t])) evidence += weight;
  }
  const losses = covers.map((cover) => quantileLoss(values, cover, weights));
  const candidates = seasonsOf(observations, period, borrowed).flatMap(([source, season]) => {
    const factors = values.map((_, t) => factorAt(season, period, first + t));
    return methodsFor(period, intermittent).map(({ label, smoother, prior }): Candidate => {
      const track = smooth(values, factors, smoother);
      return {
        label: label + SEASON_LABELS[source],
        source,
        season,
        track,
        loss: losses.reduce((sum, lossOf) => sum + lossOf(track, factors), 0),
        prior: prior * SEASON_PRIORS[source],
      };
    });
  });

  const least = Math.min(...candidates.map(({ loss }) => loss));
  const odds = candidates.map(
    ({ loss, prior }) => prior * (loss === least ? 1 : (least / loss) ** (SHARPNESS * evidence)),
  );
  const total = odds.reduce((sum, value) => sum + value, 0);
  const blend = candidates
    .map((candidate, k) => ({ ...candidate, share: odds[k] / total }))
    .sort((a, b) => b.share - a.share);

  const expected = new Float64Array(values.length);
  for (const { share, season, track } of blend) {
    for (let t = 1; t < values.length; t++) {
      expected[t] += share * track.levels[t] * factorAt(season, period, first + t);
    }
  }
  expected[0] = NaN;
  return {
    expected,
    meanAt(index) {
      const growth = dampedGrowth(index - first - values.length);
      const mean = blend.reduce((sum, { share, season, track }) => {
        const level = track.levels[values.length] + growth * track.trends[values.length];
        return sum + share * Math.max(0, level) * factorAt(season, period, index);
      }, 0);
      return Number(mean.toPrecision(12));
    },
    seasonAt: (index) =>
      blend.reduce((sum, { share, season }) => sum + share * factorAt(season, period, index), 0),
    season: blend[0].source,
    gain: blend.reduce((sum, { share, track }) => sum + share * track.gain, 0),
    methods: blend
      .filter(({ label }, k) => blend.findIndex((other) => other.label === label) === k)
      .map(({ label, loss }, k) => ({ label, score: loss / (evidence || 1), chosen: k === 0 })),
  };
}

function seasonsOf(
  { first, values }: Observations,
  period: Period,
  borrowed?: Season,
): [SeasonSource, Season][] {
  const seasons: [SeasonSource, Season][] = [['none', { first, factors: [] }]];
  const own = seasonalFactors(period, values.length, (cycle, known) =>
    evidenceOf(values, cycle, known),
  );
  if (own) seasons.push(['own', { first, factors: own }]);
  if (borrowed?.factors.length) seasons.push(['borrowed', borrowed]);
  return seasons;
}
