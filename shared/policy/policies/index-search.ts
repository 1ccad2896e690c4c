import {
  cheapestOf,
  cheapestOnLine,
  evenlySpaced,
  type SearchRange,
} from '../../numerics/line-search.ts';
import type { PathLength } from '../kernels/demand-paths.ts';
import { indexTrials, type IndexTrial } from '../kernels/index-trial.ts';
import { periodsBetweenSurprises } from '../kernels/memory.ts';
import type { Model } from '../model.ts';

/** Differences below this share of the cost are not worth searching for. */
export const SEARCH_TOLERANCE = 3e-4;

/** What costs this share more than the best on the shorter path is not the best on the longer one. */
const OUT_OF_THE_RUNNING = 0.015;

interface SearchTrials {
  /** For a first search. */
  rough: (band: number, cap: number) => IndexTrial;
  /** For a closer look, on a longer path. A candidate that the first search ruled out gets an infinite cost. */
  close: (band: number, cap: number) => IndexTrial;
  /** Whether a close trial saves enough on a limiting case's band and cap to be worth costing afresh. */
  beats: (best: IndexTrial, band: number, cap: number) => boolean;
}

export function searchTrials(model: Model): SearchTrials {
  const [onShorter, onLonger] = pathLengths(model).map((length) =>
    indexTrials(model, model.tuningPath(length)),
  );
  const tried: IndexTrial[] = [];
  function rough(band: number, cap: number): IndexTrial {
    const trial = onShorter(band, cap);
    tried.push(trial);
    return trial;
  }
  function close(band: number, cap: number): IndexTrial {
    const earlier = tried.find((trial) => trial.band === band && trial.cap === cap);
    const isOut = earlier && earlier.cost > cheapestOf(tried).cost * (1 + OUT_OF_THE_RUNNING);
    return isOut ? { ...earlier, cost: Infinity } : onLonger(band, cap);
  }
  function beats(best: IndexTrial, band: number, cap: number): boolean {
    rough(band, cap);
    return best.cost < close(band, cap).cost * (1 - SEARCH_TOLERANCE);
  }
  return { rough, close, beats };
}

/** Rare events need longer paths. */
function pathLengths(model: Model): [PathLength, PathLength] {
  const betweenTopUps = model.premium / model.problem.holdingCost;
  const memory = Math.max(model.leadTimeGap, periodsBetweenSurprises(model), betweenTopUps);
  return memory > 64 ? ['medium', 'long'] : ['short', 'medium'];
}

/**
 * Whether demand has gaps or several peaks, apart from one at zero. Cost is then jagged in the band
 * and the cap, and a search must look wider.
 */
export function isJagged({ grid: { pmf } }: Model): boolean {
  let [rises, peak] = [pmf[1], pmf[1]];
  for (let k = 2; k < pmf.length; k++) {
    rises += Math.max(pmf[k] - pmf[k - 1], 0);
    peak = Math.max(peak, pmf[k]);
  }
  return rises > 1.1 * peak || pmf.subarray(0, pmf.length / 2 + 1).includes(0);
}

/** So many bands, evenly spaced over where the best one can lie. */
export function likelyBands(model: Model, periods: number, count: number): number[] {
  const bandSd = model.sd * Math.sqrt(periods);
  const low = Math.max(periods * model.mean - 4 * bandSd, 0);
  return evenlySpaced(Math.floor(low), Math.ceil(periods * model.mean + 3 * bandSd), count);
}

/**
 * The cheapest pair of a band and a cap, both whole numbers. The cheap pairs lie along a narrow,
 * curved valley, so each cap gets its own search for the band, from that of the nearest cap tried.
 */
export function cheapestBandAndCap<Trial extends { cost: number }>(
  trial: (band: number, cap: number) => Trial,
  bands: SearchRange,
  caps: SearchRange,
): { band: number; cap: number; trial: Trial; cost: number } {
  const bestBands = new Map<number, number>();
  return cheapestOnLine((cap) => {
    const [nearest] = [...bestBands.keys()].sort((a, b) => Math.abs(a - cap) - Math.abs(b - cap));
    const start = bestBands.get(nearest) ?? bands.start;
    const best = cheapestOnLine(
      (band) => {
        const tried = trial(band, cap);
        return { band, cap, trial: tried, cost: tried.cost };
      },
      { ...bands, start },
    );
    bestBands.set(cap, best.band);
    return best;
  }, caps);
}
