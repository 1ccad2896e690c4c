import type { DemandPattern } from './demand-report.ts';
import { momentsOfValues } from './distributions/distribution.ts';

// The cut-offs of Syntetos, Boylan and Croston (2005).
const LONG_INTERVAL = 1.32;
const HIGH_SQUARED_VARIATION = 0.49;

/** By how often the item sells, and by how much the sizes of its sales differ. */
export function patternOf(demand: number[]): DemandPattern {
  const sales = demand.filter((units) => units > 0);
  if (sales.length === 0) return 'none';
  const { mean, variance } = momentsOfValues(sales);
  const sizesDiffer = variance / mean ** 2 > HIGH_SQUARED_VARIATION;
  if (isIntermittent(demand)) return sizesDiffer ? 'lumpy' : 'intermittent';
  return sizesDiffer ? 'erratic' : 'smooth';
}

export function isIntermittent(demand: number[]): boolean {
  return demand.length > LONG_INTERVAL * demand.filter((units) => units > 0).length;
}
