export type AbcClass = 'A' | 'B' | 'C';

const A_SHARE = 0.8;
const A_AND_B_SHARE = 0.95;

/**
 * Gives the class of any of these yearly values. A: the largest, until they make up 80% of the
 * total. B: the next, up to 95%. C: the rest. Equal values are in one class.
 */
export function abcClassifier(values: number[]): (value: number) => AbcClass {
  const descending = Float64Array.from(values).sort().reverse();
  const total = descending.reduce((sum, value) => sum + value, 0);

  function smallestWithin(share: number): number {
    let sum = 0;
    return descending.find((value) => value > 0 && (sum += value) >= share * total) ?? Infinity;
  }

  const [leastA, leastB] = [smallestWithin(A_SHARE), smallestWithin(A_AND_B_SHARE)];
  return (value) => (value >= leastA ? 'A' : value >= leastB ? 'B' : 'C');
}
