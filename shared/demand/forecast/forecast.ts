import type { Period } from '../../time/calendar.ts';
import type { WeightedMethod } from '../demand-report.ts';
import type { Observations } from '../observations.ts';
import type { SharedDemand } from '../pooling/pool-demand.ts';
import { followedShifts, shiftFactors, type Shift } from '../pooling/shifts.ts';
import { factorAt } from '../season/season.ts';
import { rankCandidates, type SeasonSource } from './candidates.ts';
import { dampedGrowth } from './smoothing.ts';
import type { Spike } from './spikes.ts';

/** Periods are the calendar's indexes. */
export interface Forecast {
  /** For each observed period, the forecast made one period before it. NaN for the first. */
  expected: Float64Array;
  /** For each observed period, the part of `expected` that the season multiplied the level by. */
  factors: Float64Array;
  /** Mean demand in a period after the observed ones. */
  meanAt(index: number): number;
  /** The same with the season taken out. */
  levelAt(index: number): number;
  seasonAt(index: number): number;
  /** Where the leading method takes its season from. */
  season: SeasonSource;
  /** The leading method's loss as a share of the least loss without a season. */
  seasonalLoss: number;
  /** How far one period's surprise moves the level, from 0 to 1. */
  gain: number;
  /** As the leading method sees them. */
  spikes: Spike[];
  /** Those of its group and the portfolio, as far as this item has moved with them. */
  shifts: Shift[];
  /** The leading one first. */
  methods: WeightedMethod[];
}

/** A candidate with less weight than this is dropped, so that a dead item's forecast reaches 0. */
const NEGLIGIBLE = 0.002;

/** Blends the methods by how well each would have done: a blend has smaller errors than the best single method. */
export function forecastOf(
  observations: Observations,
  period: Period,
  shared: SharedDemand = {},
): Forecast {
  const { length } = observations.values;
  const shifts = followedShifts(observations, period, shared);
  const candidates = rankCandidates(
    observations,
    period,
    shared,
    shiftFactors(shifts, observations),
  );
  const kept = candidates.filter(({ share }) => share >= NEGLIGIBLE);
  const total = kept.reduce((sum, { share }) => sum + share, 0);

  const expected = new Float64Array(length);
  const factors = new Float64Array(length);
  for (const candidate of kept) {
    for (let t = 0; t < length; t++) {
      const weighted = (candidate.share / total) * candidate.factors[t];
      expected[t] += weighted * candidate.track.levels[t];
      factors[t] += weighted;
    }
  }
  expected[0] = NaN;

  const ends = kept.map(({ share, season, track }) => ({
    share: share / total,
    season,
    level: track.levels[length],
    trend: track.trends?.[length] ?? 0,
    gain: Math.min(1, 1 / track.exposure),
  }));
  type End = (typeof ends)[number];
  function blend(figureOf: (end: End) => number): number {
    const sum = ends.reduce((sum, end) => sum + end.share * figureOf(end), 0);
    // Shares do not add up to exactly 1, and a constant history should forecast exactly itself.
    return Number(sum.toPrecision(12));
  }
  const levelOf = ({ level, trend }: End, index: number): number =>
    trend === 0
      ? level
      : Math.max(0, level + trend * dampedGrowth(index - observations.first - length));
  const weightOf = (label: string): number =>
    kept.reduce((sum, each) => sum + (each.label === label ? each.share / total : 0), 0);
  const plainLosses = candidates.filter(({ source }) => source === 'none').map(({ loss }) => loss);
  return {
    expected,
    factors,
    meanAt: (index) => blend((end) => levelOf(end, index) * factorAt(end.season, period, index)),
    levelAt: (index) => blend((end) => levelOf(end, index)),
    seasonAt: (index) => blend(({ season }) => factorAt(season, period, index)),
    season: kept[0].source,
    seasonalLoss: kept[0].loss / Math.min(...plainLosses) || 0,
    gain: blend(({ gain }) => gain),
    spikes: kept[0].spikes,
    shifts,
    methods: candidates
      .filter(({ label }, k) => candidates.findIndex((other) => other.label === label) === k)
      .map(({ label, loss }, k) => ({
        label,
        score: loss,
        chosen: k === 0,
        weight: weightOf(label),
      })),
  };
}
