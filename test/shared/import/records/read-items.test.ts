import { describe, expect, it } from 'vitest';
import type { Mapping } from '../../../../shared/import/mapping.ts';
import type { ItemSettings } from '../../../../shared/inputs/item-settings.ts';
import type { TableRequest } from '../../../../src-main/files/read/table-request.ts';
import { questionOf, readText } from '../read-text.ts';

const calendar = { period: 'week', first: '2024-01-01', periodCount: 10 } as const;
const periods = (amount: number) => ({ amount, unit: 'period' });

async function itemsOf(text: string, mapping?: Mapping, more?: Partial<TableRequest>) {
  const { preview, table } = await readText('items', text, mapping, more);
  expect(preview.question).toBeUndefined();
  return (table as { items: ItemSettings[] }).items;
}

describe('headers', () => {
  const expected = {
    item: '007',
    onHand: 1200,
    regularSupplier: 'Ningbo',
    regularUnitCost: 10.5,
    regularLeadTime: periods(8),
    expressSupplier: 'Brno',
    expressUnitCost: 12,
    expressLeadTime: periods(1),
    holdingRate: 0.25,
    serviceLevel: 0.95,
  };

  it.each([
    'item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level',
    'SKU,Qty On Hand,Primary Vendor,Primary Cost,Primary LT,Backup Vendor,Backup Cost,Backup LT,Carrying cost %,Target service level',
    'PartNo,Stock,Supplier,UnitCost,LeadTime,ExpressSupplier,ExpressUnitCost,ExpressLeadTime,HoldingRate,ServiceLevel',
    'Item code,Inventory,Supplier 1,Price 1 (EUR),Lead time 1,Supplier 2,Price 2 (EUR),Lead time 2,Holding rate per year,CSL',
    'Artikelnummer,Bestand,Lieferant,Einkaufspreis,Lieferzeit,Express Lieferant,Express Preis,Express Lieferzeit,Lagerkostensatz,Servicegrad',
    ',,Regular,,,Express,,,,\nItem,On hand,Supplier,Cost,Lead time,Supplier,Cost,Lead time,Holding rate,Service level',
  ])('%s', async (header) => {
    expect(await itemsOf(`${header}\n007,1200,Ningbo,10.5,8,Brno,12,1,0.25,0.95`)).toEqual([
      expected,
    ]);
  });

  it.each([
    'lost_sale_cost,unmet_demand,selling_price,regular_unit_cost',
    'Cost per lost sale (EUR),Unmet demand,Unit sales price,Unit price',
    'Lost sales penalty,UnmetDemand,Verkaufspreis,Preis',
  ])('reads lost sales from %s', async (header) => {
    expect(await itemsOf(`item,${header}\nA,7,Lost,19,10`)).toEqual([
      { item: 'A', lostSaleCost: 7, unmetDemand: 'lost', sellingPrice: 19, regularUnitCost: 10 },
    ]);
  });

  it.each([
    'item,Stock,Sales price\nA,9,on request',
    'item,Stock,Sales price\nA,9,19\nA,9,21',
    'item,Stock,Sales price (EUR),Sales price (USD)\nA,9,19,21',
  ])('is not stopped by a selling price that it only guessed: %j', async (text) => {
    expect(await itemsOf(text)).toEqual([{ item: 'A', onHand: 9 }]);
  });

  it('names a bad selling price in a column that is meant for it', async () => {
    const [clean] = await itemsOf('item,selling_price\nA,on request');
    const [chosen] = await itemsOf('item,VK\nA,on request', { columns: { sellingPrice: 'VK' } });
    for (const { faults } of [clean, chosen]) expect(faults.sellingPrice).toContain('not a number');
  });

  it('leaves quantities of unmet demand and of lost sales unread', async () => {
    expect(await itemsOf('item,Stock,Unmet demand,Lost sales\nA,9,4,4')).toEqual([
      { item: 'A', onHand: 9 },
    ]);
  });

  it.each(['lost_sale_cost\nA,10,8,25%,7', 'unmet_demand,selling_price\nA,10,8,25%,lost,19'])(
    'needs no other cost of a shortage beside %j',
    async (rest) => {
      const text = `item,regular_unit_cost,regular_lead_time,holding_rate,${rest}`;
      expect(await itemsOf(text, {}, { standalone: true })).toHaveLength(1);
    },
  );

  it("takes the planner's columns over its own guesses", async () => {
    const items = await itemsOf('Code,Stock,Free,Price\nA,9,4,2', {
      columns: { onHand: 'Free', regularUnitCost: null },
    });
    expect(items).toEqual([{ item: 'A', onHand: 4 }]);
  });

  it('asks between two columns for one field', async () => {
    const { answers } = await questionOf('items', 'item,Stock,Inventory\nA,1,2');
    expect(answers.map(({ mapping }) => mapping.columns)).toEqual([
      { onHand: 'Stock' },
      { onHand: 'Inventory' },
    ]);
  });

  it.each([
    [
      'item,on_hand,regular_unit_cost,holding_rate,service_level\nA,1,1,0.2,0.9',
      'regular_lead_time',
    ],
    [
      'item,on_hand,regular_unit_cost,regular_lead_time,service_level\nA,1,1,2,0.9',
      'holding_cost or holding_rate',
    ],
    [
      'item,on_hnad,regular_unit_cost,regular_lead_time,holding_rate,service_level\nA,5,1,2,0.2,0.9',
      'on_hand',
    ],
  ])('refuses %j when it stands alone', async (text, header) => {
    expect((await questionOf('items', text, {}, { standalone: true })).message).toContain(
      `has no column ${header}.`,
    );
    expect(await itemsOf(text)).toHaveLength(1);
  });
});

