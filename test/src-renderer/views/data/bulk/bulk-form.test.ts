import { expect, it } from 'vitest';
import { formatFor } from '../../../../../shared/basics/format.ts';
import { bulkChangeSchema, changedFields } from '../../../../../shared/inputs/bulk-change.ts';
import {
  changeOfForm,
  describeChange,
  TERMS,
} from '../../../../../src-renderer/views/data/bulk/bulk-form.ts';

const item = {
  regularSupplier: 'Ningbo',
  regularUnitCost: 8,
  regularLeadTime: { amount: 6, unit: 'week' },
};
const [regular, ningbo] = [{ source: 'regular' }, { name: 'Ningbo' }];

it.each([
  ['Duty rate of Ningbo +25%', 'dutyRate', 'add', ningbo, 0.25, { regularDutyRate: 0.25 }],
  ['Regular unit cost −10%', 'unitCost', 'scale', regular, -0.1, { regularUnitCost: 7.2 }],
  ['Regular freight +€0.40 a unit', 'freight', 'add', regular, 0.4, { regularFreight: 0.4 }],
  [
    'Regular lead time +3 weeks',
    'leadTime',
    'add',
    regular,
    3,
    { regularLeadTime: { amount: 9, unit: 'week' } },
  ],
  ['Service level set to 98.5%', 'serviceLevel', 'set', ningbo, 0.985, { serviceLevel: 0.985 }],
])('does what it says: %s', (words, what, how, supplier, amount, changed) => {
  const form = { what, how, supplier, unit: 'week' };
  expect(describeChange(form, amount, formatFor('en-GB', 'EUR'))).toBe(words);
  expect(changedFields(item, changeOfForm(form, amount), 'week')).toEqual(changed);
});

it('offers only changes that are accepted', () => {
  const offered = Object.entries(TERMS).flatMap(([what, { ways }]) =>
    ways.map((how) => changeOfForm({ what, how, supplier: regular, unit: 'day' }, 0.5)),
  );
  expect(offered.filter((change) => !bulkChangeSchema.safeParse(change).success)).toEqual([]);
});
