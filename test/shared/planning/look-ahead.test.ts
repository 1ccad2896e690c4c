import { describe, expect, it } from 'vitest';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { xorshift } from '../../reference/plain-problem.ts';
import { CONTEXT, itemInput, lineOf, order, plan, weeks } from './one-item.ts';

const ordered = (item, source) => lineOf(item, source)?.quantity ?? 0;
const both = (item) => [ordered(item, 'regular'), ordered(item, 'express')];
const shortages = ({ exceptions }) =>
  exceptions.filter(({ kind }) => kind === 'shortage').map(({ text }) => text);
const placed = (lines) => lines.map((line) => ({ ...line, item: '0042' }));

/** 100 a week for certain, so that the best orders can be worked out by hand. */
const CERTAIN = { demandSd: 0 };
/** A fast unit pays only where it spares more than two and a half weeks of backorders. */
const COSTLY_EXPRESS = { expressUnitCost: 10 + 2.5 * 19 };

describe('from an empty pipeline', () => {
  it('bridges the gap a week at a time, and buys by sea only what comes after it', () => {
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput({ ...CERTAIN, onHand: 100 }));
    expect(both(item)).toEqual([100, 100]);
    expect(periods.slice(0, 7).map(({ orders }) => orders.express)).toEqual([
      100, 100, 100, 100, 100, 0, 0,
    ]);
    expect(periods.every(({ stock }) => stock[2] === 0)).toBe(true);
  });

  it('does not buy the gap twice where demand varies', () => {
    const settings = { onHand: 200, holdingCost: 0.05, backorderCost: 5, expressUnitCost: 14 };
    const item = plan(settings);
    const byRule = plan({ ...settings, policy: item.policy });
    expect(ordered(byRule, 'regular')).toBeGreaterThan(500);
    expect(ordered(item, 'regular')).toBeLessThan(300);
    expect(lineOf(item, 'regular').ruleQuantity).toBe(ordered(byRule, 'regular'));
    expect(lineOf(item, 'regular').reason).toMatch(
      /about \d+ of the demand .* will come from Monterrey/,
    );
  });

  it('clears a backlog by express while that is cheaper than waiting, and no longer', () => {
    const settings = { ...CERTAIN, ...COSTLY_EXPRESS, onHand: -200 };
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput(settings));
    // Express arriving in weeks 1 to 3 spares 5 to 3 weeks. Weeks 4 to 6 come by sea.
    expect(both(item)).toEqual([300, 400]);
    expect(periods.slice(0, 7).map(({ stock }) => stock[2])).toEqual([
      -300, 0, 0, 0, -100, -200, 0,
    ]);
    expect(shortages(item)[0]).toContain('A backlog of 200 is waiting already');
  });

  it('uses express though the steady rule never does', () => {
    const item = plan({ expressUnitCost: 90, regularMinOrder: 2000, onHand: 0 });
    expect(item.policy).toBe('regular-only');
    expect(ordered(item, 'express')).toBeGreaterThan(100);
  });

  it('says so where waiting is cheaper', () => {
    const item = plan({ ...CERTAIN, ...COSTLY_EXPRESS, onHand: 500 });
    expect(both(item)).toEqual([200, 0]);
    expect(lineOf(item, 'regular').reason).toContain(
      'clears a backlog of about 100, and covers 16 Feb to 22 Feb.',
    );
    expect(shortages(item)).toEqual([
      expect.stringMatching(
        /week of 9 Feb.* backlog of up to about 100, until 16 Feb. Waiting is cheaper: covering it from Monterrey would cost about €4,750 more, and avoid about €1,900 of shortage/,
      ),
    ]);
  });
});

it('gives the chance of a shortage for the week that it names, and the cost that a target implies', () => {
  const settings = {
    expressUnitCost: 200,
    backorderCost: undefined,
    serviceLevel: 0.95,
    onHand: 115,
  };
  expect(shortages(plan(settings))).toEqual([
    expect.stringMatching(
      /^Stock is all but certain to run out by the week of 12 Jan, and is at risk from 5 Jan.* at the €19.00 for a unit owed/,
    ),
  ]);
});

describe('open orders', () => {
  it('that are far off block nothing', () => {
    const item = plan({ ...CERTAIN, onHand: 600 }, { openOrders: [order('regular', 5000, 48)] });
    expect(both(item)).toEqual([100, 0]);
    expect(lineOf(item, 'regular').reason).toContain('5,000 on order comes too late to count');
  });

  it('are named for expediting where they would end a shortage', () => {
    const openOrders = [order('Ningbo', 50, 4), order('Ningbo', 600, 2, { reference: 'PO-77' })];
    expect(shortages(plan({ expressLeadTime: weeks(3) }, { openOrders }))).toEqual([
      expect.stringContaining('Ask Ningbo to expedite PO-77: 600, due on 19 Jan 2026.'),
    ]);
  });

  it('of this period leave the rest of the plan as it was', () => {
    const settings = { onHand: 130, expressUnitCost: 20 };
    const first = plan(settings);
    expect(first.orders).toHaveLength(2);
    expect(plan(settings, { openOrders: placed(first.orders) }).orders).toEqual([]);
    for (const [line, other] of [first.orders, first.orders.toReversed()]) {
      const { orders } = plan(settings, { openOrders: placed([line]) });
      expect(orders.map(({ source, quantity }) => [source, quantity])).toEqual([
        [other.source, other.quantity],
      ]);
    }
  });
});