describe('cells', () => {
  it('reads a rate however it is written', async () => {
    const items = await itemsOf(
      'item;service_level;holding_rate\nA;0,95;0,25\nB;95%;25 %\nC;95;25',
    );
    for (const item of items) expect(item).toMatchObject({ serviceLevel: 0.95, holdingRate: 0.25 });
  });

  it('reads a small duty in percent beside larger ones', async () => {
    const items = await itemsOf('item,regular_duty_rate\nA,0.5\nB,4');
    expect(items.map(({ regularDutyRate }) => regularDutyRate)).toEqual([0.005, 0.04]);
  });

  it("takes a lead time's unit from its cell, or else from its header", async () => {
    const items = await itemsOf(
      'item,Lead time (days),express_lead_time\nA,45,2\nB,6 weeks,10 Tage',
    );
    expect(items).toEqual([
      { item: 'A', regularLeadTime: { amount: 45, unit: 'day' }, expressLeadTime: periods(2) },
      {
        item: 'B',
        regularLeadTime: { amount: 6, unit: 'week' },
        expressLeadTime: { amount: 10, unit: 'day' },
      },
    ]);
  });

  it('keeps a capacity that names its time apart from one for an order', async () => {
    const text = 'item,regular_capacity per week,express_capacity\nA,150,40';
    const [item] = await itemsOf(text, {}, { known: { calendar, items: [] } });
    expect(item).toEqual({
      item: 'A',
      regularCapacity: 150,
      regularCapacityPer: 'period',
      expressCapacity: 40,
    });
  });

  it("converts a yearly holding cost to the history's period", async () => {
    const [item] = await itemsOf(
      'item,Holding cost per year\nA,5.2',
      {},
      { known: { calendar, items: [] } },
    );
    expect(item.holdingCost).toBeCloseTo(0.1, 12);
  });

  it.each([
    ['regular_unit_cost', '-3', 'Regular unit cost cannot be negative, and it is "-3".'],
    ['regular_unit_cost', 'ask Bob', '"ask Bob" is not a number.'],
    ['on_hand', '#N/A', '"#N/A" is not a number.'],
    ['regular_lead_time', '4-6 weeks', '"4-6 weeks" is not a lead time.'],
    ['service_level', '100%', 'Service level must be below 100%'],
    ['holding_rate', '1.5', '"1.5" may mean 1.5% or 150% a year.'],
  ])('makes %s = %s a fault of its item alone', async (header, cell, cause) => {
    const [good, bad] = await itemsOf(`item,description,${header}\nA,Axle,\nB,Bolt,${cell}`);
    expect(good.faults).toBeUndefined();
    expect(Object.values(bad.faults ?? {})).toEqual([
      expect.stringContaining(`file.csv, row 3, column "${header}": ${cause}`),
    ]);
  });

  it('refuses the file for a bad cell in the * row', async () => {
    expect(
      (await questionOf('items', 'item,on_hand,holding_rate\n*,,high\nA,1,0.2')).message,
    ).toContain('row 2, column "holding_rate"');
  });

  it('does not read the cells of a row that an unquoted comma has shifted', async () => {
    const items = await itemsOf('item,on_hand,unit_cost,moq\nA,1,200,5,\nB,3,5,\nC,4,5,');
    expect(items[0]).toEqual({
      item: 'A',
      faults: { row: expect.stringContaining('row 2: It has 5 cells') },
    });
  });
});

