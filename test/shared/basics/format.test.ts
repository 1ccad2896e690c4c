import { expect, it } from 'vitest';
import { formatFor } from '../../../shared/basics/format.ts';

it.each([
  [1234.5, '1,235'],
  [12.34, '12.3'],
  [0.5427, '0.54'],
  [0.0243, '0.024'],
  [0.002704, '0.0027'],
  [-1e-12, '0'],
])('writes a quantity of %d as %s', (units, text) => {
  expect(formatFor('en-GB').quantity(units)).toBe(text);
});
