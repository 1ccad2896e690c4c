import fc from 'fast-check';
import { expect, it } from 'vitest';
import { median, medianInPlace } from '../../../shared/basics/numbers.ts';

it('selects the median that a sort finds', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 20 }), { size: 'medium' }), (numbers) => {
      expect(medianInPlace(Float64Array.from(numbers))).toBe(median(numbers));
    }),
  );
});
