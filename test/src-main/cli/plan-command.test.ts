import { readdirSync, readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { basesurge, example, folderWith, jsonOf, refusalOf } from './run-cli.ts';

const EXAMPLES = [
  'plan',
  '--history',
  example('history.csv'),
  '--items',
  example('items.csv'),
  '--open-orders',
  example('open-orders.csv'),
];
const HEADER =
  'item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,express_unit_cost,express_lead_time,holding_cost,backorder_cost';
const DEFAULTS = '*,0,Ningbo,10,45 d,Monterrey,12,1,1,19';

/** Plans the examples' history with these rows of items. */
function withItems(...rows) {
  const path = folderWith({ 'items.csv': [HEADER, ...rows].join('\n') });
  return {
    path,
    args: ['plan', '--history', example('history.csv'), '--items', path('items.csv')],
  };
}

it('gives the same plan, to the digit, on one worker and on three, in any time zone', async () => {
  const many = folderWith({
    'history.csv': ['item,date,quantity']
      .concat(
        Array.from(
          { length: 50 * 28 },
          (_, k) =>
            `P${k % 50},2026-02-${String(1 + Math.floor(k / 50)).padStart(2, '0')},${(k * k) % (7 + (k % 50))}`,
        ),
      )
      .join('\n'),
    'items.csv': `${HEADER}\n*,0,Ningbo,10,8,Monterrey,12,1,1,19`,
  });
  const args = ['plan', '--history', many('history.csv'), '--items', many('items.csv'), '--json'];
  const one = await jsonOf(args, { BASESURGE_WORKERS: '1', TZ: 'Pacific/Kiritimati' });
  expect(await jsonOf(args, { BASESURGE_WORKERS: '3', TZ: 'America/Los_Angeles' })).toEqual(one);
  expect(one).toMatchObject({ date: '2026-03-01', period: 'day', skipped: [] });
  expect(one.items.map(({ item }) => item)).toEqual(Array.from({ length: 50 }, (_, k) => `P${k}`));
});

it('writes the demand forecast, with each item’s group and accuracy', async () => {
  const path = folderWith({
    'history.csv': 'item,2026-01-05,2026-01-12,2026-01-19,2026-01-26\n0042,7,7,7,7',
    'items.csv': `${HEADER},group\n${DEFAULTS},\n0042,,,,,,,,,,Tubes`,
  });
  const files = ['plan', '--history', path('history.csv'), '--items', path('items.csv')];
  const args = [
    ...files,
    '--locale',
    'en-GB',
    '--format',
    'demand-forecast',
    '--out',
    path('f.csv'),
  ];
  expect(await basesurge(args)).toMatchObject({ status: 0, stdout: '' });
  const [header, row] = readFileSync(path('f.csv'), 'utf8').split('\r\n');
  expect(header).toMatch(/,overall_bias,2026-02-02,2026-02-09,.*,2026-07-27$/);
  expect(row).toBe(`0042,,Tubes,0,0,0,0,0,0${',7'.repeat(26)}`);
  expect(await refusalOf([...args, '--supplier', 'Porto'])).toContain('Leave out --supplier');
});

it('writes the orders that it prints, with item codes as text', async () => {
  const path = folderWith();
  const { status, stdout, stderr } = await basesurge([
    ...EXAMPLES,
    '--json',
    '--out',
    path('plan.xlsx'),
  ]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/Item 2140: An open order of \d+ was due on 22 Dec 2025/);
  const lines = JSON.parse(stdout).items.flatMap(({ item, orders }) =>
    orders.map((line) => ({ item, ...line })),
  );
  const book = read(readFileSync(path('plan.xlsx')));
  const rows = book.SheetNames.flatMap((name) =>
    utils.sheet_to_json(book.Sheets[name], { header: 1 }),
  );
  expect(lines.map(({ item }) => item)).toContain('0042');
  for (const { item, supplier, quantity } of lines) {
    expect(quantity).toBeGreaterThan(0);
    expect(rows).toContainEqual(expect.arrayContaining([item, supplier, quantity]));
  }
});

it('prints a table for a person', async () => {
  const { stdout } = await basesurge([...EXAMPLES, '--currency', 'eur', '--locale', 'en-GB']);
  expect(stdout).toContain('Plan for the week of 5 Jan 2026: 8 planned, 0 skipped');
  expect(stdout).toMatch(/^Taichung +2005 +\d+ +€[\d,]+ +13 Apr 2026 +\S/m);
});

it('follows --policy and --date, rounds lead times up, and skips only the bad items', async () => {
  const { args } = withItems(DEFAULTS, '0042,lots,,,,,,,,', '0113,,,-3,,,,,,', 'new,,,,,,,,,');
  const plan = await jsonOf([
    ...args,
    '--policy',
    'tailored-base-surge',
    '--date',
    '2026-01-12',
    '--json',
  ]);
  expect(plan.skipped).toEqual([
    { item: '0042', reason: expect.stringMatching(/items\.csv.*row 3.*on_hand.*lots/i) },
    {
      item: '0113',
      reason: expect.stringMatching(/items\.csv.*row 4.*regular_unit_cost.*negative/i),
    },
    { item: 'new', reason: expect.stringMatching(/^items\.csv, item new: .*history/) },
  ]);
  const { policy, parameters, orders } = plan.items.find(({ item }) => item === '2005');
  expect(policy).toBe('tailored-base-surge');
  expect(orders).toMatchObject([
    {
      source: 'regular',
      quantity: parameters.standingOrder,
      orderDate: '2026-01-12',
      dueDate: '2026-02-26',
    },
    {
      source: 'express',
      quantity: parameters.expressLevel,
      orderDate: '2026-01-12',
      dueDate: '2026-01-19',
    },
  ]);
});

it('takes a column for --date too, as history does', async () => {
  const path = folderWith({
    'history.csv':
      'item,ordered,shipped,quantity\nA,2026-01-05,2026-01-19,4\nA,2026-01-12,2026-01-26,6',
    'items.csv': `${HEADER}\n${DEFAULTS}`,
  });
  const args = ['plan', '--history', path('history.csv'), '--items', path('items.csv'), '--json'];
  expect((await jsonOf([...args, '--date', 'shipped'])).date).toBe('2026-02-02');
  expect((await jsonOf([...args, '--date', '2026-01-26', '--date', '2'])).date).toBe('2026-01-26');
});

describe('a refusal is one line, and leaves no file', () => {
  it.each([
    ['*,0,Ningbo,10,,Monterrey,12,1,1,19', /items\.csv.*regular_lead_time/],
    ['*,0,Ningbo,-10,6,Monterrey,12,1,1,19', /items\.csv.*regular_unit_cost/],
  ])('for the defaults %s', async (row, message) => {
    const { path, args } = withItems(row);
    expect(await refusalOf([...args, '--out', path('plan.csv')])).toMatch(message);
    expect(readdirSync(path())).toEqual(['items.csv']);
  });

  it.each([
    [['--date', '2026-02-30'], /--date.*YYYY-MM-DD/],
    [['--date', '2020-01-01'], /history\.csv begins on 2024-01-08/],
    [['--policy', 'best'], /tailored-base-surge/],
    [['--out', 'plan.pdf'], /\.xlsx or \.csv/],
    [['--format', 'odoo'], /Add --out/],
  ])('for %j', async (flags, message) => {
    expect(await refusalOf([...EXAMPLES, ...flags])).toMatch(message);
  });

  it('for an output that would replace an input', async () => {
    const { path, args } = withItems(DEFAULTS);
    expect(await refusalOf([...args, '--out', path('items.csv')])).toContain('would be lost');
    expect(readFileSync(path('items.csv'), 'utf8')).toContain(DEFAULTS);
  });
});
