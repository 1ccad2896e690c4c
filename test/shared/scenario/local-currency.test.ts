import { expect, it } from 'vitest';
import { localCurrency } from '../../../shared/scenario/local-currency.ts';

it.each([
  ['en-US', 'USD'],
  ['en-GB', 'GBP'],
  ['de', 'EUR'],
  ['de-CH', 'CHF'],
  ['es-419', 'USD'],
])('guesses that a planner in %s pays in %s', (locale, currency) => {
  expect(localCurrency(locale)).toBe(currency);
});
