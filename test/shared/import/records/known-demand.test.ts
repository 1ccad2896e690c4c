import { describe, expect, it } from 'vitest';
import { questionOf, readText } from '../read-text.ts';

const known = {
  calendar: { period: 'week', first: '2025-01-06', periodCount: 52 },
  items: ['A', 'B'],
};

async function read(kind, lines, more = { known }) {
  const { preview, table } = await readText(kind, lines, undefined, more);
  expect(preview.question).toBeUndefined();
  return { ...table, said: preview.notes.map(({ text }) => text).join('\n') };
}

describe('customer orders', () => {
  it('are what is left to ship, on the day that it leaves', async () => {
    const { orders } = await read(
      'customer-orders',
      `Sales Order;Customer;Item;Order Date;Ship Date;Delivery Date;Qty Ordered;Qty Shipped;Status;Extra
      S1;Acme;A;20.12.2025;13.01.2026;16.01.2026;1.200,5;200;Open;
      S2;Acme;B;20.12.2025;20.01.2026;23.01.2026;40;0;Open;ja
      S3;Acme;B;20.12.2025;20.01.2026;23.01.2026;40;40;Open;
      S4;Acme;B;20.12.2025;20.01.2026;23.01.2026;40;0;Invoiced;
      Total;;;;;;1.320,5;240;;`,
    );
    expect(orders).toEqual([
      { item: 'A', quantity: 1000.5, dueDate: '2026-01-13', reference: 'S1' },
      { item: 'B', quantity: 40, dueDate: '2026-01-20', reference: 'S2', extra: true },
    ]);
  });

  it.each([
    ['A,5,,', 'row 3, column "due_date": The customer order has no due date.'],
    ['A,-5,2026-01-05,', 'row 3, column "quantity": "-5" is not a quantity.'],
    ['A,5,2026-01-05,maybe', 'row 3, column "extra": "maybe" is not a yes or a no.'],
  ])('refuse %s', async (row, message) => {
    const lines = `item,quantity,due_date,extra\nB,1,2026-01-05,\n${row}`;
    expect((await questionOf('customer-orders', lines)).message).toContain(message);
  });
});

describe('promotions', () => {
  const march = { from: '2026-03-02', to: '2026-03-15', isPromotion: true };

  it('with the same dates, uplift and note are one', async () => {
    const { promotions, said } = await read(
      'promotions',
      `item,group,from,to,uplift,note
      A,,2026-03-02,2026-03-15,+80%,Spring
      B,Tools,2026-03-02,2026-03-15,0.8,Spring
      ,Tools,2026-03-02,2026-03-15,-20,
      *,,2026-03-02,2026-03-15,,
      ,,2026-03-04,,50,`,
    );
    expect(promotions).toEqual([
      { ...march, items: ['A', 'B'], uplift: 0.8, note: 'Spring' },
      { ...march, group: 'Tools', uplift: -0.2 },
      march,
      { ...march, to: '2026-03-08', uplift: 0.5 },
    ]);
    expect(said).toContain('are for all items: row 6');
  });

  it('take 2026-03 for a month, even in a weekly plan', async () => {
    expect((await read('promotions', 'item,date,Uplift %\nA,2026-03,3')).promotions).toMatchObject([
      { from: '2026-03-01', to: '2026-03-31', uplift: 0.03 },
    ]);
  });

  it.each([
    'item,start,end\nA,2026-W10,2026-W11',
    'item,dates\nA,2026-03-02..2026-03-15',
    'Artikel;von;bis\nA;02.03.2026;15.03.2026',
  ])('have their days in %j', async (lines) => {
    expect((await read('promotions', lines)).promotions).toEqual([{ ...march, items: ['A'] }]);
  });

  it.each([
    [
      'A,2026-03-15,2026-03-02,',
      'column "to": The promotion from 2026-03-15 to 2026-03-02 ends before',
    ],
    ['A,2026-03-15,2062-03-20,', 'lasts over 2 years'],
    ['A,soon,,', 'column "from": "soon" is not a date'],
    ['A,2026-03-02,,1.8', 'column "uplift": "1.8" may be a percentage, a share or a factor'],
    ['A,2026-03-02,,-120%', 'Uplift cannot be below −100%'],
  ])('refuse %s', async (row, message) => {
    const lines = `item,from,to,uplift\nB,2026-01-05,2026-01-11,10%\n${row}`;
    expect((await questionOf('promotions', lines)).message).toContain(message);
  });
});

describe("an item's", () => {
  const fieldOf = async (field, lines, more) =>
    (await read('items', lines, more)).items.map((item) => item[field]);

  it.each([
    ['discontinued', 'yes', 'no', [true, false]],
    ['Status', 'End of Life', 'To be discontinued', [true, false]],
    ['Item status', 'Obsolete', '', [true, undefined]],
    ['Active', 'No', 'Yes', [true, false]],
    ['Status', 'Released', 'New', [undefined, undefined]],
    ['EOL', '2027-01-01', '', [undefined, undefined]],
  ])('column %s with %s and %s says whether it is discontinued', async (header, a, b, expected) => {
    expect(await fieldOf('discontinued', `item,on_hand,${header}\nA,1,${a}\nB,2,${b}`)).toEqual(
      expected,
    );
  });

  it('lots may differ in status and category, as they may in any column that is not read', async () => {
    const { items } = await read(
      'items',
      'item,lot,on_hand,Status,Category\nA,1,5,Obsolete,X\nA,2,6,Free,Y',
    );
    expect(items).toEqual([{ item: 'A', onHand: 11 }]);
  });

  it('group is read under its usual names, unless it is in the key', async () => {
    expect(await fieldOf('group', 'Artikel,Warengruppe,Bestand\nA,Werkzeug,1')).toEqual([
      'Werkzeug',
    ]);
    const byCategory = { known: { ...known, items: ['Tools|A'] } };
    expect(await fieldOf('item', 'Category,item,on_hand\nTools,A,1', byCategory)).toEqual([
      'Tools|A',
    ]);
    expect(await fieldOf('item', 'Category,on_hand\nTools,1', {})).toEqual(['Tools']);
  });

  it.each([
    ['min_stock,Max stock', 5, /^Columns that/],
    ['Display stock,MOQ', 5, /^$/],
    ['Minimum stock,MOQ', 5, /always kept, with safety stock on top/],
    ['Min stock,Max stock', undefined, /taken for a reorder point/],
    ['Mindestbestand,MOQ', undefined, /taken for a reorder point/],
    ['Safety stock,Min qty', undefined, /^Columns that/],
  ])('floor beside %s is %s', async (headers, minStock, note) => {
    const { items, said } = await read('items', `item,on_hand,${headers}\nA,1,5,50`);
    expect([items[0].minStock, said]).toEqual([minStock, expect.stringMatching(note)]);
  });

  it('predecessor is no item code, and a dash is none', async () => {
    const { items } = await read('items', 'item,Supersedes\nN,A\nM,-');
    expect(items).toEqual([{ item: 'N', replaces: 'A' }, { item: 'M' }]);
  });
});
