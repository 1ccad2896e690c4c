import { describe, expect, it } from 'vitest';
import { questionOf, readText } from '../read-text.ts';

/** Each ends with 2025. The weeks start on Mondays. */
const CALENDARS = {
  day: { period: 'day', first: '2025-12-01', periodCount: 31 },
  week: { period: 'week', first: '2025-01-06', periodCount: 52 },
  month: { period: 'month', first: '2025-01-01', periodCount: 12 },
};
const beside = (period, items = ['A', 'B']) => ({ known: { calendar: CALENDARS[period], items } });

async function forecastOf(lines, more = beside('week'), mapping = undefined) {
  const { preview, table } = await readText('forecast', lines, mapping, more);
  expect(preview.question).toBeUndefined();
  return { rows: table.forecasts, said: preview.notes.map(({ text }) => text).join('\n') };
}

const row = (item, period, first, ...quantities) => ({ item, period, first, quantities });

describe('a forecast', () => {
  it.each([
    'item,date,forecast\nA,2026-01-05,10\nA,2026-01-12,\nA,2026-01-19,0\nB,2026-01-12,1.5',
    'Artikel;Datum;Prognose\nA;05.01.2026;10\nA;19.01.2026;0\nB;12.01.2026;1,5',
    'item,2026-W02,2026-W03,2026-W04\nA,10,-,0\nB,,1.5,\nC,,,',
    'week,A,B\n2026-01-05,10,\n2026-01-12,NA,1.5\n2026-01-19,0,',
    'item,date,sales,forecast,forecast error\nA,2026-01-05,7,10,3\nA,2026-01-19,4,0,4\nB,2026-01-12,2,1.5,1',
    'item,type,2026-01-05,2026-01-12,2026-01-19\nA,Sales,7,7,7\nA,Forecast,10,,0\nB,Forecast,,1.5,',
    'item,Sales 2026-W02,Forecast 2026-W02,Forecast 2026-W03,Forecast 2026-W04\nA,7,10,,0\nB,7,,1.5,',
    'item,store,date,qty\nA,1,2026-01-05,4\nA,2,2026-01-05,6\nA,1,2026-01-19,0\nB,1,2026-01-12,1.5',
  ])('keeps its blanks apart from its zeros in %j', async (lines) => {
    expect((await forecastOf(lines)).rows).toEqual([
      row('A', 'week', '2026-01-05', 10, null, 0),
      row('B', 'week', '2026-01-12', 1.5),
    ]);
  });

  it.each([
    ['week', ['2026-02-02'], row('A', 'week', '2026-02-02', 9)],
    ['week', ['2026-02-04'], row('A', 'week', '2026-02-02', 9)],
    ['week', ['2026-06-01'], row('A', 'week', '2026-06-01', 9)],
    ['week', ['2026-02-02', '2026-03-02'], row('A', 'week', '2026-02-02', 9, null, null, null, 9)],
    ['week', ['2026-02-06', '2026-02-13'], row('A', 'week', '2026-02-02', 9, 9)],
    ['week', ['2026-02-01', '2026-03-01'], row('A', 'month', '2026-02-01', 9, 9)],
    ['week', ['2026-02', '2026-03'], row('A', 'month', '2026-02-01', 9, 9)],
    ['week', ['202612', '202613'], row('A', 'week', '2026-03-16', 9, 9)],
    ['week', ['Feb 2026'], row('A', 'month', '2026-02-01', 9)],
    ['week', ['2026-02-03', '2026-02-04'], row('A', 'day', '2026-02-03', 9, 9)],
    ['month', ['2026-02-28'], row('A', 'month', '2026-02-01', 9)],
    ['month', ['2026-02-02', '2026-02-09'], row('A', 'week', '2026-02-02', 9, 9)],
    ['day', ['2026-01-07'], row('A', 'day', '2026-01-07', 9)],
    ['day', ['2026-01-05', '2026-01-12', '2026-01-19'], row('A', 'week', '2026-01-05', 9, 9, 9)],
  ])('beside a history by %s takes its period from %j', async (period, dates, expected) => {
    const lines = `item,date,quantity\n${dates.map((date) => `A,${date},9`).join('\n')}`;
    expect((await forecastOf(lines, beside(period))).rows).toEqual([expected]);
  });

  it('may be one cell, or none', async () => {
    expect((await forecastOf('item,2026-02-02\nA,9')).rows).toEqual([
      row('A', 'week', '2026-02-02', 9),
    ]);
    expect(await forecastOf('item,date,forecast')).toEqual({
      rows: [],
      said: expect.stringContaining('Nothing in this file'),
    });
  });

  it('may be one column, under a code or under none', async () => {
    expect((await forecastOf('date,A\n2026-02-02,9')).rows).toEqual([
      row('A', 'week', '2026-02-02', 9),
    ]);
    expect((await forecastOf('date,qty\n2026-02-02,9', beside('week', ['9']))).rows).toEqual([
      row('(all)', 'week', '2026-02-02', 9),
    ]);
  });

  it("follows the history's key of several columns", async () => {
    const { rows } = await forecastOf(
      'item,store,date,forecast\nA,12,2026-01-05,4',
      beside('week', ['12|A']),
    );
    expect(rows).toEqual([row('12|A', 'week', '2026-01-05', 4)]);
  });

  it('of weekdays is the whole week of a business that is closed at weekends', async () => {
    const known = { calendar: { ...CALENDARS.week, weekdaysOnly: true }, items: ['A'] };
    const { rows } = await forecastOf('item,2026-01-08,2026-01-09,2026-01-12\nA,1,2,3', { known });
    expect(rows).toEqual([row('A', 'day', '2026-01-08', 1, 2, 0, 0, 3)]);
  });

  it('may be of the past, and then says so', async () => {
    const { rows, said } = await forecastOf('item,date,forecast\nA,2025-03-03,4');
    expect(rows).toEqual([row('A', 'week', '2025-03-03', 4)]);
    expect(said).toContain('ends within the history');
  });

  it.each([
    [
      'item,date,forecast\nA,2026-01-05,-4\nA,2026-01-12,4',
      'row 2, column "forecast": "-4" is negative',
    ],
    [
      'item,date,forecast\nA,2026-01-05,4\nA,2026-01-12,lots',
      'row 3, column "forecast": "lots" is not a quantity',
    ],
    ['item,date,forecast\nA,2026-03-01,4', 'starts a month, and none of the history'],
    ['item,date,sales,forecast\nA,2026-01-05,4,', 'has no line with an item, a date and a figure'],
    ['item,date,forecast\nA,202602,4\nA,202603,4', '"202602" may be a month or a week'],
    ['item,Jan,Feb,Mar\nA,4,5,7', 'does not say when its first period starts'],
    [
      'item,date,Sales forecast,ERP forecast\nA,2026-01-05,4,5',
      'several columns that may be the forecast',
    ],
  ])('is not guessed at in %j', async (lines, message) => {
    expect((await questionOf('forecast', lines, {}, beside('week'))).message).toContain(message);
  });
});

