import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import type { ExportOptions } from '../../../shared/export/export-options.ts';
import { exportTables } from '../../../shared/export/export-tables.ts';
import type { PlanDocument } from '../../../shared/export/plan-document.ts';
import {
  overCapacityPlan,
  examplePlan,
  itemPlan,
  orderLine,
  planOf,
  recordsOf,
} from './example-plan.ts';

function sheets(options: ExportOptions, document: PlanDocument = examplePlan()) {
  const tables = exportTables(document, options);
  return Object.fromEntries(tables.map((table) => [table.name, recordsOf(table)]));
}

const rows = (options: ExportOptions, document?: PlanDocument) =>
  Object.values(sheets(options, document))[0];

const { name, context } = examplePlan();
const placed = { name, context, lines: [{ ...orderLine('express', 7), item: '0042' }] };

describe('the orders as CSV', () => {
  it('lists them by supplier and item, without the line that was set to 0', () => {
    expect(rows({ format: 'csv' })).toMatchObject([
      { item: '0042', source: 'express', supplier: 'Monterrey', quantity: 100, value: 575 },
      { item: '0042', supplier: 'Ningbo', order_date: '2026-01-05', due_date: '2026-02-16' },
      { item: 'A10', quantity: 2.5, suggested: 120, currency: 'EUR' },
    ]);
  });

  it('sorts item codes as a person would', () => {
    const plans = ['A10', 'A9'].map((item) => itemPlan(item));
    const lines = rows({ format: 'csv', supplier: 'Ningbo' }, planOf(plans));
    expect(lines.map(({ item }) => item)).toEqual(['A9', 'A10']);
  });
});

describe('the workbook', () => {
  it('totals each supplier', () => {
    expect(sheets({ format: 'xlsx' }).Suppliers).toMatchObject([
      { Supplier: 'Monterrey', 'Order lines': 1, 'Value (EUR)': 575 },
      { Supplier: 'Ningbo', 'Order lines': 2, 'Value (EUR)': 122.5 * 4.25 },
    ]);
  });

  it('has the levels, the projection, the skipped items and the most urgent exception first', () => {
    const workbook = sheets({ format: 'xlsx' });
    expect(workbook['Policy levels'][0]).toMatchObject({
      'Standing order': 120,
      'Top-up level': 410,
    });
    expect(workbook.Projection).toHaveLength(6);
    expect(workbook.Exceptions.map((row) => row.Item)).toEqual(['0042', 'A10']);
    expect(workbook['Skipped items']).toEqual([
      { Item: 'B7', 'Why it has no plan': 'It has no lead time.' },
    ]);
    expect(workbook.Assumptions).toContainEqual({ Subject: 'Cost a year (EUR)', Value: 2 * 1872 });
  });

  it('says when the sample is made up, or the projection covers only some items', () => {
    const plan = { ...examplePlan(), isSample: true };
    plan.projections?.delete('A10');
    const text = JSON.stringify(sheets({ format: 'xlsx' }, plan).Assumptions);
    expect(text).toContain('made up');
    expect(text).toContain('Covers the 1 items');
  });

  it('gives what the rule would order, what an override costs, and the orders left out', () => {
    const plan = itemPlan('a', {
      orders: [orderLine('express', 50, { suggested: 60, ruleQuantity: 0, overrideCost: 12 })],
      leftOut: [{ source: 'regular', ruleQuantity: 120, reason: 'Waiting is cheaper.' }],
    });
    const workbook = sheets({ format: 'xlsx' }, planOf([plan]));
    expect(Object.entries(workbook.Orders[0]).slice(-2)).toEqual([
      ['Rule alone', 0],
      ['Cost of the change (EUR)', 12],
    ]);
    expect(workbook['Left out']).toEqual([
      { Item: 'a', Supplier: 'Ningbo', 'Rule alone': 120, Reason: 'Waiting is cheaper.' },
    ]);
  });

  it('marks the figures of an item over capacity, but not in a supplier’s copy', () => {
    const plan = planOf([overCapacityPlan('a'), itemPlan('b')]);
    expect(sheets({ format: 'xlsx' }, plan)['Policy levels']).toMatchObject([
      { 'Above the best by at most': 'no bound known', Note: expect.stringContaining('capacity') },
      { Note: undefined },
    ]);
    const forwarded = sheets({ format: 'xlsx', supplier: 'Ningbo' }, plan);
    expect(JSON.stringify(forwarded)).not.toContain('keep up');
  });

  it('holds only the lines of a placed plan', () => {
    const workbook = sheets({ format: 'xlsx' }, placed);
    expect(Object.keys(workbook)).toEqual(['Orders', 'Suppliers', 'Assumptions']);
    expect(workbook.Orders).toMatchObject([{ Item: '0042', Quantity: 7 }]);
  });
});

