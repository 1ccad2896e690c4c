import * as xlsx from '@e965/xlsx';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../../shared/basics/input-error.ts';
import { readTable } from '../../../../src-main/files/read/read-table.ts';
import type { TableRequest } from '../../../../src-main/files/read/table-request.ts';
import { temporaryFolder } from '../../../temporary-folder.ts';

function saved(content: string | Uint8Array) {
  const path = join(temporaryFolder(), 'file');
  writeFileSync(path, content);
  return path;
}

function readPath(path: string, more?: Partial<TableRequest>) {
  return readTable({ source: { path, name: 'file' }, kind: 'history', locale: 'en-GB', ...more });
}

const read = (content: string | Uint8Array, more?: Partial<TableRequest>) =>
  readPath(saved(content), more);

async function totalsOf(content: string | Uint8Array, more?: Partial<TableRequest>) {
  const { preview, table } = await read(content, more);
  if (table?.kind !== 'history') throw new Error(preview.question?.message);
  return Object.fromEntries(table.history.items.map(({ item, total }) => [item, total]));
}

const csvOf = (code: string) => `item,date,qty\n${code},2024-01-01,1\n${code},2024-01-08,2\n`;

describe('text', () => {
  it.each([
    ['utf-8', 'Düse 👩‍🎨'],
    ['utf-16le', 'Düse'],
    ['utf-16be', 'Düse'],
    ['windows-1252', 'Œuf à 5 € “gros”'],
    ['windows-1252', 'PEÇA SÃO JOÃO'],
    ['windows-1250', 'Łożysko małe'],
    ['windows-1251', 'Гайка стальная'],
    ['macintosh', 'Düse für Öl'],
    ['shift_jis', 'ステンレス六角ボルト'],
    ['euc-kr', '육각 볼트'],
    ['gb18030', '不锈钢六角螺栓'],
  ])('is read in %s: %s', async (encoding, code) => {
    expect(await totalsOf(iconv.encode(csvOf(code), encoding))).toEqual({ [code]: 3 });
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
    'is read in %s with a byte-order mark',
    async (encoding) => {
      expect(await totalsOf(iconv.encode(csvOf('Düse'), encoding, { addBOM: true }))).toEqual({
        Düse: 3,
      });
    },
  );

  it('is judged on the whole file, and a guessed code page is pointed out', async () => {
    const bytes = iconv.encode(
      `${csvOf('A')}${'A,2024-01-08,0\n'.repeat(30_000)}Düse,2024-01-08,4`,
      'windows-1252',
    );
    expect(await totalsOf(bytes)).toEqual({ A: 3, Düse: 4 });
    expect((await read(bytes)).preview.notes[0].text).toContain('windows-1252. Check that "Düse"');
  });

  it('keeps an item whole when lines of a code page were added to UTF-8', async () => {
    const bytes = Buffer.concat([
      Buffer.from(csvOf('Düse')),
      iconv.encode('Düse,2024-01-15,4', 'windows-1252'),
    ]);
    expect(await totalsOf(bytes)).toEqual({ Düse: 7 });
  });

  it('keeps letters, quotes and line ends whole across its chunks', async () => {
    const lines = '"Dü, ""€""\r\n2",2024-01-01,1\r\n'.repeat(60_000);
    expect(await totalsOf(`item,date,qty\r\n${lines}`)).toEqual({ 'Dü, "€"\n2': 60_000 });
  });

  it.each([
    'sep=;\r\nitem;date;qty\r\nA,1;2024-01-01;3',
    'item\tdate\tqty\rA,1\t2024-01-01\t1\nA,1\t2024-01-08\t2\r\n\x1a',
    'item, date, qty\n"A,1", "2024-01-01", "3"',
    'Sales, by week\n\nitem;date;qty\nA,1;2024-01-01;1,5\nA,1;2024-01-08;1,5',
    'item|date|qty\n="A,1"|2024-01-01|3',
  ])('is split in %j', async (text) => {
    expect(await totalsOf(text)).toEqual({ 'A,1': 3 });
  });

  it('keeps an inch mark and a bar inside a code', async () => {
    expect(await totalsOf(csvOf('5" pipe|north'))).toEqual({ '5" pipe|north': 3 });
  });

  it('is refused where an open quote would swallow rows', async () => {
    await expect(read(`${csvOf('A')}"B,2024-01-01,5\nC,2024-01-01,6\n`)).rejects.toThrow(
      'file, row 4: a cell opens with a quote',
    );
  });
});

function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: xlsx.BookType = 'xlsx',
  date1904 = false,
) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  book.Workbook = { WBProps: { date1904 } };
  return xlsx.write(book, { type: 'buffer', bookType }) as Buffer;
}

