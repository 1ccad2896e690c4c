import { describe, expect, it } from 'vitest';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { POLICY_NAMES } from '../../../shared/policy/policies/policies.ts';
import { CONTEXT, itemInput, lineOf, order, plan, weeks } from './one-item.ts';

const BASE_SURGE = { policy: 'tailored-base-surge' };

describe('orders', () => {
  it('tops up on what is due within the express lead time, and dates each line by its supplier', () => {
    const openOrders = [order('regular', 80, 1), order('Ningbo', 500, 2)];
    const result = plan({ ...BASE_SURGE, onHand: 30 }, { openOrders });
    const { standingOrder, expressLevel } = result.parameters;
    expect(result.onOrder).toBe(580);
    expect(result.orders).toEqual([
      {
        source: 'regular',
        supplier: 'Ningbo',
        quantity: standingOrder,
        unitPrice: 10,
        value: standingOrder * 10,
        orderDate: '2026-01-05',
        dueDate: '2026-02-16',
        reason: expect.stringContaining(`The standing order is ${standingOrder} a week.`),
      },
      {
        source: 'express',
        supplier: 'Monterrey',
        quantity: expressLevel - 110,
        unitPrice: 12,
        value: (expressLevel - 110) * 12,
        orderDate: '2026-01-05',
        dueDate: '2026-01-12',
        reason: expect.stringContaining(
          `Stock due by 12 Jan is 110, which is ${expressLevel - 110} below the top-up level of ${expressLevel}.`,
        ),
      },
    ]);
    expect(result.rule).toBe(
      `Order ${standingOrder} a week from Ningbo. Top up from Monterrey when stock due within 1 week falls below ${expressLevel}.`,
    );
  });

  it('counts an order in the week that holds its date', () => {
    const express = (dueDate) =>
      lineOf(plan(BASE_SURGE, { openOrders: [order('regular', 50, 0, { dueDate })] }), 'express');
    expect(express('2026-01-19').quantity - express('2026-01-18').quantity).toBe(50);
  });

  it('fills a backlog, and counts an overdue order as arriving now', () => {
    const level = plan(BASE_SURGE).parameters.expressLevel;
    const result = plan({ ...BASE_SURGE, onHand: -40 }, { openOrders: [order('express', 25, -3)] });
    expect(lineOf(result, 'express').quantity).toBe(level + 40 - 25);
  });

  it('counts the express order in the position that the regular order fills', () => {
    const result = plan(
      { policy: 'dual-index', onHand: 50 },
      { openOrders: [order('regular', 90, 40)] },
    );
    const ordered = result.orders.reduce((sum, { quantity }) => sum + quantity, 0);
    const topUp = lineOf(result, 'express').quantity;
    expect(ordered).toBe(result.parameters.regularLevel - 50 - 90);
    expect(lineOf(result, 'regular').reason).toContain(
      `with today's top-up of ${topUp}, is ${140 + topUp},`,
    );
  });

  it.each(POLICY_NAMES)('orders nothing more under %s once its orders are placed', (policy) => {
    const first = plan({ policy });
    const openOrders = first.orders.map(({ supplier, quantity, orderDate, dueDate }) =>
      order(supplier, quantity, 0, { orderDate, dueDate }),
    );
    expect(first.orders).not.toEqual([]);
    expect(plan({ policy }, { openOrders }).orders).toEqual([]);
  });

  it.each(POLICY_NAMES)('makes no order of a rounding error in bulk goods, under %s', (policy) => {
    const bulk = { policy, divisible: true, demandMean: 98765.4321, regularMinOrder: 50_000 };
    for (const onHand of [0.11111, 1234.56789, 22222.22227]) {
      const settings = { ...bulk, demandSd: 0, expressMinOrder: 40_000, onHand };
      const openOrders = plan(settings).orders.map((line) => ({ ...line, item: '0042' }));
      expect(plan(settings, { openOrders }).orders).toEqual([]);
    }
  });

  it('counts Monday’s standing order in a plan dated Wednesday, but not last Friday’s', () => {
    const wednesday = { ...CONTEXT, date: '2026-01-07' };
    const regularAfter = (orderDate) => {
      const openOrders = [order('regular', 200, 6, { orderDate })];
      return lineOf(plan(BASE_SURGE, { openOrders }, wednesday), 'regular');
    };
    expect(regularAfter('2026-01-05')).toBeUndefined();
    expect(regularAfter('2026-01-02')).toBeDefined();
  });

  it('keeps an override, and lets the regular order make room for it', () => {
    const usual = plan({ policy: 'dual-index' });
    const suggested = lineOf(usual, 'express').quantity;
    const result = plan({ policy: 'dual-index' }, { overrides: { express: suggested + 60 } });
    expect(lineOf(result, 'express')).toMatchObject({ quantity: suggested + 60, suggested });
    expect(lineOf(result, 'express').reason).toContain(`Typed over the suggested ${suggested}.`);
    expect(lineOf(result, 'regular').quantity).toBe(lineOf(usual, 'regular').quantity - 60);
  });

  it('says when a limit has changed the quantity', () => {
    const settings = { policy: 'regular-only', regularMinOrder: 300, regularMultiple: 50 };
    const level = plan(settings).parameters.regularLevel;
    expect(lineOf(plan({ ...settings, onHand: level - 10 }), 'regular')).toMatchObject({
      quantity: 300,
      reason: expect.stringContaining('Raised to meet the minimum order of 300.'),
    });
    expect(lineOf(plan({ ...settings, onHand: level - 310 }), 'regular')).toMatchObject({
      quantity: 350,
      reason: expect.stringContaining('Rounded up to a multiple of 50.'),
    });
  });

  it('plans an item with one supplier', () => {
    const result = plan({ regularSupplier: 'none' });
    expect(result.policy).toBe('express-only');
    expect(result.orders.map(({ supplier }) => supplier)).toEqual(['Monterrey']);
  });

  it('speaks of a supplier without a name by its role', () => {
    expect(plan({ regularSupplier: undefined, policy: 'regular-only' }).rule).toMatch(
      /^Order from the regular supplier to bring/,
    );
  });

  it('gives each supplier its own part when the regular one is the faster and more expensive', () => {
    const swapped = plan({
      ...BASE_SURGE,
      regularUnitCost: 12,
      regularLeadTime: weeks(1),
      expressUnitCost: 10,
      expressLeadTime: weeks(6),
    });
    const usual = plan(BASE_SURGE);
    expect(lineOf(swapped, 'express').quantity).toBe(lineOf(usual, 'regular').quantity);
    expect(lineOf(swapped, 'regular').quantity).toBe(lineOf(usual, 'express').quantity);
    expect(swapped.rule).toMatch(/^Order \d+ a week from Monterrey\. Top up from Ningbo/);
  });
});

