import type { Period } from '../../time/calendar.ts';
import type { Observations } from '../observations.ts';
import { blankEvidence, evidenceOf, seasonalFactors, type Season } from '../season/season.ts';

/** The season that items have in common, for those too thin to show their own. Its factors are empty if there is none. */
export function pooledSeason(observed: Observations[], period: Period): Season {
  const first = observed.reduce((least, item) => Math.min(least, item.first), Infinity);
  const end = observed.reduce((most, item) => Math.max(most, item.first + item.values.length), 0);

  const factors = seasonalFactors(period, end - first, (cycle, known) => {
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
export function weightOf(demand: Float64Array): number {
  let [sum, squares] = [0, 0];
  for (const units of demand) {
    sum += units || 0;
    squares += units * units || 0;
  }
  return sum / squares;
}
