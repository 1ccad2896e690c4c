import { describe, expect, it } from 'vitest';
import { historyOf, questionOf } from '../read-text.ts';

const TWO_ITEMS = { A: [1, 2, 3], B: [10, 20, 30] };

describe('the same two items from November 2023 to January 2024', () => {
  it.each(
    Object.entries({
      'one figure a row': `item,date,quantity
      A,2023-11-01,1\nA,2023-12-01,2\nA,2024-01-01,3\nB,2023-11-01,10\nB,2023-12-01,20\nB,2024-01-01,30`,
      'no header': `A,2023-11,1\nA,2023-12,2\nA,2024-01,3\nB,2023-11,10\nB,2023-12,20\nB,2024-01,30`,
      'unknown headers': `when,what,how many
      202311,A,1\n202312,A,2\n202401,A,3\n202311,B,10\n202312,B,20\n202401,B,30`,
      'month ends, newest first': `Datum;Artikelnummer;Menge;Preis
      31.01.2024;A;3;1,5\n31.12.2023;A;2;1,5\n30.11.2023;A;1;1,5\n31.01.2024;B;30;2\n31.12.2023;B;20;2\n30.11.2023;B;10;2`,
      'year and month name': `Année,Mois,Produit,Quantité
      2023,novembre,A,1\n2023,déc.,A,2\n2024,janvier,A,3\n2023,novembre,B,10\n2023,déc.,B,20\n2024,janvier,B,30`,
      'year and month number': `MONTH,YEAR,ITEM CODE,UNITS
      11,2023,A,1\n12,2023,A,2\n1,2024,A,3\n11,2023,B,10\n12,2023,B,20\n1,2024,B,30`,
      'weeks within months': `Year,Month,Week,Item,Qty\n2023,11,1,A,1\n2023,12,1,A,1\n2023,12,2,A,1\n2024,1,2,A,3\n2023,11,2,B,10\n2023,12,1,B,20\n2024,1,1,B,30`,
      'year and period': `Fiscal Year,Period,Part,Usage
      2023,11,A,1\n2023,12,A,2\n2024,1,A,3\n2023,11,B,10\n2023,12,B,20\n2024,1,B,30`,
      'a data frame with its index': `,unique_id,ds,y
      0,A,2023-11-01,1.0\n1,A,2023-12-01,2.0\n2,A,2024-01-01,3.0\n3,B,2023-11-01,10.0\n4,B,2023-12-01,20.0\n5,B,2024-01-01,30.0`,
      'rows numbered by R, with no header above the numbers': `item,date,qty
      1,A,2023-11,1\n2,A,2023-12,2\n3,A,2024-01,3\n4,B,2023-11,10\n5,B,2023-12,20\n6,B,2024-01,30`,
      'codes written once': `Item,Month,Qty
      A,Nov 2023,1\n,Dec 2023,2\n,Jan 2024,3\nA Total,,6\nB,Nov 2023,10\n,Dec 2023,20\n,Jan 2024,30\nB Total,,60\nGrand Total,,66`,
      'sales beside forecasts in rows': `item,month,type,qty
      A,2023-11,Actual,1\nA,2023-12,Actual,2\nA,2024-01,Actual,3\nA,2024-01,Forecast,9\nB,2023-11,Actual,10\nB,2023-12,Actual,20\nB,2024-01,Actual,30`,
      'periods across': `SKU,Nov-23,Dec-23,Jan-24\nA,1,2,3\nB,10,20,30`,
      'periods across as numbers': `SKU,202311,202312,202401\nA,1,2,3\nB,10,20,30`,
      'periods across with dots': `SKU;11.2023;12.2023;01.2024\nA;1;2;3\nB;10;20;30`,
      'periods across as serial dates': `SKU,45231,45261,45292\nA,1,2,3\nB,10,20,30`,
      'periods across from R': `"","X2023.11.01","X2023.12.01","X2024.01.01"\n"A",1,2,3\n"B",10,20,30`,
      'periods among other columns': `Item,Name,Price,Launched,Nov 2023,Dec 2023,Total 2023,Jan 2024,Total,Stock
      A,Axle,9.5,2020-01-05,1,2,3,3,6,40\nB,Bolt,2,2021-03-07,10,20,30,30,60,7\nTotal,,,,11,22,33,33,66,47`,
      'titles, notes and a footer': `Sales report\nPrinted:,2024-02-03\n\nItem,2023M11,2023M12,2024M01\n\nA,1,2,3\nB,10,20,30\n\nSource: the ERP system`,
      'years merged above months': `,2023,,2024\nItem,Nov,Dec,Jan\nA,1,2,3\nB,10,20,30`,
      'years above month numbers': `Item,2023,2023,2024\n,11,12,1\nA,1,2,3\nB,10,20,30`,
      'a year only above the last month': `Item,,,2024\n,Nov,Dec,Jan\nA,1,2,3\nB,10,20,30`,
      'a row for each year': `Item,Year,Jan,Nov,Dec\nA,2023,,1,2\nA,2024,3,,\nB,2023,,10,20\nB,2024,30,,`,
      'sales beside forecasts in columns': `Item,Sales Nov 23,Forecast Nov 23,Sales Dec 23,Forecast Dec 23,Sales Jan 24,Forecast Jan 24
      A,1,7,2,7,3,7\nB,10,7,20,7,30,7`,
      'units and revenue under each month': `,Nov 2023,,Dec 2023,,Jan 2024,
      Item,Units,Revenue,Units,Revenue,Units,Revenue\nA,1,7,2,7,3,7\nB,10,7,20,7,30,7`,
      'a row for each key figure': `Material,Key figure,11/2023,12/2023,01/2024\nA,Sales,1,2,3\nA,Stock,8,8,8\nB,Sales,10,20,30\nB,Stock,8,8,8`,
      'subtotals of groups': `Item,2023-11,2023-12,2024-01\nA,1,2,3\nAxles total,1,2,3\nB,10,20,30\nBolts total,10,20,30`,
      'empty months still to come': `Item,Nov-23,Dec-23,Jan-24,Feb-24,Mar-24\nA,1,2,3,,\nB,10,20,30,,`,
      'items across': `Month,A,B,Total\n2023-11,1,10,11\n2023-12,2,20,22\n2024-01,3,30,33\nTotal,6,60,66`,
      'items across with parts of the date': `date,A,B,Year,Month,Weekday Name\n2023-11-01,1,10,2023,11,Wednesday\n2023-12-01,2,20,2023,12,Friday\n2024-01-01,3,30,2024,1,Monday`,
      'items across beside their sum': `date,A,B,All goods\n2023-11,1,10,11\n2023-12,2,20,22\n2024-01,3,30,33`,
      'periods across above their sum': `SKU,Nov-23,Dec-23,Jan-24\nA,1,2,3\nB,10,20,30\nAll goods,11,22,33`,
      'items across under an empty corner': `,A,B\n2023-11-01,1,10\n2023-12-01,2,20\n2024-01-01,3,30`,
      'a table drawn with bars': `| Item | Nov-23 | Dec-23 | Jan-24 |\n|---|---|---|---|\n| A | 1 | 2 | 3 |\n| B | 10 | 20 | 30 |`,
      'columns lined up with spaces': `item   month     qty\nA   2023-11   1\nA   2023-12   2\nA   2024-01   3\nB   2023-11  10\nB   2023-12  20\nB   2024-01  30`,
      'a heading above the lines of each item': `Item,Month,Qty\nA,,\n,2023-11,1\n,2023-12,2\n,2024-01,3\nB,,\n,2023-11,10\n,2023-12,20\n,2024-01,30`,
      'headings in an unnamed column, beside customers': `,Date,Name,Qty
      A,,,\n,2023-11,Ash,1\n,2023-12,Elm,2\n,2024-01,Ash,3\nTotal A,,,6\nB,,,\n,2023-11,Elm,10\n,2023-12,Elm,20\n,2024-01,Ash,30\nTotal B,,,60`,
      'years and months saved as decimals': `Year,Month,Item,Qty
      2023.0,11.0,A,1\n2023.0,12.0,A,2\n2024.0,1.0,A,3\n2023.0,11.0,B,10\n2023.0,12.0,B,20\n2024.0,1.0,B,30`,
      'merged years, newest first': `,2024,2023,\nItem,Jan,Dec,Nov\nA,3,2,1\nB,30,20,10`,
      'results and averages below the items': `SKU,Nov-23,Dec-23,Jan-24\nA,1,2,3\nB,10,20,30\nResult,11,22,33\nAverage,5.5,11,16.5`,
      "order lines' numbers beside the material": `Item,Material,Month,Qty
      10,A,2023-11,1\n20,A,2023-12,2\n30,A,2024-01,3\n20,B,2023-11,10\n10,B,2023-12,20\n40,B,2024-01,30`,
      'a header repeated without its total': `SKU,Nov-23,Dec-23,Jan-24,Total\nA,1,2,3,6\nSKU,Nov-23,Dec-23,Jan-24,\nB,10,20,30,60`,
      'two exports joined': `item,date,qty\nA,2023-11,1\nA,2023-12,2\nA,2024-01,3\nitem,date,qty\nB,2023-11,10\nB,2023-12,20\nB,2024-01,30`,
    }),
  )('%s', async (_, text) => {
    const { demand, calendar } = await historyOf(text);
    expect(demand).toEqual(TWO_ITEMS);
    expect(calendar).toEqual({ period: 'month', first: '2023-11-01', periodCount: 3 });
  });
});