describe("one supplier's copy", () => {
  it.each(['xlsx', 'csv', 'forecast', 'odoo', 'erpnext'] as const)(
    'tells nothing of the other supplier, our stock or our costs, as %s',
    (format) => {
      const plan = { ...examplePlan(), notes: 'Squeeze them', oldStockDate: '2025-12-29' };
      const text = JSON.stringify(sheets({ format, supplier: 'Ningbo' }, plan));
      expect(text).toContain('0042');
      const secrets = ['Monterrey', '5.75', '4.875', '0.0234', '1872', '410', 'Spring', 'Squeeze'];
      for (const secret of [...secrets, 'Stock on hand']) expect(text).not.toContain(secret);
    },
  );

  it('forecasts the periods after this one', () => {
    expect(sheets({ format: 'xlsx', supplier: 'Monterrey' }).Forecast[0]).toEqual({
      Item: '0042',
      Description: 'Hex bolt, 1/4"',
      '2026-01-12': 31,
      '2026-01-19': 32,
    });
  });

  it('is refused for a supplier that the plan does not have', () => {
    expect(() => sheets({ format: 'csv', supplier: 'Ningpo' })).toThrow(
      new InputError(
        'The plan has no supplier called "Ningpo". Choose one of "Ningbo", "Monterrey".',
      ),
    );
  });
});

describe('the forecast', () => {
  it("dates each expected order by its supplier's lead time", () => {
    expect(rows({ format: 'forecast', supplier: 'Monterrey' }).slice(0, 4)).toMatchObject([
      {
        item: '0042',
        quantity: 100,
        order_date: '2026-01-05',
        due_date: '2026-01-12',
        status: 'order',
      },
      { item: '0042', quantity: 31, order_date: '2026-01-12', due_date: '2026-01-19' },
      { item: '0042', quantity: 32, status: 'forecast' },
      { item: 'A10', quantity: 31, status: 'forecast' },
    ]);
  });

  it('is refused for a placed plan', () => {
    expect(() => sheets({ format: 'forecast' }, placed)).toThrow(InputError);
  });
});

describe('purchase orders for Odoo', () => {
  const idsOf = (document: PlanDocument) =>
    rows({ format: 'odoo' }, document)
      .flatMap((row) => [row.id, row['order_line/id']])
      .filter(Boolean);

  it("fills an order's own columns on its first line only", () => {
    const [, first, second] = rows({ format: 'odoo' });
    expect(first).toMatchObject({ partner_id: 'Ningbo', date_order: '2026-01-05' });
    expect(second).toEqual({
      'order_line/product_id': 'A10',
      'order_line/product_qty': 2.5,
      'order_line/price_unit': 4.25,
      'order_line/date_planned': '2026-02-16',
      'order_line/id': expect.stringMatching(/^\w+$/),
    });
  });

  it('keeps its ids from one export, and one release, to the next', () => {
    expect(idsOf(examplePlan())[0]).toMatchInlineSnapshot(`"basesurge_20260105_1qclnqngxiry6_1"`);
  });

  it("keeps a supplier's ids when another's lines have been marked as ordered", () => {
    const [before, after] = [[], [['Ningbo']]].map((earlierLots) =>
      idsOf({ ...examplePlan(), earlierLots }),
    );
    expect(after.slice(0, 2)).toEqual(before.slice(0, 2));
    expect(after[2]).not.toBe(before[2]);
  });

  it('gives every order and line of another lot, date or scenario an id of its own', () => {
    const plan = examplePlan();
    const ids = [
      plan,
      { ...plan, earlierLots: [['Ningbo', 'Monterrey']] },
      { ...plan, name: 'Other warehouse' },
      { ...plan, context: { ...context, date: '2026-01-12' } },
    ].flatMap(idsOf);
    expect(new Set(ids).size).toBe(4 * 5);
  });
});

describe('purchase orders for ERPNext', () => {
  it('carries the company on the order, and the warehouse and unit on each line', () => {
    const options = { format: 'erpnext', company: 'Acme', warehouse: 'Stores - A' } as const;
    const [, first, second] = rows(options);
    expect(first).toEqual({
      Series: 'PUR-ORD-.YYYY.-',
      Supplier: 'Ningbo',
      Company: 'Acme',
      Date: '2026-01-05',
      Currency: 'EUR',
      'Exchange Rate': 1,
      'Item Code (Items)': '0042',
      'Item Name (Items)': 'Hex bolt, 1/4"',
      'Required By (Items)': '2026-02-16',
      'Quantity (Items)': 120,
      'UOM (Items)': 'Nos',
      'Stock UOM (Items)': 'Nos',
      'UOM Conversion Factor (Items)': 1,
      'Rate (Items)': 4.25,
      'Target Warehouse (Items)': 'Stores - A',
    });
    expect(Object.values(second).slice(0, 8)).toEqual([...Array(6).fill(undefined), 'A10', 'A10']);
  });
});