it('pauses a standing order while there is too much, unless it is pinned', () => {
  const settings = { expressUnitCost: 10.5, regularLeadTime: weeks(20), onHand: 6000 };
  const { plan: item, periods } = projectionOf(CONTEXT, itemInput(settings));
  expect([item.policy, item.orders]).toEqual(['tailored-base-surge', []]);
  expect(item.leftOut[0].reason).toMatch(/^Waiting is cheaper: there is enough in stock/);
  expect(periods.slice(0, 10).map(({ orders }) => orders.regular)).toEqual(Array(10).fill(0));
  expect(ordered(plan({ ...settings, policy: item.policy }), 'regular')).toBe(
    item.parameters.standingOrder,
  );
});

it('keeps a very high service level, though no future holds a shortage', () => {
  const settings = { expressSupplier: 'none', backorderCost: 5000, onHand: 800 };
  const item = plan(settings);
  expect(ordered(item, 'regular')).toBe(item.parameters.regularLevel - 800);
});

it('does not take a lot that outlasts the futures for a bargain', () => {
  const slow = { expressSupplier: 'none', demandMean: 0.3, demandSd: 0.6, regularMinOrder: 100 };
  const level = plan(slow).parameters.regularLevel;
  expect(ordered(plan({ ...slow, onHand: level + 2 }), 'regular')).toBe(0);
});

describe('reasons', () => {
  it('give a top-up its dates, its premium and the shortage that it avoids', () => {
    const item = plan({ ...CERTAIN, onHand: 140 }, { openOrders: [order('regular', 500, 2)] });
    expect(lineOf(item, 'express').reason).toContain(
      '60 from Monterrey covers 12 Jan to 18 Jan, until Ningbo’s order arrives. It costs €120 more, and avoids about €2,280 of shortage.',
    );
  });

  it('price an override of a pinned standing order, which is never made up for', () => {
    const settings = { ...CERTAIN, onHand: 700, policy: 'tailored-base-surge' };
    const item = plan(settings, { overrides: { regular: 150 } });
    // It arrives in week 6 on top of 100, and the futures end after week 13.
    expect(lineOf(item, 'regular').overrideCost).toBe(8 * 50);
  });

  it('say what an override costs', () => {
    const item = plan({ ...CERTAIN, onHand: 600 }, { overrides: { regular: 150 } });
    // Fifty too many are held for a week, until the next order makes room for them.
    expect(lineOf(item, 'regular')).toMatchObject({
      quantity: 150,
      suggested: 100,
      overrideCost: 50,
    });
    expect(lineOf(item, 'regular').reason).toContain('The change costs about €50 more.');
  });
});

it('orders what suppliers accept, and raises every grave shortage that it projects', () => {
  const random = xorshift(11);
  const pick = (...values) => values[Math.floor(random() * values.length)];
  let grave = 0;
  for (let k = 0; k < 60; k++) {
    const demandMean = pick(0.4, 6, 100, 4000);
    const limits = {
      minOrder: pick(undefined, Math.ceil(3 * demandMean)),
      multiple: pick(undefined, 2.5, 6),
    };
    const settings = {
      demandMean,
      demandSd: Math.sqrt(demandMean) + pick(0, 0.4) * demandMean,
      onHand: Math.round(pick(-1, 0, 2, 9) * demandMean),
      expressUnitCost: pick(10.5, 30, 200),
      expressCapacity: pick(undefined, Math.ceil(demandMean / 2)),
      regularMinOrder: limits.minOrder,
      regularMultiple: limits.multiple,
    };
    const openOrders = [order('regular', Math.ceil(4 * demandMean), pick(1, 5, 9))];
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput(settings, { openOrders }));
    const [regular, express] = both(item);
    expect(regular === 0 || regular >= (limits.minOrder ?? 0)).toBe(true);
    expect(regular % (limits.multiple ?? 1)).toBe(0);
    expect(express).toBeLessThanOrEqual(settings.expressCapacity ?? Infinity);
    expect(JSON.stringify(item)).not.toMatch(/NaN|Infinity|∞|undefined/);
    if (periods.every(({ shortageRisk }) => shortageRisk < 0.9)) continue;
    grave++;
    expect(shortages(item)).not.toEqual([]);
  }
  expect(grave).toBeGreaterThan(15);
});
