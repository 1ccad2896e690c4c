import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { csvDialectOf, csvText, PLAIN_CSV } from '../../../shared/export/csv-text.ts';
import { tableOf } from '../../../shared/export/table.ts';

function csvOf(rows: [string, number][], dialect = PLAIN_CSV) {
  const table = tableOf('Test', rows, [
    ['item', 'text', (row) => row[0]],
    ['quantity', 'quantity', (row) => row[1]],
  ]);
  return [...csvText(table, dialect)].join('');
}

describe('CSV text', () => {
  it.each([
    ['en-US', 'item,quantity\r\n0042,1234.5\r\n'],
    ['de-DE', 'item;quantity\r\n0042;1234,5\r\n'],
    ['fr-FR', 'item;quantity\r\n0042;1234,5\r\n'],
    ['ar-EG', 'item,quantity\r\n0042,1234.5\r\n'],
  ])('follows the locale %s, without thousands marks', (locale, expected) => {
    expect(csvOf([['0042', 1234.5]], csvDialectOf(locale))).toBe(expected);
  });

  it('drops binary noise and keeps a negative number a number', () => {
    expect(csvOf([['a', -(0.1 + 0.2)]])).toContain('a,-0.3\r\n');
  });

  it('announces UTF-8 to a spreadsheet only where it matters, and never to an ERP', () => {
    expect(csvOf([['Tür', 1]], csvDialectOf('en-US'))).toMatch(/^\uFEFFitem/);
    expect(csvOf([['Tür', 1]])).toMatch(/^item/);
  });

  it.each(['=1+1', '+1+1', '-1+1', '@SUM(A1)', '\t=1', ' =1', '=1\n+1', '＝1'])(
    'keeps %j from being a formula',
    (text) => {
      expect(Papa.parse<string[]>(csvOf([[text, 1]])).data[1][0]).toBe(`'${text}`);
    },
  );

  it('gives any other text back through an independent reader', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...'a",;\n\r\t =é') });
    fc.assert(
      fc.property(awkward, fc.constantFrom('en-US', 'de-DE'), (tail, locale) => {
        const dialect = csvDialectOf(locale);
        const options = { delimiter: dialect.delimiter, newline: '\r\n' } as const;
        const { data } = Papa.parse(csvOf([[`x${tail}`, 1]], dialect), options);
        expect(data[1]).toEqual([`x${tail}`, '1']);
      }),
      { seed: 1 },
    );
  });

  it('loses no row between its pieces', () => {
    const rows = Array.from({ length: 20_000 }, (_, index): [string, number] => ['item', index]);
    const lines = csvOf(rows).trimEnd().split('\r\n');
    expect(lines.slice(1)).toEqual(rows.map((row) => row.join(',')));
  });
});
