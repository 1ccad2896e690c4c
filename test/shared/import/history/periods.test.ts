import { describe, expect, it } from 'vitest';
import { addPeriods, type Period } from '../../../../shared/time/calendar.ts';
import { historyOf, questionOf } from '../read-text.ts';

const ofDates = (...dates: string[]) =>
  `item;date;qty\n${dates.map((date) => `A;${date};1`).join('\n')}`;
const run = (first: string, period: Period, count: number, step = 1) =>
  Array.from({ length: count }, (_, index) => addPeriods(first, period, step * index));
const dayFirst = (date: string) => date.split('-').reverse().join('/');

describe('dates', () => {
  it.each([
    ['2024-03-25', '2024-04-01'],
    ['25/03/2024', '1/4/2024'],
    ['3/25/24', '4/1/24'],
    ['24-03-25', '24-04-01'],
    ['20240325', '20240401'],
    ['25032024', '01042024'],
    ['45376', '45383.75'],
    ['25-Mar-24', '01-Apr-24'],
    ['25MAR2024:00:00:00', '01APR2024:00:00:00'],
    ['Monday, March 25th, 2024', 'Monday, April 1st, 2024'],
    ['25. März 2024', '1. April 2024'],
    ['25 de marzo de 2024', '1 de abril de 2024'],
    ['25 marca 2024', '1 kwietnia 2024'],
    ['2024年3月25日', '2024年4月1日'],
    ['2024-03-25T23:30:00-08:00', '2024-04-01T00:15:00+13:00'],
    ['3/25/2024 11:59 PM', '4/1/2024 12:00:01 AM'],
    [
      'Mon Mar 25 00:00:00 CET 2024',
      'Mon Apr 01 2024 00:00:00 GMT+0200 (Central European Summer Time)',
    ],
    ['2024-03-25/2024-03-31', '2024-04-01/2024-04-07'],
    ['2024-W13', '2024W14'],
    ['202413', '202414'],
    ['KW 13/2024', 'KW 14/2024'],
    ['Week 13 2024', 'wk14-24'],
    ['Wk 13 (25/03/2024)', 'Wk 14 (01/04/2024)'],
    ['w/c 25/03/2024', 'w/c 01/04/2024'],
  ])('reads %s and %s as two weeks', async (first, second) => {
    const { calendar } = await historyOf(ofDates(first, second));
    expect(calendar).toEqual({ period: 'week', first: '2024-03-25', periodCount: 2 });
  });

  it('reads two-digit years across 2000, and Jan-01 as a month', async () => {
    const months = run('1999-12-01', 'month', 14).map(
      (date) => `${new Date(date).toUTCString().slice(8, 11)}-${date.slice(2, 4)}`,
    );
    expect((await historyOf(ofDates(...months))).calendar).toEqual({
      period: 'month',
      first: '1999-12-01',
      periodCount: 14,
    });
  });

  it('decides the order from the last line of a long file', async () => {
    const { summary } = await historyOf(ofDates(...Array(3000).fill('01/02/2024'), '01/13/2024'));
    expect(summary?.span).toEqual({ first: '2024-01-02', last: '2024-01-13' });
  });

  it('asks when both orders fit, and takes the answer', async () => {
    const text = ofDates(...run('2024-01-01', 'month', 12).map(dayFirst));
    const { message, answers } = await questionOf('history', text);
    expect(message).toContain('row 3: "01/02/2024" may be 1 Feb 2024 or 2 Jan 2024');
    expect((await historyOf(text, answers[0].mapping)).calendar.period).toBe('month');
    expect((await historyOf(text, answers[1].mapping)).calendar.period).toBe('day');
  });

  it('lets even spacing decide the order, and says so', async () => {
    const { calendar, said } = await historyOf(
      ofDates(...run('2023-01-01', 'month', 24).map(dayFirst)),
    );
    expect(calendar).toEqual({ period: 'month', first: '2023-01-01', periodCount: 24 });
    expect(said).toContain('day first');
  });

  it.each([
    [
      'a mix of both orders',
      ['13/01/2024', '20/01/2024', '01/27/2024'],
      'row 4, column "date": "01/27/2024" is not a date',
    ],
    ['a day that does not exist', ['2023-02-22', '2023-02-29'], '"2023-02-29" is not a date'],
    [
      'a mistyped year',
      [...run('2024-01-01', 'week', 20), '2042-05-20'],
      'row 22, column "date": "2042-05-20" lies years from',
    ],
    ['days without a year', ['Jan 01', 'Jan 08', 'Jan 15', 'Jan 22'], '"Jan 01" has no year'],
    ['short days without a year', ['1-Jan', '8-Jan', '15-Jan'], '"1-Jan" has no year'],
    ['quarters', ['2024-Q1', '2024-Q2'], 'by quarters'],
    ['dates a quarter apart', run('2022-01-01', 'month', 8, 3), 'several months'],
    ['fortnights', run('2024-01-01', 'week', 8, 2), 'spans of 2 weeks'],
    ['years', ['2021', '2022', '2023'], 'by years'],
  ])('refuses %s', async (_, dates, words) => {
    expect((await questionOf('history', ofDates(...dates))).message).toContain(words);
  });
});