describe('columns among decoys', () => {
  it.each([
    [
      'Row ID,Order ID,Order Date,Ship Date,Product ID,Category,Product Name,Sales,Quantity,Discount',
      '1,CA-1,11/28/2023,12/2/2023,P-1,Desks,Oak desk,261.96,2,0',
      ['Product ID'],
      ['Order Date'],
      'Quantity',
    ],
    [
      'ORDERNUMBER,QUANTITYORDERED,PRICEEACH,SALES,ORDERDATE,MONTH_ID,YEAR_ID,PRODUCTLINE,PRODUCTCODE',
      '10107,30,95.7,2871,2/24/2023 0:00,2,2023,Bikes,S10_1',
      ['PRODUCTCODE'],
      ['ORDERDATE'],
      'QUANTITYORDERED',
    ],
    [
      'Product_Code,Warehouse,Product_Category,Date,Order_Demand',
      'P_1,North,C_2,2023/7/27,100 ',
      ['Product_Code'],
      ['Date'],
      'Order_Demand',
    ],
    [
      'date,date_block_num,shop_id,item_id,item_price,item_cnt_day',
      '22.01.2023,0,59,22154,999.0,1.0',
      ['item_id'],
      ['date'],
      'item_cnt_day',
    ],
    [
      'record_ID,week,sku_id,total_price,is_featured_sku,units_sold',
      '1,2023-01-17,216418,99.03,0,20',
      ['sku_id'],
      ['week'],
      'units_sold',
    ],
    [
      'Invoice ID,Product line,Unit price,Quantity,Tax 5%,Total,Date,Time',
      '750-67,Beauty,74.69,7,26.14,548.97,1/15/2023,13:08',
      ['Product line'],
      ['Date'],
      'Quantity',
    ],
    [
      'Werk;Material;Buchungsdatum;Menge;Betrag',
      '1000;4711;20230117;5,000-;12,50',
      ['Material'],
      ['Buchungsdatum'],
      'Menge',
    ],
    [
      'Fecha,Código de artículo,Descripción,Cantidad,Importe',
      '17/01/2023,X1,Eje,3,45',
      ['Código de artículo'],
      ['Fecha'],
      'Cantidad',
    ],
    [
      'SKU,Year,Week,Qty sold,Qty returned',
      'X1,2023,17,3,1',
      ['SKU'],
      ['Year', 'Week'],
      'Qty sold',
    ],
  ])('%s', async (header, line, item, date, quantity) => {
    const { reading } = await historyOf(`${header}\n${line}\n${line}`);
    expect(reading).toMatchObject({ layout: 'long', item, date, quantity });
  });

  it('takes numbered weeks and not the figures derived from them', async () => {
    const { demand } =
      await historyOf(`Product_Code,W0,W1,W2,MIN,MAX,Normalized 0,Normalized 1,Normalized 2
      A,1,2,3,1,3,0,0.5,1\nB,10,20,30,10,30,0,0.5,1`);
    expect(demand).toEqual(TWO_ITEMS);
  });

  it('reads one series beside its price', async () => {
    const { demand } = await historyOf(
      'Date,Sales,Price,Footfall\n2024-01-01,4,9.5,70\n2024-01-08,5,9.5,80',
    );
    expect(demand).toEqual({ '(all)': [4, 5] });
  });

  it('does not take numeric codes across the top for periods or for data', async () => {
    const { demand } = await historyOf('date,45001,45002,7\n2024-01-01,1,10,0\n2024-01-08,2,20,0');
    expect(demand).toEqual({ 45001: [1, 2], 45002: [10, 20], 7: [0, 0] });
  });

  it.each([
    ['SKU_1', 'SKU_2'],
    ['SKU A', 'SKU B'],
    ['Product 1', 'Product 2'],
    ['Day cream', 'Stock cube'],
  ])('takes %s and %s across the top for items', async (first, second) => {
    const { demand } = await historyOf(`Week,${first},${second}\n1,4,40\n2,5,50`);
    expect(demand).toEqual({ [first]: [4, 5], [second]: [40, 50] });
  });

  it('numbers the columns of a table with codes and no header, and asks without the codes', async () => {
    expect((await historyOf('A,1,2,3,4\nB,9,7,8,6')).demand).toEqual({
      A: [1, 2, 3, 4],
      B: [9, 7, 8, 6],
    });
    expect((await questionOf('history', '5,2,3,4\n9,7,8,6')).choice).toBe('layout');
  });

  it.each([',T1,T2\n1,5,6\n2,7,8\n3,5,6\n4,7,8', 'V1,V2,V3\nW1,5,6\nW2,7,8'])(
    'asks which way time runs in %j',
    async (text) => {
      expect((await questionOf('history', text)).choice).toBe('layout');
    },
  );

  it('asks between two quantities, and takes the answer', async () => {
    const text = 'item,date,Qty ordered,Qty shipped\nA,2024-01-01,5,4\nA,2024-01-08,7,7';
    const { choice, answers } = await questionOf('history', text);
    expect(choice).toBe('quantity');
    expect((await historyOf(text, answers[1].mapping)).demand).toEqual({ A: [4, 7] });
  });

  it('takes neither a price nor a receipt number for the quantity', async () => {
    const text = 'Date,Transaction,Item,Price\n2024-01-01,1,Bun,2\n2024-01-01,2,Bun,2';
    const { answers } = await questionOf('history', text);
    expect((await historyOf(text, answers.at(-1)?.mapping)).totals).toEqual({ Bun: 2 });
  });

  it('names a column that does not exist, and those that do', async () => {
    const { message } = await questionOf('history', 'item,date,qty\nA,2024-01-01,5', {
      quantity: 'Units',
    });
    expect(message).toBe('file.csv has no column "Units". Its columns are "item", "date", "qty".');
  });
});

