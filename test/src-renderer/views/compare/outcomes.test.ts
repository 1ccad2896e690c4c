import { describe, expect, it } from 'vitest';
import { formatFor } from '../../../../shared/basics/format.ts';
import { differenceOf, verdictOf } from '../../../../src-renderer/views/compare/outcomes.ts';

const format = formatFor('en-GB', 'EUR');

describe('a difference from the base', () => {
  it.each([
    ['money', 'lower', 1000, 1250, { text: '+€250', tone: 'bad' }],
    ['share', 'higher', 0.95, 0.975, { text: '+2.5 pts', tone: 'good' }],
    ['share', undefined, 0.2, 0.1, { text: '−10 pts', tone: undefined }],
    ['money', 'lower', 1000.1, 1000.3, undefined],
    ['share', 'higher', 0.95049, 0.95051, undefined],
  ])('in %s, better %s, from %d to %d', (kind, better, base, value, difference) => {
    expect(differenceOf({ kind, better }, base, value, format)).toEqual(difference);
  });
});

describe('the verdict', () => {
  const base = { plannedCount: 40, expressShare: 0.1, yearly: { cost: 2000, purchases: 8000 } };
  const verdict = (totals, currency = 'EUR') =>
    verdictOf(
      {
        scenarios: [
          { name: 'Today', currency: 'EUR' },
          { name: 'Duty', currency },
        ],
        totals: [base, { ...base, ...totals }],
      },
      1,
      format,
    );

  it('counts purchases, so that a duty never looks like a saving', () => {
    expect(verdict({ expressShare: 0.4, yearly: { cost: 1500, purchases: 10_000 } })).toBe(
      'Duty costs €1,500 a year more than Today (purchases +€2,000). The express share goes from 10.0% to 40.0%.',
    );
  });

  it('warns that a cost leaves out the shortage of a capacity', () => {
    expect(verdict({ overCapacityCount: 2, yearly: { cost: 1500, purchases: 8000 } })).toContain(
      'In Duty, suppliers cannot keep up with 2 items',
    );
  });

  it('gives no figure across currencies, or across different numbers of items', () => {
    expect(verdict({}, 'USD')).toContain('cannot be compared');
    expect(verdict({ plannedCount: 39 })).toContain('not like for like');
  });
});
