import { describe, expect, it } from 'vitest';
import { sampleByCost, scaleUp } from '../../../../shared/planning/suppliers/item-sample.ts';

const itself = (cost: number) => cost;

describe('a sample by cost', () => {
  it('is every item where there are few', () => {
    expect(sampleByCost([3, 0, 5], itself, 3)).toEqual(
      [3, 0, 5].map((item) => ({ item, count: 1 })),
    );
  });

  it('takes the large items for certain, and lets the others stand for their like', () => {
    // After the 100, two places share a cost of 20: one is drawn at 5, and one at 15.
    expect(sampleByCost([2, 2, 100, 4, 4, 2, 2, 4, 0], itself, 3)).toEqual([
      { item: 100, count: 1 },
      { item: 4, count: 2.5 },
      { item: 2, count: 5 },
    ]);
  });

  it('gives the total cost back, and a figure that grows with the cost nearly', () => {
    const costs = Array.from({ length: 5000 }, (_, k) => 1000 / (k + 1));
    const figureOf = (cost: number) => Math.sqrt(cost);
    const sample = sampleByCost(costs, itself);
    const scaled = (of: typeof itself) =>
      scaleUp(sample.map(({ item, count }) => ({ figure: of(item), count })));
    const total = (of: typeof itself) => costs.reduce((sum, cost) => sum + of(cost), 0);

    expect(sample).toHaveLength(48);
    expect(scaled(itself).total).toBeCloseTo(total(itself), 6);
    expect(scaled(figureOf).total / total(figureOf)).toBeCloseTo(1, 1);
  });

  it('has a sampling error only from the items that were drawn', () => {
    // The drawn items give 10 and 30: their variance is 200, and that of their sum 400.
    const figures = [
      { figure: 7, count: 1 },
      { figure: 5, count: 2 },
      { figure: 10, count: 3 },
    ];
    expect(scaleUp(figures)).toEqual({ total: 47, standardError: 20 });
  });
});
