import { cheapestOnLine, type SearchRange } from '../numerics/line-search.ts';

/** Differences below this share of the cost are not worth searching for. */
export const SEARCH_TOLERANCE = 3e-4;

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
