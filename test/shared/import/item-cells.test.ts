import { expect, it } from 'vitest';
import { parseTypedDate } from '../../../shared/import/dates/typed-date.ts';
import { parseItemCell, writeItemCell } from '../../../shared/import/item-cells.ts';
import { DECIMAL_MARKS } from '../../../shared/import/mapping.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import { ITEM_FIELDS, type ItemFields } from '../../../shared/inputs/item-settings.ts';
import { templateOf } from '../../../shared/inputs/tables.ts';
import { readText } from './read-text.ts';

const EXAMPLES = {
  text: 'Müller & Söhne',
  number: 7,
  money: 1234.567,
  rate: 0.005,
  duration: { amount: 1.5, unit: 'month' },
  'yes-no': false,
  dates: ['2024-01-01', '2024-01-08'],
};

const FIELDS = Object.fromEntries(
  ITEM_FIELDS.map((field) => {
    const { type, options } = ITEM_COLUMNS[field];
    return [field, type === 'choice' ? options?.at(-1) : EXAMPLES[type]];
  }),
) as ItemFields;

it.each(DECIMAL_MARKS)('reads back every field as it writes it, with a decimal %s', (decimal) => {
  for (const field of ITEM_FIELDS) {
    expect(
      parseItemCell(field, writeItemCell(field, FIELDS[field], { decimal }), { decimal }),
    ).toEqual(FIELDS[field]);
  }
});

it.each(['header', 'label'] as const)("knows every field's %s in a file", async (name) => {
  const cells = ITEM_FIELDS.map((field) =>
    writeItemCell(field, FIELDS[field], { decimal: 'point' }),
  );
  const headers = ITEM_FIELDS.map((field) => ITEM_COLUMNS[field][name]);
  const { table } = await readText('items', `item\t${headers.join('\t')}\nA\t${cells.join('\t')}`);
  expect(table).toEqual({ kind: 'items', items: [{ item: 'A', ...FIELDS }] });
});

it.each(['history', 'items', 'open-orders', 'forecast', 'customer-orders', 'promotions'] as const)(
  'reads the %s template without a remark, and knows its kind',
  async (kind) => {
    const { text } = templateOf(kind);
    expect((await readText(kind, text, {}, { standalone: true })).preview).toMatchObject({
      ready: true,
      notes: [],
      summary: { itemCount: 2 },
    });
    expect((await readText('history', text)).preview.likelyKind).toBe(kind);
  },
);

it("reads a typed date in the planner's order", () => {
  expect(parseTypedDate('3/4/2026', 'en-US')).toBe('2026-03-04');
  expect(parseTypedDate('3/4/2026', 'en-GB')).toBe('2026-04-03');
  expect(parseTypedDate('25/4/26', 'en-US')).toBe('2026-04-25');
  expect(parseTypedDate('April 2026', 'en-US')).toBeUndefined();
});
