import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import type { Mapping } from '../../../shared/import/mapping.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { readTable } from '../../../src-main/files/read/read-table.ts';

// Dates and numbers are written by Intl and rows by Papa Parse, which share no code with the readers.

const LOCALES = [
  'en-US',
  'en-GB',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'it-IT',
  'pt-BR',
  'nl-NL',
  'sv-SE',
  'pl-PL',
  'fi-FI',
  'en-IN',
];
const HEADERS = [
  ['item', 'date', 'quantity'],
  ['Artikel', 'Datum', 'Menge'],
  ['Référence', 'Période', 'Quantité'],
  ['PRODUCT_ID', 'ORDER_DATE', 'UNITS_SOLD'],
];
const DATE_FORMATS: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { year: 'numeric', month: 'numeric', day: 'numeric' },
  { dateStyle: 'short', timeStyle: 'medium' },
];
const MONTH_FORMATS: Intl.DateTimeFormatOptions[] = [
  { year: 'numeric', month: 'short' },
  { year: 'numeric', month: 'long' },
  { year: 'numeric', month: '2-digit' },
];

const codes = fc.uniqueArray(
  fc.oneof(
    fc.stringMatching(/^[A-Z]{3}-\d{3}$/),
    fc.stringMatching(/^00\d{7,14}$/),
    fc.constantFrom('NA', 'Düse, 5" lang', 'a;b'),
  ),
  { minLength: 2, maxLength: 5 },
);
const figure = fc.oneof(
  fc.constant(0),
  fc.nat(30),
  fc.nat(200_000),
  fc.nat(500_000).map((cents) => cents / 100),
);

const files = fc.record({
  codes,
  period: fc.constantFrom('day', 'week', 'month' as const),
  firstDay: fc.nat(9000),
  figures: fc.integer({ min: 5, max: 30 }).chain((length) =>
    fc.array(fc.array(figure, { minLength: length, maxLength: length }), {
      minLength: 5,
      maxLength: 5,
    }),
  ),
  layout: fc.constantFrom('long', 'periods-across', 'items-across'),
  locale: fc.constantFrom(...LOCALES),
  dateFormat: fc.nat(),
  useGrouping: fc.boolean(),
  headers: fc.constantFrom(...HEADERS),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  hasTitle: fc.boolean(),
  hasTotals: fc.boolean(),
  isReversed: fc.boolean(),
});
type File = typeof files extends fc.Arbitrary<infer Value> ? Value : never;

function write(file: File) {
  const { period, locale, codes, figures, headers } = file;
  const day = addPeriods('1998-01-01', 'day', file.firstDay);
  const first = period === 'month' ? `${day.slice(0, 8)}01` : day;
  const formats = period === 'month' ? [...MONTH_FORMATS, ...DATE_FORMATS] : DATE_FORMATS;
  const dateFormat = new Intl.DateTimeFormat(locale, {
    ...formats[file.dateFormat % formats.length],
    timeZone: 'UTC',
  });
  const number = new Intl.NumberFormat(locale, { useGrouping: file.useGrouping }).format;
  const dates = figures[0].map((_, index) =>
    dateFormat.format(Date.parse(addPeriods(first, period, index))),
  );
  const sum = (values: number[]) => number(values.reduce((total, value) => total + value, 0));
  const series = codes.map((_, item) => figures[item]);
  const inPeriod = (at: number) => series.map((values) => values[at]);

  const [header, body, totals] = {
    long: [
      headers,
      codes.flatMap((code, item) =>
        dates.map((date, at) => [code, date, number(series[item][at])]),
      ),
      ['Total', '', sum(series.flat())],
    ],
    'periods-across': [
      [headers[0], ...dates],
      codes.map((code, item) => [code, ...series[item].map(number)]),
      ['Total', ...dates.map((_, at) => sum(inPeriod(at)))],
    ],
    'items-across': [
      [headers[1], ...codes],
      dates.map((date, at) => [date, ...inPeriod(at).map(number)]),
      ['Total', ...series.map(sum)],
    ],
  }[file.layout] as [string[], string[][], string[]];
  const rows = [
    ...(file.hasTitle ? [['Demand report, 2024'], []] : []),
    header,
    ...(file.isReversed ? body.toReversed() : body),
    ...(file.hasTotals ? [totals] : []),
  ];

  const parts = dateFormat.formatToParts(0).map(({ type }) => type);
  const lead = parts.find((type) => type !== 'literal');
  const truth: Mapping = {
    dateOrder: lead === 'year' ? 'ymd' : lead === 'month' && parts.includes('day') ? 'mdy' : 'dmy',
    decimal: number(0.5).includes(',') ? 'comma' : 'point',
  };
  return { text: Papa.unparse(rows, file), truth, first, series };
}

it('reads back a history written in any layout and locale, or asks what only the writer knows', async () => {
  let questionCount = 0;
  const numRuns = 300;
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const { text, truth, first, series } = write(file);
      const read = (mapping: Mapping) =>
        readTable({ source: { text, name: 'file' }, kind: 'history', locale: 'en', mapping });
      let { preview, table } = await read({});
      if (preview.question) {
        expect(['dateOrder', 'decimal'], `${preview.question.message}\n${text}`).toContain(
          preview.question.choice,
        );
        questionCount++;
        ({ preview, table } = await read(truth));
      }
      if (table?.kind !== 'history') throw new Error(`${preview.question?.message}\n${text}`);
      const { calendar, items } = table.history;
      expect(calendar, text).toEqual({ period: file.period, first, periodCount: series[0].length });
      expect(new Map(items.map(({ item, demand }) => [item, [...demand]])), text).toEqual(
        new Map(file.codes.map((code, item) => [code, series[item]])),
      );
    }),
    { seed: 20_240, numRuns, endOnFailure: true },
  );
  expect(questionCount).toBeLessThan(0.1 * numRuns);
});
