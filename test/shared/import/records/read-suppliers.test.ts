import { describe, expect, it } from 'vitest';
import { parseItemCell, writeItemCell } from '../../../../shared/import/item-cells.ts';
import { templateOf } from '../../../../shared/inputs/tables.ts';
import { questionOf, readText } from '../read-text.ts';

async function read(kind, lines, mapping?, more?) {
  const { preview, table } = await readText(kind, lines, mapping, more);
  expect(preview.question).toBeUndefined();
  const texts = (notes) => notes.map(({ text }) => text).join('\n');
  const warned = texts(preview.notes.filter(({ isWarning }) => isWarning));
  return { ...preview, ...table, said: texts(preview.notes), warned };
}

const inUse = { suppliersInUse: ['Ningbo', 'Porto'] };

describe('suppliers', () => {
  it('reads headers and cells as people write them', async () => {
    const { suppliers } = await read(
      'suppliers',
      `Vendor Name;Source;Lead time (working days);Order frequency;Next order;Order day;Lead time std dev (days);Ordering cost
       Ningbo;;30;monthly;;last;4;1.200,50
       Ningbo;Express;2 weeks;2;04.01.2027;;;`,
    );
    expect(suppliers).toEqual([
      {
        supplier: 'Ningbo',
        leadTime: { amount: 30, unit: 'working-day' },
        orderEvery: { amount: 1, unit: 'month' },
        orderDay: 31,
        leadTimeSd: { amount: 4, unit: 'day' },
        orderCost: 1200.5,
      },
      {
        supplier: 'Ningbo',
        source: 'express',
        leadTime: { amount: 2, unit: 'week' },
        orderEvery: { amount: 2, unit: 'period' },
        nextOrderDate: '2027-01-04',
      },
    ]);
  });

  it.each([
    '2027-02-01..2027-02-21',
    '2027-02-01 - 2027-02-21',
    '2027-02-01/2027-02-21',
    '01.02.2027-21.02.2027',
    '01.02.-21.02.2027',
    '2/1/2027 to 2/21/2027',
    'Feb 1, 2027 – Feb 21, 2027',
    '1 Feb to 21 Feb 2027',
    '1-21 Feb 2027',
  ])('reads the closure %s', async (text) => {
    const { suppliers } = await read('suppliers', `supplier,closed\nNingbo,"${text}; 2027-05-01"`);
    expect(suppliers[0].closed).toEqual([
      { from: '2027-02-01', to: '2027-02-21' },
      { from: '2027-05-01', to: '2027-05-01' },
    ]);
  });

  it('reads a closure over the new year that names only its last year', async () => {
    const { suppliers } = await read('suppliers', 'supplier,closed\nNingbo,24 Dec to 6 Jan 2027');
    expect(suppliers[0].closed).toEqual([{ from: '2026-12-24', to: '2027-01-06' }]);
  });

  it('joins rows that agree, each with a closure, and leaves out a total', async () => {
    const { suppliers } = await read(
      'suppliers',
      'supplier,order_every,closed\nPorto,2,2027-08-02\nPORTO,2,2027-12-24\nTotal,4,',
    );
    expect(suppliers).toMatchObject([
      { supplier: 'Porto', closed: [{ to: '2027-08-02' }, { to: '2027-12-24' }] },
    ]);
  });

  it.each([
    ['closed', '2027-02-21..2027-02-01', 'ends before it starts'],
    ['closed', '2027-12-24..2027-01-06', 'ends before it starts'],
    ['closed', 'Feb 2027', 'is not a day or a range'],
    ['closed', '2027-02-01..', 'is not a day or a range'],
    ['closed', '2027-01-01..2028-01-02', 'more than 366 days'],
    ['closed', '2027-01-01..2027-12-31; 2028-01-01..2028-01-02', '366 days without a break'],
    ['closed', Array(201).fill('2027-01-01').join(';'), 'more than 200 closures'],
    ['order_every', '0', 'must be above 0'],
    ['order_every', '367', 'longer than 366 weeks'],
    ['order_day', '32', 'from 1 to 31'],
    ['next_order_date', '2027-02-30', 'is not a date'],
    ['production_time', '99999999 days', 'is too long'],
    ['source', 'boat', 'is not a source'],
  ])('refuses the file for %s %#', async (header, cell, cause) => {
    const { message } = await questionOf('suppliers', `supplier,${header}\nPorto,\nNingbo,${cell}`);
    expect(message).toContain(`file.csv, row 3, column "${header}": `);
    expect(message).toContain(cause);
  });

  it.each([
    [
      'supplier,order_every\nPorto,2\nporto,3',
      /row 3, column "order_every": Row 2 gives "porto" another/,
    ],
    ['supplier,order_every\n,2', /row 2, column "supplier": This row names no supplier/],
    ['supplier,order_every,order_day\nPorto,2 weeks,15', /column "order_day": .*whole months/],
    [
      'supplier,closed\nPorto,01/02/2027..03/04/2027',
      /row 2: "01\/02\/2027" may be 1 Feb 2027 or 2 Jan/,
    ],
    ['supplier,order_every\nNignbo,4', /row 2, column "supplier": .*Did you mean "Ningbo"\?/],
  ])('refuses %j', async (lines, message) => {
    expect((await questionOf('suppliers', lines, {}, inUse)).message).toMatch(message);
  });

  it('only warns of a name that no item has, and of terms that are not planned for', async () => {
    const { warned } = await read(
      'suppliers',
      'supplier,order_every,currency\nNingbo,,CNY\nNignbo,4,',
      {},
      inUse,
    );
    expect(warned).toContain('No item is bought from "Nignbo" (row 3)');
    expect(warned).toContain('cannot yet allow for such terms: "currency"');
  });
});