describe('keys and repeated rows', () => {
  it("joins the columns that give the history's codes", async () => {
    const known = { calendar, items: ['1|70', '2|70'] };
    const items = await itemsOf('Product,Shop,Closing stock\n*,,0\n70,1,3\n70,2,4', {}, { known });
    expect(items.map(({ item }) => item)).toEqual(['*', '1|70', '2|70']);
  });

  it('sums stock over sites when the history has none', async () => {
    const items = await itemsOf(
      'Item,Warehouse,Stock\nA,North,3\nA,South,3',
      {},
      { known: { calendar, items: ['A'] } },
    );
    expect(items).toEqual([{ item: 'A', onHand: 6 }]);
  });

  it('pairs a row for each supplier', async () => {
    expect(await itemsOf('item,supplier,cost,lead time\nA,Brno,12,1\nA,Ningbo,10,8')).toEqual([
      {
        item: 'A',
        regularSupplier: 'Ningbo',
        regularUnitCost: 10,
        regularLeadTime: periods(8),
        expressSupplier: 'Brno',
        expressUnitCost: 12,
        expressLeadTime: periods(1),
      },
    ]);
  });

  it('skips an item whose rows contradict each other', async () => {
    const [duplicate, other] = await itemsOf('item,on_hand\nA,1\nB,5\nA,2\nB,5\nTotal,13');
    expect(duplicate.faults?.row).toContain('rows 2 and 4');
    expect(other).toEqual({ item: 'B', onHand: 5 });
  });
});

describe("an ERP's item list", () => {
  it.each(['Bin\nA,10,B1\nA,10,B2', 'Warehouse,Lot no\nA,10,North,1\nA,10,North,2'])(
    'sums equal stock in two places: %j',
    async (rest) => {
      expect(await itemsOf(`SKU,On hand,${rest}`)).toEqual([{ item: 'A', onHand: 20 }]);
    },
  );

  it.each([
    ['SKU,Cost (USD),Express cost (EUR)\nA,5,6', 'given in USD and EUR'],
    ['SKU,Cost,Currency\nA,35,CNY\nB,6,EUR', 'given in CNY and EUR'],
    ['Material,Standard price,Price unit\nA,5,1\nB,1250,100', '"Price unit" holds "100"'],
    ['Material,Planned Deliv. Time\nA,14\nB,60', 'count weeks, up to 60 weeks'],
  ])('points out what may be misread in %j', async (text, words) => {
    const { preview } = await readText('items', text);
    expect(preview.notes.map((note) => note.text).join()).toContain(words);
  });

  it('doubts no terms in one currency, for one unit and with their days', async () => {
    const text = 'SKU,Cost (EUR),Currency,Price unit,Lead time (days)\nA,5,eur,1,60';
    expect((await readText('items', text)).preview.notes).toMatchObject([{ choice: 'columns' }]);
  });
});
