import { describe, expect, it } from 'vitest';
import { historyOf, questionOf } from '../read-text.ts';

const upTo = (last: number, first = 1) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const headers = (last: number, prefix = 'P') => upTo(last).map((number) => `${prefix}${number}`);

describe('a year of fiscal periods', () => {
  it.each([
    [12, `Item,${headers(12)}\nA,${upTo(12)}`],
    [13, `Item,${headers(13, 'Period ')}\nA,${upTo(13)}`],
    [13, `Item,${headers(13, 'FY24 P')}\nA,${upTo(13)}`],
    [13, `Item,Year,${headers(13)}\nA,2024,${upTo(13)}`],
    [13, ['Item,Year,Period,Qty', ...upTo(13).map((at) => `A,2024,${at},${at}`)].join('\n')],
  ])('asks whether its %i periods are months or weeks: %#', async (count, text) => {
    const { choice, answers } = await questionOf('history', text);
    expect(choice).toBe('period');
    const histories = await Promise.all(answers.map(({ mapping }) => historyOf(text, mapping)));
    expect(histories).toMatchObject([
      { calendar: { period: 'month', periodCount: count }, demand: { A: upTo(count) } },
      { calendar: { period: 'week', periodCount: count }, demand: { A: upTo(count) } },
    ]);
  });

  it('asks although the history that it replaces is by week', async () => {
    const calendar = { period: 'week', first: '2024-01-01', periodCount: 9 } as const;
    const text = `Item,${headers(12)}\nA,${upTo(12)}`;
    const question = await questionOf('history', text, {}, { known: { calendar, items: [] } });
    expect(question.choice).toBe('period');
  });

  it.each([5, 20])('says that %i such periods are taken for weeks', async (count) => {
    const { calendar, notes } = await historyOf(`Item,${headers(count)}\nA,${upTo(count)}`);
    expect(calendar.period).toBe('week');
    expect(notes.map(({ choice }) => choice)).toContain('period');
  });

  it('counts thirteen periods on through the years, and says that they are no true months', async () => {
    const text = `Item,Year,${headers(13)}\nA,2023,${upTo(13)}\nA,2024,${upTo(26, 14)}`;
    const { demand, said } = await historyOf(text, { period: 'month' });
    expect(demand.A).toEqual(upTo(26));
    expect(said).toContain('Periods of four weeks');
  });

  it('takes period 1 for January, until given a first date', async () => {
    const text = 'Item,FY24-P11,FY24-P12,FY25-P01\nA,1,2,3';
    expect(await historyOf(text)).toMatchObject({
      calendar: { first: '2024-11-01' },
      said: expect.stringContaining('period 1 as January'),
    });
    expect((await historyOf(text, { firstDate: '2024-02-01' })).calendar).toEqual({
      period: 'month',
      first: '2024-02-01',
      periodCount: 3,
    });
  });
});

describe('months under a fiscal year', () => {
  const months = 'Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar'.split(',');
  const lines = upTo(24).map((at) => `A,${at > 12 ? 2024 : 2023},${months[(at - 1) % 12]},${at}`);

  it.each([
    `Item,Year,${months}\nA,2023,${upTo(12)}\nA,2024,${upTo(24, 13)}`,
    ['Item,Fiscal year,Month,Qty', ...lines].join('\n'),
  ])('keep their order, from the first date that is chosen: %#', async (text) => {
    const { answers } = await questionOf('history', text);
    expect(answers.map(({ mapping }) => mapping.firstDate)).toEqual(['2023-04-01', '2022-04-01']);
    expect(await historyOf(text, answers[1].mapping)).toMatchObject({
      calendar: { period: 'month', first: '2022-04-01', periodCount: 24 },
      demand: { A: upTo(24) },
    });
  });

  it.each([1, 4])(
    'are not seen where one customer starts in month %i, and the next in January',
    async (first) => {
      const lines = [...upTo(12, first), ...upTo(12)].map((month) => `A,2023,${month},1`);
      const { calendar } = await historyOf(['Item,Year,Month,Qty', ...lines].join('\n'));
      expect(calendar).toEqual({ period: 'month', first: '2023-01-01', periodCount: 12 });
    },
  );

  it('are not seen where the first item merely starts in December', async () => {
    const text = 'Item,Year,Month,Qty\nA,2023,Dec,9\nB,2023,Jan,1\nB,2023,Feb,2';
    expect((await historyOf(text)).calendar).toMatchObject({ first: '2023-01-01' });
  });
});

describe('periods without a year', () => {
  it.each([
    ['Item,Feb,Jan,Dec,Nov\nA,4,3,2,1', [1, 2, 3, 4]],
    ['Item,W50,W51,W1,W2\nA,1,2,3,4', [1, 2, 0, 3, 4]],
    ['Item,Week,Qty\nA,51,1\nA,52,2\nA,1,3', [1, 2, 3]],
  ])('run through the new year in %j', async (text, demand) => {
    expect((await historyOf(text)).demand.A).toEqual(demand);
  });

  it('keep their numbers where the first item was launched late', async () => {
    const linesOf = (item: string, first: number) =>
      upTo(52, first).map((week) => `${item},${week},${week}`);
    const text = ['Item,Week,Qty', ...linesOf('A', 30), ...linesOf('B', 1)].join('\n');
    expect((await historyOf(text)).demand).toEqual({ A: upTo(52, 30), B: upTo(52) });
  });
});
