import { expect, it } from 'vitest';
import { formatFor } from '../../../../../shared/basics/format.ts';
import {
  overlapText,
  verdictWording,
} from '../../../../../src-renderer/views/demand/forecast/edit-wording.ts';

const format = formatFor('en-US');

it.each([
  [66, 74, 'Same'],
  [74, 76, 'Same'],
  [990, 1005, 'Same'],
  [50, 70, 'Better'],
  [90, 70, 'Worse'],
])('judges an error of %i against %i in 1,000 units: %s', (plannerError, productError, label) => {
  const shares = { plannerWape: plannerError / 1000, productWape: productError / 1000 };
  const verdict = { demand: 1000, plannerError, productError, ...shares };
  expect(verdictWording(verdict, format).label).toBe(label);
});

it('names what the days of an edit already have', () => {
  const flyer = { group: 'Garden', from: '2026-02-16', to: '2026-03-01', isPromotion: true };
  const latest = [{ ...flyer, note: 'Flyer', uplift: 0.8 }];
  expect(overlapText({ count: 0, latest: [] }, true, format)).toBeUndefined();
  expect(overlapText({ count: 3, latest }, true, format)).toMatch(
    /a promotion .Flyer. \(Garden, Feb 16 to Mar 1, 2026, \+80%\) and 2 more.*the largest counts/,
  );
  expect(overlapText({ count: 1, latest }, false, format)).toContain('apply in the order');
});