describe('workbooks', () => {
  const dated = (serial: number) => ({ t: 'n', v: serial, z: 'dd/mm/yyyy hh:mm' });
  const rowsFrom = (serial: number) => [
    ['Item', 'Date', 'Qty'],
    [{ t: 'n', v: 42, z: '0000' }, dated(serial + 0.999), 1.234],
    ['0042', serial + 7, 2],
  ];

  it.each([
    ['xlsx', false, 45_292],
    ['xlsx', true, 43_830],
    ['biff8', false, 45_292],
    ['biff8', true, 43_830],
    ['xlsb', false, 45_292],
  ] as const)(
    'give their dates, codes and numbers as %s (from 1904: %s)',
    async (type, date1904, serial) => {
      const bytes = workbook({ Sheet1: rowsFrom(serial) }, type, date1904);
      expect(await totalsOf(bytes)).toEqual({ '0042': 3.234 });
      expect((await read(bytes)).preview.summary?.span).toEqual({
        first: '2024-01-01',
        last: '2024-01-08',
      });
    },
  );

  it('include a web page saved as .xls', async () => {
    const html =
      '<html><table><tr><th>Item<th>Date<th>Qty</tr><tr><td>0042</td><td>13/01/2024</td><td>1,5</td></tr></table></html>';
    expect(await totalsOf(html.replace(/<th>(\w+)/g, '<td>$1</td>'))).toEqual({ '0042': 1.5 });
  });

  const threeTables = workbook({
    Notes: [['Read me first']],
    First: [
      ['item', 'on_hand', 'unit_cost', 'service_level'],
      ['A', 5, 2, { t: 'n', v: 0.955, z: '0%' }],
    ],
    Second: [
      ['item', 'supplier', 'quantity', 'due_date'],
      ['A', 'X', 9, dated(45_400)],
    ],
    Third: rowsFrom(45_292),
  });

  it.each([
    ['history', 'Third'],
    ['items', 'First'],
    ['open-orders', 'Second'],
  ] as const)('give %s from the sheet that has it', async (kind, sheet) => {
    expect((await read(threeTables, { kind })).preview).toMatchObject({
      ready: true,
      reading: { sheet },
    });
  });

  it('give a percentage in full, however it is shown', async () => {
    expect((await read(threeTables, { kind: 'items' })).table).toMatchObject({
      items: [{ serviceLevel: 0.955 }],
    });
  });

  it('ask between like sheets, and list the sheets for a wrong name', async () => {
    const bytes = workbook({ North: rowsFrom(45_292), South: rowsFrom(45_292) });
    expect((await read(bytes)).preview.question?.answers.map(({ label }) => label)).toEqual([
      'North',
      'South',
    ]);
    expect((await read(bytes, { mapping: { sheet: 'south' } })).preview.ready).toBe(true);
    expect((await read(bytes, { mapping: { sheet: 'East' } })).preview.question?.message).toBe(
      'file has no sheet "East". Its sheets are: "North", "South".',
    );
  });
});

describe('refusals', () => {
  it.each([
    ['a cut-off workbook', workbook({ A: [[1]] }).subarray(0, 900), 'is damaged'],
    ['an archive', zipSync({ 'demand.csv': Buffer.from(csvOf('A')) }), 'unpack it'],
    [
      'a picture',
      Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 256)),
      'neither text nor a workbook',
    ],
    ['JSON', '[{"item": "A"}]', 'is JSON'],
  ])('names %s', async (_, content, words) => {
    await expect(read(content)).rejects.toThrow(words);
  });

  it('names a missing file, a folder and an unknown encoding', async () => {
    const folder = temporaryFolder();
    await expect(readPath(join(folder, 'none'))).rejects.toEqual(
      new InputError('file does not exist. Check its name and its folder.'),
    );
    await expect(readPath(folder)).rejects.toThrow('is a folder');
    await expect(read(csvOf('A'), { mapping: { encoding: 'morse' } })).rejects.toThrow(
      'no known encoding',
    );
  });

  it('refuses by size alone, before reading', async () => {
    const path = saved(csvOf('A'));
    truncateSync(path, 2_000_000_001);
    await expect(readPath(path)).rejects.toThrow(
      'holds 2001 MB, and the most that can be read is 2000 MB',
    );

    const bytes = Buffer.from(
      zipSync({ 'xl/worksheets/sheet1.xml': Buffer.from('<x/>') }, { level: 0 }),
    );
    const unpackedSizeField = bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24;
    bytes.writeUInt32LE(3e9, unpackedSizeField);
    await expect(read(bytes)).rejects.toThrow('unpacks to 3000 MB');
  });
});

describe('a remembered mapping', () => {
  const fileOf = (date: string, qty = '5') => `SKU;Day;Qty ordered;Qty shipped\nA;${date};${qty};4`;

  async function lastWeek() {
    const { preview } = await read(fileOf('25/03/2024', '5,5'), {
      mapping: { quantity: 'Qty ordered', unreadable: 'skip' },
    });
    return { remembered: new Map([[preview.shape, preview.mapping]]) };
  }

  it("answers what this week's file leaves open", async () => {
    const { preview } = await read(fileOf('01/04/2024', '1.500'), await lastWeek());
    expect(preview).toMatchObject({
      remembered: true,
      summary: { total: 1500, span: { first: '2024-04-01' } },
    });
  });

  it('never overrules the file, or hides its faults', async () => {
    expect((await read(fileOf('04/15/2024'), await lastWeek())).preview.summary?.span?.first).toBe(
      '2024-04-15',
    );
    expect((await read(fileOf('15/04/2024', 'x'), await lastWeek())).preview.question?.choice).toBe(
      'unreadable',
    );
  });

  it('applies to a wide file that has gained a period', async () => {
    const shapes = await Promise.all(
      [
        'Item,Jan-24,Feb-24\nA,1,2',
        'Item,Feb-24,Mar-24,Apr-24\nB,1,2,3',
        'Part,Jan-24,Feb-24\nA,1,2',
      ].map(async (text) => (await read(text)).preview.shape),
    );
    expect(shapes[1]).toBe(shapes[0]);
    expect(shapes[2]).not.toBe(shapes[0]);
  });
});
