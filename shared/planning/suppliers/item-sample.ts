import { sum } from '../../basics/numbers.ts';

/** One of a sample, and the number of items like it that it stands for. */
export interface Sampled<Item> {
  item: Item;
  count: number;
}

/** Each takes some 20 ms for each question asked of it. */
export const SAMPLE_SIZE = 48;

/**
 * A systematic sample with chances in proportion to cost. The items that cost most are all in it,
 * with a count of 1. The counts times the costs add up to the total cost exactly.
 */
export function sampleByCost<Item>(
  items: Item[],
  costOf: (item: Item) => number,
  size = SAMPLE_SIZE,
): Sampled<Item>[] {
  if (items.length <= size) return items.map((item) => ({ item, count: 1 }));
  const ranked = items
    .map((item) => ({ item, cost: costOf(item) }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => b.cost - a.cost);
  const sample: Sampled<Item>[] = [];
  let rest = sum(ranked.map(({ cost }) => cost));
  for (const { item, cost } of ranked) {
    const places = size - sample.length;
    if (ranked.length > size && (places === 1 || cost * places < rest)) break;
    sample.push({ item, count: 1 });
    rest -= cost;
  }

  const step = rest / (size - sample.length);
  let untilNext = step / 2;
  for (const { item, cost } of ranked.slice(sample.length)) {
    untilNext -= cost;
    if (untilNext > 0) continue;
    sample.push({ item, count: step / cost });
    untilNext += step;
  }
  return sample;
}

/** A sum over all the items, and its standard error from sampling, given the sample's figures. */
export function scaleUp(figures: { figure: number; count: number }[]): {
  total: number;
  standardError: number;
} {
  const total = sum(figures.map(({ figure, count }) => figure * count));
  const drawn = figures.filter(({ count }) => count > 1).map(({ figure, count }) => figure * count);
  if (drawn.length < 2) return { total, standardError: 0 };
  const mean = sum(drawn) / drawn.length;
  const squares = sum(drawn.map((figure) => (figure - mean) ** 2));
  return { total, standardError: Math.sqrt((squares * drawn.length) / (drawn.length - 1)) };
}
