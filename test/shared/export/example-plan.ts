import type { CurrentPlan } from '../../../shared/export/plan-document.ts';
import { valueOf, type Table } from '../../../shared/export/table.ts';
import type { ItemPlan, OrderLine } from '../../../shared/planning/item-plan.ts';
import type { ProjectedPeriod } from '../../../shared/planning/item-reports.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';

const PLAN_DATE = '2026-01-05';

const SUPPLIERS = {
  regular: { name: 'Ningbo', unitPrice: 4.25, landedCost: 4.875, leadTime: 6 },
  express: { name: 'Monterrey', unitPrice: 5.75, landedCost: 5.9375, leadTime: 1 },
};

export function orderLine(source: OrderLine['source'], quantity: number, more = {}): OrderLine {
  const { name, unitPrice, leadTime } = SUPPLIERS[source];
  return {
    source,
    supplier: name,
    quantity,
    unitPrice,
    value: quantity * unitPrice,
    orderDate: PLAN_DATE,
    dueDate: addPeriods(PLAN_DATE, 'week', leadTime),
    reason: 'Stock due by 12 Jan is 310, which is 100 below the top-up level of 410.',
    ...more,
  };
}

export function itemPlan(item: string, more: Partial<ItemPlan> = {}): ItemPlan {
  return {
    item,
    demand: {
      distribution: 'gamma',
      method: 'Level',
      mean: 150,
      sd: 40,
      pattern: 'smooth',
      warnings: [],
    },
    suppliers: SUPPLIERS,
    holdingCost: 0.0234,
    shortage: { backorderCost: 0.4446 },
    onHand: 190,
    onOrder: 720,
    policy: 'tailored-base-surge',
    recommended: 'tailored-base-surge',
    parameters: { standingOrder: 120, expressLevel: 410 },
    performance: {
      cost: 36,
      standardError: 0,
      premiumCost: 30,
      holdingCost: 4,
      backorderCost: 2,
      averageStock: 171.3,
      expressShare: 0.2,
      fillRate: 0.98,
      serviceLevel: 0.95,
    },
    gap: 0.04,
    yearly: {
      cost: 1872,
      purchases: 38025,
      saving: 333,
      pinCost: 0,
      limitsCost: 0,
      lowerBound: 1800,
    },
    rule: 'Order 120 a week from Ningbo. Top up from Monterrey when stock falls below 410.',
    reason: 'The simplest policy within 1% of the cheapest.',
    orders: [orderLine('regular', 120), orderLine('express', 100)],
    leftOut: [],
    exceptions: [],
    ...more,
  };
}

/** As the planning gives it where demand is above the suppliers' capacity. */
export function overCapacityPlan(item: string): ItemPlan {
  const { performance, yearly } = itemPlan(item);
  return itemPlan(item, {
    gap: 'no-bound',
    isOverCapacity: true,
    performance: { ...performance, fillRate: 0, serviceLevel: 0 },
    yearly: { ...yearly, lowerBound: 0 },
    exceptions: [{ kind: 'supplier-limits', text: 'Demand is above the capacity.', value: 70 }],
  });
}

export function projectionOf({ orders }: ItemPlan, periodCount = 3): ProjectedPeriod[] {
  const today = (source: string) => orders.find((line) => line.source === source)?.quantity ?? 0;
  return Array.from({ length: periodCount }, (_, ahead) => ({
    date: addPeriods(PLAN_DATE, 'week', ahead),
    stock: [-12, 80, 160.5, 240, 350],
    shortageRisk: 0.07,
    demand: 150,
    arriving: { regular: 120, express: 0 },
    orders:
      ahead === 0
        ? { regular: today('regular'), express: today('express') }
        : { regular: 120, express: 29.6 + ahead },
  }));
}

export function planOf(plans: ItemPlan[], more: Partial<CurrentPlan> = {}): CurrentPlan {
  return {
    name: 'Spring plan',
    context: {
      date: PLAN_DATE,
      locale: 'en-GB',
      currency: 'EUR',
      calendar: { period: 'week', first: '2025-01-06', periodCount: 52 },
    },
    results: plans,
    projections: new Map(plans.map((plan) => [plan.item, projectionOf(plan)])),
    ...more,
  };
}

/** Two items with orders, one of them overridden and one cancelled, and a skipped item. */
export function examplePlan(): CurrentPlan {
  const plan = planOf([
    itemPlan('A10', {
      orders: [
        orderLine('regular', 2.5, { suggested: 120 }),
        orderLine('express', 0, { suggested: 40 }),
      ],
      exceptions: [{ kind: 'excess-stock', text: 'Stock covers 40 weeks.', value: 9000 }],
    }),
    itemPlan('0042', {
      description: 'Hex bolt, 1/4"',
      exceptions: [{ kind: 'shortage', text: 'Stock runs out this week.', value: 50 }],
    }),
  ]);
  plan.results.push({ item: 'B7', reason: 'It has no lead time.', skipped: true });
  return plan;
}

export const AWKWARD_NAMES = [
  '</title></t><img src=x>&amp;',
  `x"; DROP TABLE 'items', --`,
  '=SUM(A1,"2")',
  '@A1',
  '__proto__',
];

/** A plan in which all that a planner can name or write is that text. */
export function planNamed(name: string): CurrentPlan {
  const plan = planOf(
    [
      itemPlan(name, {
        description: name,
        suppliers: { regular: { ...SUPPLIERS.regular, name } },
        orders: [orderLine('regular', 1, { supplier: name })],
        leftOut: [{ source: 'express', ruleQuantity: 1, reason: name }],
        exceptions: [{ kind: 'shortage', text: name, value: 50 }],
      }),
    ],
    { name, notes: name },
  );
  plan.results.push({ item: `${name} 2`, reason: name, skipped: true });
  return plan;
}

/** A table's rows, keyed by its headers. */
export function recordsOf(table: Table) {
  return [...table.rows()].map((row) =>
    Object.fromEntries(row.map((cell, index) => [table.columns[index].header, valueOf(cell)])),
  );
}