describe('receipts', () => {
  it("finds its way in an ERP's export, and counts what it finds", async () => {
    const { receipts, said, warned, summary } = await read(
      'receipts',
      `PO #,Vendor,PO Sent Date,Scheduled Delivery Date,Delivered Date,Delivery Recorded Date,Item Description,Qty
       P1,Ningbo,1/15/25,2-Mar-25,9-Mar-25,20-Mar-25,Bolts,10
       P2,NINGBO,Date Not Captured,2-Apr-25,1-Apr-25,20-Apr-25,Bolts,20
       P3,Ningbo,5/20/25,1900-01-01,2-May-25,20-May-25,Bolts,30
       P4,Ningbo,5/20/25,2-Jun-25,2-Jun-25,20-Jun-25,Bolts,-5
       P5,Portto,5/20/25,2-Jun-25,2-Jun-25,20-Jun-25,Nuts,5
       ,Total,,,,,,60`,
      {},
      inUse,
    );
    expect(receipts.slice(0, 2)).toEqual([
      {
        supplier: 'Ningbo',
        orderDate: '2025-01-15',
        dueDate: '2025-03-02',
        receivedDate: '2025-03-09',
        item: 'Bolts',
        quantity: 10,
        reference: 'P1',
      },
      {
        supplier: 'NINGBO',
        dueDate: '2025-04-02',
        receivedDate: '2025-04-01',
        item: 'Bolts',
        quantity: 20,
        reference: 'P2',
      },
    ]);
    expect(said).toContain(
      '4 receipts from 2 suppliers. 1 came after their due date and 1 before it. 3 have an order date.',
    );
    expect(said).toContain('Dated before their order, so left out (1 line): row 4.');
    expect(said).toContain('returns, so left out (1 line): row 5.');
    expect(warned).toContain('"Portto" (row 6; did you mean "Porto"?)');
    expect(summary.span).toEqual({ first: '2025-03-09', last: '2025-06-02' });
  });

  it.each([
    ['Porto,2025-01-06,', 'row 3, column "received_date": The receipt has no received date'],
    ['Porto,2025-01-06,soon', 'row 3, column "received_date": "soon" is not a day'],
    ['Porto,,2025-02-03', 'row 3, column "order_date": The receipt has no order date or due date'],
    [',2025-01-06,2025-02-03', 'row 3, column "supplier": The receipt names no supplier'],
  ])('refuses the line %s, unless told to leave it out', async (line, message) => {
    const lines = `supplier,order_date,received_date\nPorto,2025-01-06,2025-02-03\n${line}`;
    expect((await questionOf('receipts', lines)).message).toContain(message);
    expect((await read('receipts', lines, { unreadable: 'skip' })).receipts).toHaveLength(1);
  });
});

it.each([
  ...['history', 'items', 'open-orders', 'suppliers', 'receipts'].map((kind) => [
    kind,
    templateOf(kind).text,
  ]),
  ['suppliers', 'supplier,lead_time\nPorto,3'],
  ['items', 'item,supplier,lead_time,order_cost\nA,Porto,3,20'],
  [
    'open-orders',
    'item,supplier,quantity,due_date,received date\nA,Porto,3,2026-01-05,\nB,Porto,3,2026-01-05,2026-01-05',
  ],
])('takes a dropped file for %s (%#)', async (kind, lines) => {
  expect((await readText('history', lines)).preview.likelyKind).toBe(kind);
});

describe('items', () => {
  it.each([
    '30 working days',
    '30 wd',
    '30 business days',
    '30 Arbeitstage',
    '30 jours ouvrés',
    '30 días hábiles',
  ])('reads %s, and writes it so that it reads back', (text) => {
    const style = { decimal: 'point' } as const;
    const value = parseItemCell('regularLeadTime', text, style);
    expect(value).toEqual({ amount: 30, unit: 'working-day' });
    expect(writeItemCell('regularLeadTime', value, style)).toBe('30 working days');
  });

  it('tells an order cost from a unit cost, and gives bare times the unit that was chosen', async () => {
    const { items } = await read(
      'items',
      'item,Cost,Order cost,Express order cost,Lead time,Express lead time (working days),GR processing time\nA,4,50,20,45,3,2',
      { leadTimeUnit: 'day' },
    );
    expect(items).toEqual([
      {
        item: 'A',
        regularUnitCost: 4,
        regularOrderCost: 50,
        expressOrderCost: 20,
        regularLeadTime: { amount: 45, unit: 'day' },
        expressLeadTime: { amount: 3, unit: 'working-day' },
        receivingTime: { amount: 2, unit: 'day' },
      },
    ]);
  });

  it('leaves unread a column that only seems to hold an order cost', async () => {
    const { items } = await read('items', 'item,Cost,Setup cost\nA,4,see contract');
    expect(items).toEqual([{ item: 'A', regularUnitCost: 4 }]);
  });
});
