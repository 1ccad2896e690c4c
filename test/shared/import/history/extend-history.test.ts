import { describe, expect, it } from 'vitest';
import type { History, HistoryCalendar } from '../../../../shared/demand/history.ts';
import { extendHistory } from '../../../../shared/import/history/extend-history.ts';

function history(
  first: string,
  lives: Record<string, (number | null)[]>,
  more?: Partial<HistoryCalendar>,
): History {
  const items = Object.entries(lives).map(([item, cells]) => {
    const demand = Float64Array.from(cells.filter((cell) => cell !== null));
    return { item, start: cells.findIndex((cell) => cell !== null), demand, total: 0 };
  });
  const periodCount = Math.max(...Object.values(lives).map(({ length }) => length));
  return { calendar: { period: 'week', first, periodCount, ...more }, items };
}

const livesOf = ({ items }: History) =>
  Object.fromEntries(
    items.map(({ item, start, demand }) => [item, [...Array(start).fill(null), ...demand]]),
  );

describe('extendHistory', () => {
  const old = history('2024-01-01', { A: [1, 2, 3], Quiet: [5, 5, 5], Ended: [7] });

  it('counts overlapping periods once, by the newer file', () => {
    const joined = extendHistory(old, history('2024-01-15', { A: [30, 40], New: [null, 9] }));
    expect(livesOf(joined.history)).toEqual({
      A: [1, 2, 30, 40],
      Quiet: [5, 5, 5, 0],
      Ended: [7],
      New: [null, null, null, 9],
    });
    expect(joined.history.items[0].total).toBe(73);
    expect(joined.messages).toContain(
      "The new file's figures replace the old ones in 1 week that both cover.",
    );
  });

  it('changes nothing when the same file is added again', () => {
    expect(livesOf(extendHistory(old, old).history)).toEqual(livesOf(old));
  });

  it('leaves unknown the periods that neither file covers in full', () => {
    const joined = extendHistory(old, history('2024-01-29', { A: [4, NaN] })).history;
    expect(livesOf(joined)).toMatchObject({
      A: [1, 2, 3, NaN, 4, NaN],
      Quiet: [5, 5, 5, NaN, 0, NaN],
    });
  });

  it("keeps a whole period's figure over a part-covered one", () => {
    expect(livesOf(extendHistory(old, history('2024-01-15', { A: [NaN, 4] })).history).A).toEqual([
      1, 2, 3, 4,
    ]);
  });

  it('moves stock-outs along when earlier periods are added', () => {
    const marked = { ...old, items: [{ ...old.items[0], outOfStock: [1] }] };
    const joined = extendHistory(marked, history('2023-12-18', { A: [8, 9] })).history;
    expect(joined.calendar).toEqual({ period: 'week', first: '2023-12-18', periodCount: 5 });
    expect(joined.items[0].outOfStock).toEqual([3]);
  });

  it.each([
    [
      history('2024-02-01', { A: [1] }, { period: 'month' }),
      'by week and the new file is read by month',
    ],
    [history('2024-01-21', { A: [1] }), 'another weekday'],
    [history('2001-01-01', { A: [1] }, { firstNumber: 1 }), 'only numbers its periods'],
  ])('refuses periods that do not line up (%#)', (fresh, words) => {
    expect(() => extendHistory(old, fresh)).toThrow(words);
  });
});
