import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../../shared/basics/format.ts';
import {
  binLabel,
  leadTimeHistogram,
} from '../../../../shared/planning/suppliers/lead-time-histogram.ts';

function histogramOf(...pairs: [promised: number, actual: number, count: number][]) {
  const leadTimes = pairs.map(([promised, actual, count]) => ({ promised, actual, count }));
  return leadTimeHistogram({ leadTimes, daysLate: [] });
}
const filled = ({ bins }) =>
  bins
    .filter(({ onTime, late, promised }) => onTime + late + promised > 0)
    .map((bin) => [binLabel(bin, formatFor('en')), bin.onTime, bin.late, bin.promised]);

describe('the histogram of lead times', () => {
  it('ends a bin on the promised day, so that no bin mixes late with on time', () => {
    const histogram = histogramOf([70, 66, 3], [70, 70, 2], [70, 71, 4], [70, 100, 1]);
    expect(histogram).toMatchObject({ promisedDays: 70, isOnePromise: true, countsFrom: 'order' });
    expect(filled(histogram)).toEqual([
      ['64–70', 5, 0, 10],
      ['71–77', 0, 4, 0],
      ['99–105', 0, 1, 0],
    ]);
  });

  it('judges each delivery by its own promise', () => {
    const histogram = histogramOf([3, 4, 2], [5, 4, 3]);
    expect(histogram).toMatchObject({ promisedDays: 5, isOnePromise: false });
    expect(filled(histogram)).toEqual([
      ['3', 0, 0, 2],
      ['4', 3, 2, 0],
      ['5', 0, 0, 3],
    ]);
  });

  it('puts a mistyped year in an open bin', () => {
    expect(filled(histogramOf([10, 10, 60], [10, 12, 39], [10, 375, 1]))).toEqual([
      ['10', 60, 0, 100],
      ['12', 0, 39, 0],
      ['≥ 13', 0, 1, 0],
    ]);
  });

  it('counts from the due date where receipts have no order date', () => {
    const histogram = leadTimeHistogram({
      leadTimes: [],
      daysLate: [
        { days: -2, count: 1 },
        { days: 3, count: 2 },
      ],
    });
    expect(histogram?.countsFrom).toBe('due-date');
    expect(filled(histogram)).toEqual([
      ['-2', 1, 0, 0],
      ['0', 0, 0, 3],
      ['3', 0, 2, 0],
    ]);
  });

  it('is not drawn without deliveries', () => expect(histogramOf()).toBeUndefined());
});