describe('money a year', () => {
  it('keeps the purchase bill out of the cost, and prices a pin', () => {
    const [free, regular, express] = [undefined, 'regular-only', 'express-only'].map((policy) =>
      plan({ policy }),
    );
    expect(free.yearly.purchases).toBeCloseTo(100 * 10 * 52, 0);
    expect(express.performance.premiumCost).toBeCloseTo(100 * 2, 0);
    expect(free.yearly.cost).toBeCloseTo(52 * free.performance.cost, 6);
    expect(free.yearly.saving).toBeCloseTo(
      Math.min(regular.yearly.cost, express.yearly.cost) - free.yearly.cost,
      6,
    );
    expect(free.yearly.pinCost).toBe(0);
    expect(express.yearly.pinCost).toBeCloseTo(express.yearly.cost - free.yearly.cost, 6);
    expect(express.gap).toBeGreaterThan(free.gap);
  });

  it('shows what ordering limits cost', () => {
    const limited = plan({ regularMinOrder: 500, expressMinOrder: 300 });
    expect(limited.yearly.limitsCost).toBeGreaterThan(0);
    expect(limited.yearly.limitsCost).toBeCloseTo(limited.yearly.cost - plan().yearly.cost, 6);
  });
});

describe('an item that cannot be planned', () => {
  it.each([
    [{ regularLeadTime: undefined }, 'regular_lead_time'],
    [{ holdingCost: undefined }, 'holding_cost'],
    [{ serviceLevel: 0.9 }, 'more than one of'],
    [{ regularMinOrder: 500, regularCapacity: 200 }, 'capacity'],
    [{ faults: { onHand: 'items.csv, row 3: “many” is not a number.' } }, 'items.csv, row 3'],
  ])('is skipped with its reason: %j', (settings, words) => {
    expect(planItem(CONTEXT, itemInput(settings))).toEqual({
      item: '0042',
      skipped: true,
      reason: expect.stringContaining(words),
    });
  });
});
