import { describe, expect, it } from 'vitest';
import type { ImportedTable } from '../../../../shared/inputs/tables.ts';
import type { TableRequest } from '../../../../src-main/files/read/table-request.ts';
import { questionOf, readText } from '../read-text.ts';

async function ordersOf(text: string, more?: Partial<TableRequest>) {
  const { preview, table } = await readText('open-orders', text, {}, more);
  expect(preview.question).toBeUndefined();
  return table as Extract<ImportedTable, { kind: 'open-orders' }>;
}

const ORDER = { item: '007', source: 'Ningbo', quantity: 1200, dueDate: '2024-03-25' };

describe('open orders', () => {
  it.each([
    'item,source,quantity,due_date\n007,Ningbo,1200,2024-03-25',
    'Material;Lieferant;Bestellmenge;Liefertermin\n007;Ningbo;1.200,0;25.03.2024',
    'SKU,Vendor,Qty Ordered,Qty Received,Open Qty,ETA\n007,Ningbo,2000,800,1200,3/25/2024',
    'SKU,Vendor,Qty Ordered,Qty Received,Delivery date\n007,Ningbo,2000,800,25 Mar 2024\n008,Ningbo,5,5,1 Mar 2024',
    'Item,Supplier,Quantity,Due,Status\n007,Ningbo,1200,2024-W13,Open\n007,Ningbo,50,2024-W14,Cancelled\nTotal,,1250,,',
    'Item;Material;Vendor;Delivery Date;Order Quantity;Still to be delivered (qty)\n10;007;Ningbo;25.03.2024;2000;1200',
    'Part,Supplier,Due,Qty Ordered,Qty Due\n007,Ningbo,2024-03-25,2000,1200',
    'Part,Supplier,Due,Qty,Received to date,Received by\n007,Ningbo,2024-03-25,2000,800,Dock',
    'Part,Supplier,Due,Quantity,Quantity Fulfilled/Received\n007,Ningbo,2024-03-25,2000,800',
    'Item,Supplier,Qty,Due,Status\n007,Ningbo,1200,2024-03-25,Partly received\n007,Ningbo,5,2024-03-25,Closed - short\n007,Ningbo,5,2024-03-25,Canceled by vendor',
    'Part,Supplier,Due,Qty,% Received,Days open\n007,Ningbo,2024-03-25,1200,40,9',
    'Part,Supplier,Due,Qty,Not yet received\n007,Ningbo,2024-03-25,2000,1200',
  ])('reads %j', async (text) => {
    expect(await ordersOf(text)).toEqual({ kind: 'open-orders', orders: [ORDER], faults: [] });
  });

  it('names the statuses that count as open, and the columns that it does not read', async () => {
    const text = 'Item,Supplier,Qty,Due,Status,Deleted\nA,X,5,2024-03-25,Draft,L';
    expect((await readText('open-orders', text)).preview.notes.map(({ text }) => text)).toEqual([
      'Columns that are not read: "Deleted".',
      'Orders marked "Draft" count as open.',
    ]);
  });

  it('settles the order of day and month from both date columns', async () => {
    const { orders } = await ordersOf(
      'PO number,item,supplier,quantity,order date,due date\n45,A,X,1,28/02/2024,03/04/2024',
    );
    expect(orders).toEqual([
      {
        item: 'A',
        source: 'X',
        quantity: 1,
        orderDate: '2024-02-28',
        dueDate: '2024-04-03',
        reference: '45',
      },
    ]);
  });

  it('asks when no date settles it', async () => {
    expect(
      (await questionOf('open-orders', 'item,source,quantity,due_date\nA,regular,1,03/04/2024'))
        .choice,
    ).toBe('dateOrder');
  });

  it.each([
    ['lots,2024-03-25', 'column "quantity": "lots" is not a quantity.'],
    ['-5,2024-03-25', 'column "quantity": "-5" is not a quantity.'],
    ['5,', 'column "due_date": The open order has no due date.'],
    ['5,soon', 'column "due_date": "soon" is not a due date.'],
  ])('skips the item of the order %j', async (cells, cause) => {
    const { orders, faults } = await ordersOf(
      `item,source,quantity,due_date\nB,express,${cells}\n007,Ningbo,1200,2024-03-25`,
    );
    expect(orders).toEqual([ORDER]);
    expect(faults).toEqual([
      { item: 'B', reason: expect.stringContaining(`file.csv, row 2, ${cause}`) },
    ]);
  });

  it('refuses an order for no item, and a file without due dates', async () => {
    expect(
      (
        await questionOf(
          'open-orders',
          'item,source,quantity,due_date\nA,X,1,2024-03-25\n,X,1,2024-03-25',
        )
      ).message,
    ).toContain('row 3');
    expect((await questionOf('open-orders', 'item,source,quantity\nA,X,1')).message).toContain(
      'has no column due_date',
    );
  });

  it('takes a file with only its header for no orders', async () => {
    expect((await ordersOf('item,source,quantity,due_date')).orders).toEqual([]);
    expect((await questionOf('open-orders', 'The export failed')).choice).toBe('item');
  });

  it("dates columns of periods ahead, and numbered periods, by the history's calendar", async () => {
    const known = {
      calendar: { period: 'week', first: '2024-01-01', periodCount: 10, firstNumber: 1 } as const,
      items: ['A'],
    };
    const ahead = await ordersOf('Item,Arriving week +1,Arriving week +2\nA,0,6', { known });
    const numbered = await ordersOf('item,source,quantity,due\nA,regular,6,12', { known });
    expect(ahead.orders).toEqual([
      { item: 'A', source: 'regular', quantity: 6, dueDate: '2024-03-18' },
    ]);
    expect(numbered.orders).toEqual(ahead.orders);
  });
});