describe('periods', () => {
  it('plans a daily series by day, and transactions by week', async () => {
    const days = run('2024-01-01', 'day', 70);
    expect((await historyOf(ofDates(...days))).calendar).toMatchObject({
      period: 'day',
      periodCount: 70,
    });
    expect((await historyOf(ofDates(...days, ...days))).demand.A).toEqual(Array(10).fill(14));
  });

  it('starts weeks on the chosen day', async () => {
    const text = ofDates('2024-01-06', '2024-01-07', '2024-01-08');
    expect((await historyOf(text, { period: 'week' })).demand.A).toEqual([2, 1]);
    expect((await historyOf(text, { period: 'week', weekStart: 'sunday' })).demand.A).toEqual([
      1, 2,
    ]);
  });

  it('takes a week-ending date for the last day of its week', async () => {
    const { calendar } = await historyOf('item,Week ending,qty\nA,2024-01-07,1\nA,2024-01-14,1');
    expect(calendar).toEqual({ period: 'week', first: '2024-01-01', periodCount: 2 });
  });

  it('keeps a part-covered period in the total and out of the fit', async () => {
    const text = ofDates(...run('2024-01-04', 'day', 34));
    const { demand, totals } = await historyOf(text, { period: 'week' });
    expect([demand.A, totals.A]).toEqual([[NaN, 7, 7, 7, 7, NaN], 34]);
    expect((await historyOf(text, { period: 'week', partialPeriods: 'keep' })).demand.A).toEqual([
      4, 7, 7, 7, 7, 2,
    ]);
  });

  it('takes a week that ends on Friday for whole where weekends never sell', async () => {
    const workdays = run('2024-01-01', 'day', 42).filter((_, index) => index % 7 < 5);
    expect((await historyOf(ofDates(...workdays), { period: 'week' })).demand.A).toEqual(
      Array(6).fill(5),
    );
  });

  it('does not invent a week of no demand where a file has no week 53', async () => {
    expect((await historyOf(ofDates('2020-W52', '2021-W01'))).demand.A).toEqual([1, NaN, 1]);
  });

  it('refuses to split months into weeks', async () => {
    const { message } = await questionOf('history', ofDates('2024-01', '2023-12'), {
      period: 'week',
    });
    expect(message).toContain('one figure a month, which cannot be split into weeks');
  });

  it('numbers periods that have no calendar, until given a first date', async () => {
    const text = 'Item,Nov,Dec,Jan\nA,1,2,3';
    const numbered = await historyOf(text);
    expect(numbered.calendar).toMatchObject({ period: 'month', firstNumber: 11, periodCount: 3 });
    expect(numbered.demand.A).toEqual([1, 2, 3]);
    expect((await historyOf(text, { firstDate: '2023-11-01' })).calendar).toEqual({
      period: 'month',
      first: '2023-11-01',
      periodCount: 3,
    });
  });

  it.each([
    ['id,d_1,d_2,d_3\nA,4,5,6', 'day'],
    ['item,M-3,M-2,M-1\nA,4,5,6', 'month'],
    ['item,1,2,3\nA,4,5,6', 'week'],
    ['A,B\n4,9\n5,9\n6,9', 'week'],
    ['item,period,demand\nA,1,4\nA,2,5\nA,3,6', 'week'],
    ['item,month,demand\nA,1,4\nA,2,5\nA,3,6', 'month'],
    ['demand\n4\n5\n6', 'week'],
    ['4\n5\n6', 'week'],
  ])('reads numbered periods in %j', async (text, period) => {
    const { items, calendar } = await historyOf(text);
    expect([...items[0].demand]).toEqual([4, 5, 6]);
    expect(calendar).toMatchObject({ period, firstNumber: 1 });
  });
});
