import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { tableOf, type Table } from '../../../../../shared/export/table.ts';
import { workbookBytes } from '../../../../../src-main/files/write/xlsx/workbook-bytes.ts';

const bytesOf = (table: Table, mostRows?: number, progress = vi.fn()) =>
  Buffer.concat([...workbookBytes([table], progress, mostRows)]);

/** Read by SheetJS, which shares no code with the writer. */
const open = (table: Table, mostRows?: number) =>
  read(bytesOf(table, mostRows), { cellNF: true, cellStyles: true });

const column = (kind: Table['columns'][0]['kind'], values: (string | number)[]) =>
  tableOf('Sheet', values, [['Header', kind, (value) => value]]);

afterEach(() => vi.unstubAllEnvs());

describe('a workbook', () => {
  it.each([
    '0042',
    '1E5',
    '=1+1',
    '<b>&amp;"</b>',
    ' padded ',
    'two\nlines',
    'bell\u0007',
    '_x0041_',
    'Tür 螺栓 🔩',
  ])('keeps %j as that text', (text) => {
    const cell = open(column('text', [text])).Sheets.Sheet.A2;
    expect(cell).toMatchObject({ t: 's', v: text, z: '@' });
    expect(cell.f).toBeUndefined();
  });

  it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('holds real dates in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    const cell = open(column('date', ['2026-01-05'])).Sheets.Sheet.A2;
    expect(cell).toMatchObject({ t: 'n', v: 46_027, w: '2026-01-05' });
  });

  it.each([
    ['quantity', 1200, '1,200'],
    ['quantity', 2.5, '2.50'],
    ['price', 4, '4.00'],
    ['estimate', 171.34, '171.3'],
    ['price', 0.0234, '0.0234'],
    ['money', 1234.5, '1,234.50'],
    ['percent', 0.018, '1.8%'],
  ] as const)('shows the %s %d as %s', (kind, value, shown) => {
    expect(open(column(kind, [value])).Sheets.Sheet.A2).toMatchObject({
      t: 'n',
      v: value,
      w: shown,
    });
  });

  it('leaves a cell empty rather than hold an infinity', () => {
    expect(open(column('percent', [Infinity, 1])).Sheets.Sheet.A2).toBeUndefined();
  });

  it('makes a column wide enough for its last row', () => {
    const sheet = open(column('money', [...Array(999).fill(1), -987_654_321_012.5])).Sheets.Sheet;
    expect(sheet['!cols']?.[0].width).toBeGreaterThan(sheet.A1001.w.length);
  });

  it('makes a row tall enough for a sentence that wraps', () => {
    const rows = open(column('sentence', ['Short.', 'word '.repeat(60), 'a\n\nb'])).Sheets.Sheet[
      '!rows'
    ];
    expect(rows?.slice(1).map(({ hpt }) => hpt)).toEqual([15, 45, 45]);
  });

  it('freezes and filters the header, beyond column Z too', () => {
    const wide = tableOf(
      'Sheet',
      [1, 2],
      Array.from({ length: 28 }, (_, index) => [`Week ${index}`, 'quantity', () => index]),
    );
    const sheet = open(wide).Sheets.Sheet;
    expect(sheet['!autofilter']).toEqual({ ref: 'A1:AB3' });
    expect(sheet.AB3.v).toBe(27);
    const xml = strFromU8(unzipSync(bytesOf(wide))['xl/worksheets/sheet1.xml']);
    expect(xml).toMatch(/<pane xSplit="1" ySplit="1"[^>]*state="frozen"/);
  });

  it('goes on in further sheets at the row limit, each with the header', () => {
    const { SheetNames, Sheets } = open(column('quantity', [1, 2, 3, 4, 5]), 2);
    expect(SheetNames).toEqual(['Sheet', 'Sheet 2', 'Sheet 3']);
    expect(
      SheetNames.map((name) => utils.sheet_to_json(Sheets[name], { header: 1 }).flat()),
    ).toEqual([
      ['Header', 1, 2],
      ['Header', 3, 4],
      ['Header', 5],
    ]);
  });

  it('reports its progress', () => {
    const progress = vi.fn();
    bytesOf(column('quantity', Array(1000).fill(1)), undefined, progress);
    expect(progress.mock.calls).toEqual([[0.5], [1]]);
  });
});
