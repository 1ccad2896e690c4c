import type { Model } from '../model.ts';
import { cheapestOnLine, spreadOver, type SearchRange } from '../numerics/line-search.ts';

/** Differences below this share of the cost are not worth searching for. */
export const SEARCH_TOLERANCE = 3e-4;

/** Whether a trial saves enough on another, on the same path, to be worth costing afresh. */
export function isWorthCosting(trial: { cost: number }, limitingCase: { cost: number }): boolean {
  return trial.cost < limitingCase.cost * (1 - SEARCH_TOLERANCE);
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

/** So many bands spread over where the best one can lie. */
export function likelyBands(model: Model, periods: number, count: number): number[] {
  const spread = model.sd * Math.sqrt(periods);
  const low = Math.max(periods * model.mean - 4 * spread, 0);
  return spreadOver(Math.floor(low), Math.ceil(periods * model.mean + 3 * spread), count);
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
