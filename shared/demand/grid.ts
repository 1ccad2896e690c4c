import { latticeMean, latticeVariance } from '../numerics/lattice-distribution.ts';

/** The distribution of one period's demand: `pmf[k]` is the probability of `origin + k × step` units. */
export interface DemandGrid {
  pmf: Float64Array;
  step: number;
  origin: number;
  /** Whether orders and levels must be whole units, whatever the step. */
  wholeUnits: boolean;
}

/** Units a period. */
export function gridMean({ pmf, step, origin }: DemandGrid): number {
  return origin + step * latticeMean({ weights: pmf, lowest: 0 });
}

/** Units a period. */
export function gridSd({ pmf, step }: DemandGrid): number {
  return step * Math.sqrt(latticeVariance({ weights: pmf, lowest: 0 }));
}

/** The same distribution, adding up to 1, with no empty cell at either end. */
export function trimmed(grid: DemandGrid): DemandGrid {
  const first = grid.pmf.findIndex((weight) => weight > 0);
  const kept = grid.pmf.subarray(first, grid.pmf.findLastIndex((weight) => weight > 0) + 1);
  const total = kept.reduce((sum, weight) => sum + weight, 0);
  const pmf = kept.map((weight) => weight / total);
  return { ...grid, pmf, origin: grid.origin + first * grid.step };
}

/** Adds a weight at a fractional index to the two cells around it, keeping its mean. */
export function shareBetweenCells(cells: Float64Array, index: number, weight: number): void {
  const lower = Math.max(Math.floor(index + 1e-9), 0);
  const upperShare = index - lower > 1e-9 ? index - lower : 0;
  cells[lower] += weight * (1 - upperShare);
  if (upperShare > 0) cells[lower + 1] += weight * upperShare;
}

/** The largest of 1, 2, 2.5 and 5 times a power of ten that fits, so that levels read well. */
export function roundStep(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return power * ([5, 2.5, 2].find((digit) => digit * power <= wanted) ?? 1);
}
