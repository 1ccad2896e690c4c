import type { History } from './history.ts';
import { observe } from './observations.ts';
import { blankEvidence, evidenceOf, seasonalFactors, type Season } from './season/season.ts';

/** The season that a history's items have in common, for items too thin to show their own. */
export interface PortfolioSeason extends Season {
  /** Empty where the items share no season. */
  factors: number[];
}

/** Uses only the periods before the calendar's index `before`. */
export function portfolioSeason(
  { calendar, items }: History,
  before = calendar.periodCount,
): PortfolioSeason {
  const observed = items
    .map((item) => observe(item, calendar, before))
    .filter(({ values }) => values.some((units) => units > 0));
  if (observed.length < 2) return { first: 0, factors: [] };
  const first = observed.reduce((least, item) => Math.min(least, item.first), Infinity);
  const end = observed.reduce((most, item) => Math.max(most, item.first + item.values.length), 0);

  const factors = seasonalFactors(calendar.period, end - first, (cycle, known) => {
    const { actual, baseline } = blankEvidence(end - first);
    const scratch = blankEvidence(end - first);
    for (const item of observed) {
      if (item.values.length < cycle.length) continue;
      const offset = item.first - first;
      const own = evidenceOf(item.values, cycle, known.subarray(offset), scratch);
      const weight = weightOf(own.actual);
      for (let t = 0; t < item.values.length; t++) {
        actual[offset + t] += weight * own.actual[t];
        baseline[offset + t] += weight * own.baseline[t];
      }
    }
    return { actual, baseline };
  });
  // Rounded, so that the order in which the items were added up leaves no trace.
  return { first, factors: Array.from(factors ?? [], (factor) => Number(factor.toPrecision(4))) };
}

/** One over the size of a typical sale: an item counts by how often it sells, whatever its unit. */
function weightOf(demand: Float64Array): number {
  let [sum, squares] = [0, 0];
  for (const units of demand) {
    sum += units;
    squares += units * units;
  }
  return sum / squares;
}
