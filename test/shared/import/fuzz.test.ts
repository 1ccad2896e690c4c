import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { numberReadings } from '../../../shared/import/cells/numbers.ts';
import { readDateLabel } from '../../../shared/import/dates/date-label.ts';
import { LAYOUTS } from '../../../shared/import/mapping.ts';
import { itemSettingsSchema } from '../../../shared/inputs/item-settings.ts';
import {
  adjustmentRowSchema,
  customerOrderSchema,
  forecastRowSchema,
} from '../../../shared/inputs/known-demand-rows.ts';
import { openOrderSchema } from '../../../shared/inputs/open-order.ts';
import { receiptSchema } from '../../../shared/inputs/receipt.ts';
import { supplierRowSchema } from '../../../shared/inputs/supplier-columns.ts';
import {
  KINDS_WITH_TEMPLATE,
  TABLE_KINDS,
  templateOf,
  type ImportedTable,
} from '../../../shared/inputs/tables.ts';
import { dateOfDayNumber, isIsoDate } from '../../../shared/time/calendar.ts';
import { readTable } from '../../../src-main/files/read/read-table.ts';

const seeded = (numRuns: number) => ({ seed: 7, numRuns });

const PIECES = [
  ...'0123456789.,;-/:()+%"\' \teEWQTP*|\n€\0',
  ...'00 12 13 31 53 99 1900 2024 9999 45292 2024-01-08 01/02/03 1e400'.split(' '),
  ...'Jan mai week FY Total NA item date qty Year Store Return __proto__'.split(' '),
];
const scraps = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .array(fc.constantFrom(...PIECES), { maxLength: 7 })
      .map((pieces) => pieces.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 12 }) },
);

// Each test counts what was read, since a reader that refused everything would pass it otherwise.

it('reads any text as real dates or as none', () => {
  let dateCount = 0;
  fc.assert(
    fc.property(scraps, (text) => {
      const label = readDateLabel(text);
      const moments = [label?.certain, ...Object.values(label?.readings ?? {})];
      if (moments.some(Boolean)) dateCount++;
      return moments.every((moment) => !moment || isIsoDate(dateOfDayNumber(moment.day)));
    }),
    seeded(10_000),
  );
  expect(dateCount).toBeGreaterThan(300);
});

it("reads any text as a number made of the text's own digits, or as none", () => {
  const significant = (text: string) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
  let numberCount = 0;
  fc.assert(
    fc.property(scraps, (text) => {
      fc.pre(!/e/i.test(text) && significant(text).length < 15);
      const values = Object.values(numberReadings(text) ?? {}).filter(
        (value) => !Number.isNaN(value),
      );
      if (values.length > 0) numberCount++;
      return values.every(
        (value) => significant(value.toExponential().split('e')[0]) === significant(text),
      );
    }),
    seeded(10_000),
  );
  expect(numberCount).toBeGreaterThan(300);
});

it('reads a date only as a day that exists', () => {
  const parts = [fc.integer({ min: 1900, max: 2199 }), fc.nat(14), fc.nat(33)] as const;
  fc.assert(
    fc.property(...parts, (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      const days = [
        readDateLabel(`${year}-${month}-${day}`)?.certain?.day,
        readDateLabel(`${day}.${month}.${year}`)?.readings?.dmy?.day,
        readDateLabel(`${month}/${day}/${year}`)?.readings?.mdy?.day,
      ];
      expect(days).toEqual(Array(3).fill(exists ? date.getTime() / 86_400_000 : undefined));
    }),
    seeded(2000),
  );
});

