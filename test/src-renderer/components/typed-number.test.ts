import { describe, expect, it } from 'vitest';
import {
  readTypedNumber,
  writeTypedNumber,
} from '../../../src-renderer/components/typed-number.ts';

describe('typed numbers', () => {
  it.each([
    ['en-US', '1,234.5', 1234.5],
    ['en-US', '1,5', 1.5],
    ['en-US', '0,125', 0.125],
    ['en-US', ' -.5 ', -0.5],
    ['en-IN', '12,34,567', 1234567],
    ['de-DE', '1.234,5', 1234.5],
    ['de-DE', '1.500', 1500],
    ['de-DE', '1.5', 1.5],
    ['de-CH', '1’234.5', 1234.5],
    ['fr-FR', '1 234,5', 1234.5],
    ['sv-SE', '−3,25', -3.25],
  ])('in %s reads "%s" as %d', (locale, text, value) => {
    expect(readTypedNumber(text, locale)).toBe(value);
  });

  it.each(['', 'ten', '1.2.3', '1,23.4', '12 kg', '0x10', '-'])('refuses "%s"', (text) => {
    expect(readTypedNumber(text, 'en-US')).toBeNaN();
  });

  it.each(['en-US', 'de-DE', 'fr-FR', 'sv-SE', 'ar-EG', 'he-IL'])(
    'reads back what it writes in %s',
    (locale) => {
      for (const value of [0, 1.125, -1234567.25, 0.000004]) {
        expect(readTypedNumber(writeTypedNumber(value, locale), locale)).toBe(value);
      }
    },
  );
});