it.each([
  ['item,date,forecast\nA,2026-01-05,4', 'file.csv', 'forecast'],
  ['item,date,sales,forecast\nA,2026-01-05,4,5', 'file.csv', 'history'],
  ['item,date,quantity\nA,2026-01-05,4', 'Forecast Q1.csv', 'forecast'],
  [
    'Sales order,Customer,Item,Open qty,Ship date\nS1,Acme,A,4,2026-01-05',
    'file.csv',
    'customer-orders',
  ],
  [
    'Customer,Item,Qty,Invoice date,Due date\nAcme,A,4,2025-01-05,2025-02-05',
    'file.csv',
    'history',
  ],
  ['Name,Customer,Item,Due,Status,Quantity\nSO1,Acme,A,2025-01-05,closed,4', 'file.csv', 'history'],
  ['Supplier,Item,Open qty,Due date\nAcme,A,4,2026-01-05', 'file.csv', 'open-orders'],
  [
    'Campaign,Category,Start date,End date\nSpring,Tools,2026-03-02,2026-03-15',
    'file.csv',
    'promotions',
  ],
])('takes %j in %s for %s', async (text, name, kind) => {
  const { preview } = await readText(
    'history',
    '',
    {},
    { ...beside('week'), source: { text, name } },
  );
  expect(preview.likelyKind).toBe(kind);
});
