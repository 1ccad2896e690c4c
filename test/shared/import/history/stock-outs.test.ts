import { expect, it } from 'vitest';
import { withStockOuts } from '../../../../shared/import/history/with-stock-outs.ts';
import type { ImportedTable } from '../../../../shared/inputs/tables.ts';
import { historyOf, readText } from '../read-text.ts';

const WEEKS = '2024-01-01,2024-01-08,2024-01-15';

it.each([
  [
    'flags for in stock',
    `item,${WEEKS},2024-01-22\nA,True,False,True,False\nB,True,True,True,True`,
  ],
  ['flags for out of stock', `item,${WEEKS}\nA,0,1,0\nB,0,0,0`],
  ['crosses', `item,${WEEKS}\nA,,x,\nB,,,`],
  ['stock levels', 'item,date,on hand\nA,2024-01-01,4\nA,2024-01-08,0\nB,2024-01-08,2'],
  ['a named flag', 'item,date,stockout\nA,2024-01-08,yes\nA,2024-01-09,yes\nB,2024-01-08,no'],
  ['a bare list of days', 'item,date\nA,2024-01-10\nA,2024-01-11\nOther,2024-01-01'],
])('marks the second week of A from %s', async (_, text) => {
  const { calendar, items } = await historyOf(`item,${WEEKS}\nA,3,0,4\nB,1,1,1`);
  const { table, preview } = await readText('stock-outs', text);
  expect(preview.question).toBeUndefined();
  const marked = withStockOuts(
    { calendar, items },
    (table as Extract<ImportedTable, { kind: 'stock-outs' }>).items,
  );
  expect(marked.items.map(({ outOfStock }) => outOfStock)).toEqual([[1], undefined]);
});
