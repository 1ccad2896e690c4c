import { describe, expect, it } from 'vitest';
import { templateOf } from '../../../shared/inputs/tables.ts';
import { readTable } from '../../../src-main/files/read/read-table.ts';
import { basesurge, folderWith, jsonOf, refusalOf } from './run-cli.ts';

describe('basesurge history', () => {
  it("prints the file's own totals, in any time zone", async () => {
    const path = folderWith({
      'a.csv': 'Jahr;Monat;Werk;Teil;Menge\n2023;12;N;007;2,5\n2024;1;N;007;-1\n2024;1;S;007;4',
    });
    const args = [
      'history',
      path('a.csv'),
      '--item',
      'Teil,3',
      '--date',
      'Jahr,Monat',
      '--quantity',
      '5',
    ];
    expect(await jsonOf(args, { TZ: 'Pacific/Kiritimati' })).toMatchObject({
      period: 'month',
      first: '2023-12-01',
      last: '2024-01-01',
      total: 5.5,
      items: [
        { item: '007|N', total: 1.5 },
        { item: '007|S', total: 4 },
      ],
      warnings: expect.arrayContaining([
        expect.stringMatching(/^Returns of 1 unit .*row 3\. \(--returns net\|ignore\)$/),
      ]),
    });
  });

  it('names a flag in each refusal, and that flag settles it', async () => {
    const path = folderWith({
      'a.csv': 'item;date;Qty ordered;Qty shipped\nA;03/04/2024;1.500;1\nA;05/06/2024;x;1',
    });
    const args = ['history', path('a.csv')];
    for (const flag of [
      '--quantity "Qty ordered"',
      '--decimal comma',
      '--date-order dmy',
      '--unreadable skip',
    ]) {
      expect(await refusalOf(args)).toContain(flag);
      args.push(...flag.replaceAll('"', '').split(/ (.*)/, 2));
    }
    expect(await jsonOf(args)).toMatchObject({ first: '2024-04-03', total: 1500 });
  });
});

describe('the files of basesurge plan', () => {
  const [history, items] = (['history', 'items'] as const).map((kind) => templateOf(kind).text);

  it('name the flag for a column that is missing', async () => {
    const path = folderWith({
      'history.csv': history,
      'items.csv': items.replace('on_hand', 'Free'),
    });
    const args = ['plan', '--history', path('history.csv'), '--items', path('items.csv'), '--json'];
    expect(await refusalOf(args)).toContain('--items-column on_hand=Free');
    expect((await jsonOf([...args, '--items-column', 'on_hand=Free'])).items).toHaveLength(2);
  });

  it.each(['plan.csv', 'plan.xlsx'])('include its own %s, as open orders', async (name) => {
    const renamed = (text: string) => text.replaceAll('B-200', '-B');
    const path = folderWith({ 'history.csv': renamed(history), 'items.csv': renamed(items) });
    const args = ['plan', '--history', path('history.csv'), '--items', path('items.csv'), '--json'];
    const plan = JSON.parse((await basesurge([...args, '--out', path(name)])).stdout);
    const placed = plan.items.flatMap(({ item, orders }) =>
      orders.map(({ source, quantity, orderDate, dueDate }) => ({
        item,
        source,
        quantity,
        orderDate,
        dueDate,
      })),
    );

    const { table } = await readTable({
      source: { path: path(name), name },
      kind: 'open-orders',
      locale: 'en',
    });
    const read =
      table?.kind === 'open-orders'
        ? table.orders.map((order) => ({ ...order, source: order.source.toLowerCase() }))
        : [];
    expect(placed.map(({ item }) => item)).toContain('-B');
    expect(new Set(read)).toEqual(new Set(placed));
  });
});