describe('keys', () => {
  it('keeps codes as text', async () => {
    const codes = [
      '0042',
      '42',
      '12345678901234567890',
      'NA',
      '1E5',
      '__proto__',
      'Total Care',
      '2024-01',
    ];
    const { items } = await historyOf(
      `item,date,qty\n${codes.map((code) => `${code},2024-01-01,1`).join('\n')}`,
    );
    expect(items.map(({ item }) => item)).toEqual(codes);
  });

  it('joins item and site where each site has its own series', async () => {
    const long = await historyOf(
      'date,store,item,sales\n2024-01-01,1,7,3\n2024-01-08,1,7,4\n2024-01-01,2,7,5\n2024-01-08,2,7,6',
    );
    const wide = await historyOf('Store,Item,2024-01-01,2024-01-08\n1,7,3,4\n2,7,5,6');
    expect(long.demand).toEqual({ '1|7': [3, 4], '2|7': [5, 6] });
    expect(wide.demand).toEqual(long.demand);
  });

  it('sums over sites when only the item is named', async () => {
    const { demand, said } = await historyOf(
      'Site,Item,2024-01-01,2024-01-08\nOslo,7,3,4\nRome,7,5,6',
      { item: ['item'] },
    );
    expect(demand).toEqual({ 7: [8, 10] });
    expect(said).toContain('summed, whatever their "Site"');
  });

  it('sums over customers, and plans by shop where no goods are named', async () => {
    expect((await historyOf('Customer,Item,Jan-24,Feb-24\nX,A,1,2\nY,A,3,4')).demand).toEqual({
      A: [4, 6],
    });
    expect(
      (await historyOf('Store,Date,Sales,Visitors\n1,2024-01-01,5,70\n2,2024-01-01,6,80')).totals,
    ).toEqual({ 1: 5, 2: 6 });
  });

  it('takes columns by number', async () => {
    const { totals } = await historyOf('x,y,z,w\n5,2024-01-01,A,9\n6,2024-01-08,A,9', {
      item: ['3'],
      date: [2],
      quantity: '1',
    });
    expect(totals).toEqual({ A: 11 });
  });

  it('finds an unnamed item among identifiers', async () => {
    const lines = Array.from(
      { length: 60 },
      (_, row) => `${9000 + row},${1 + (row % 20)},${70 + Math.floor(row / 20)},9.5,${row}`,
    );
    const { items, calendar } = await historyOf(
      `id,week,meal_id,base_price,num_orders\n${lines.join('\n')}`,
    );
    expect(items.map(({ item }) => item)).toEqual(['70', '71', '72']);
    expect(calendar).toMatchObject({ period: 'week', periodCount: 20, firstNumber: 1 });
  });
});