const SAMPLES = [
  ...KINDS_WITH_TEMPLATE.map((kind) => templateOf(kind).text),
  ',,2023,,2024\nStore,Item,Nov,Dec,Jan\n1,A,1,2,3\n,B,4,,6\nTotal,,5,2,9',
  'Item,Year,P11,P12,P13\nA,2023,1,2,3\nA,2024,4,5,6',
  'Item,Year,Nov,Dec,Jan\nA,2023,1,2,3\nA,2024,4,5,6',
  'Item,Date,Status,Qty\nA,,,\n,2024-01-01,Shipped,3\n,2024-01-08,Cancelled,4\nB,,,\n,2024-01-08,Return,1',
  'Week,A,B\n1,4,5\n2,0,7\n3,1,1',
  'Year,Month,Item,Type,Qty\n2024,1,A,Sales,3\n2024,2,A,Sales,4\n2024,2,A,Stock,4',
].map((text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',')),
);

const damagedFiles = fc
  .tuple(
    fc.constantFrom(...SAMPLES),
    fc.array(fc.tuple(fc.nat(), fc.nat(), scraps), { maxLength: 6 }),
  )
  .map(([sample, edits]) => {
    const rows = sample.map((row) => [...row]);
    for (const [row, column, text] of edits)
      rows[row % rows.length][column % rows[0].length] = text;
    return rows.map((row) => row.join(',')).join('\n');
  });

const columnNumbers = fc.array(fc.integer({ min: 1, max: 5 }), { maxLength: 3 });
const anyChoices = fc.record(
  {
    layout: fc.constantFrom(...LAYOUTS),
    headerRow: fc.nat(4),
    firstRow: fc.integer({ min: 1, max: 9 }),
    item: columnNumbers,
    date: columnNumbers,
    quantity: fc.option(fc.integer({ min: 1, max: 5 })),
    period: fc.constantFrom('day', 'week', 'month' as const),
    blankItems: fc.constant('above' as const),
    unreadable: fc.constant('skip' as const),
  },
  { requiredKeys: [] },
);
const mappings = fc.oneof(
  fc.constant({}),
  fc.constant({ unreadable: 'skip' as const }),
  anyChoices,
);

function expectSound(table: ImportedTable) {
  if (table.kind === 'items') for (const item of table.items) itemSettingsSchema.parse(item);
  if (table.kind === 'open-orders') for (const order of table.orders) openOrderSchema.parse(order);
  if (table.kind === 'suppliers') for (const row of table.suppliers) supplierRowSchema.parse(row);
  if (table.kind === 'receipts') for (const line of table.receipts) receiptSchema.parse(line);
  if (table.kind === 'forecast') for (const row of table.forecasts) forecastRowSchema.parse(row);
  if (table.kind === 'customer-orders')
    for (const row of table.orders) customerOrderSchema.parse(row);
  if (table.kind === 'promotions')
    for (const row of table.promotions) adjustmentRowSchema.parse(row);
  if (table.kind !== 'history') return;
  const { calendar, items } = table.history;
  expect(isIsoDate(calendar.first)).toBe(true);
  expect(new Set(items.map(({ item }) => item)).size).toBe(items.length);
  for (const { item, start, demand, total } of items) {
    expect(item !== '' && start >= 0 && Number.isFinite(total)).toBe(true);
    expect(start + demand.length).toBeLessThanOrEqual(calendar.periodCount);
    expect(demand.some((units) => units < 0 || units === Infinity)).toBe(false);
  }
}

it('gives a sound table or a message that names the file, whatever the file and the choices', async () => {
  const kindsRead: string[] = [];
  await fc.assert(
    fc.asyncProperty(
      damagedFiles,
      fc.constantFrom('history' as const, ...TABLE_KINDS),
      mappings,
      async (text, kind, mapping) => {
        try {
          const { preview, table } = await readTable({
            source: { text, name: 'file.csv' },
            kind,
            locale: 'en',
            mapping,
          });
          if (table) kindsRead.push(kind);
          if (table) expectSound(table);
          else expect(preview.question?.message).toMatch(/^file\.csv(?![^"]*(undefined|NaN))/);
        } catch (error) {
          if (!(error instanceof InputError && error.message.startsWith('file.csv'))) throw error;
        }
      },
    ),
    seeded(2000),
  );
  expect(new Set(kindsRead)).toEqual(new Set(TABLE_KINDS));
  expect(kindsRead.length).toBeGreaterThan(120);
});
