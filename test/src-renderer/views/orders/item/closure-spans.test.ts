import { expect, it } from 'vitest';
import { closureSpans } from '../../../../../src-renderer/views/orders/item/closure-spans.ts';

it('shades the projected periods that a closure touches', () => {
  const periods = ['2027-01-04', '2027-01-11', '2027-01-18', '2027-01-25'].map((date) => ({
    date,
  }));
  const closures = [
    { from: '2026-12-01', to: '2027-01-03' },
    { from: '2026-12-28', to: '2027-01-04' },
    { from: '2027-01-20', to: '2027-03-01' },
    { from: '2027-02-01', to: '2027-02-02' },
  ];
  expect(closureSpans(closures, periods, 'week')).toEqual([
    { closure: closures[1], first: 0, last: 0 },
    { closure: closures[2], first: 2, last: 3 },
  ]);
});
