import { describe, expect, it } from 'vitest';
import { assessItem } from '../../../shared/planning/item/assess-item.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { CONTEXT, itemInput, lineOf, order, plan, weekAhead } from './one-item.ts';

/** The target implies a lost sale of well under the premium of 4. */
const LOST = {
  onHand: 700,
  demandSd: 10,
  expressUnitCost: 14,
  holdingCost: 0.05,
  backorderCost: undefined,
  fillRate: 0.98,
  unmetDemand: 'lost',
};
const WAITS = { ...LOST, fillRate: undefined, serviceLevel: 0.9, unmetDemand: 'waits' };
const NO_EXPRESS = {
  expressSupplier: undefined,
  expressUnitCost: undefined,
  expressLeadTime: undefined,
};

const booked = (quantity, ahead) => ({ customerOrders: [{ quantity, dueDate: weekAhead(ahead) }] });
const promoted = (ahead, length, uplift) => ({
  adjustments: [
    {
      from: weekAhead(ahead),
      to: addPeriods(weekAhead(ahead + length), 'day', -1),
      uplift,
      isPromotion: true,
    },
  ],
});

/** Plans week after week while demand comes as forecast, and customer orders leave the file once due. */
function play(settings, known, weeks) {
  let [onHand, open, byAir] = [settings.onHand, [], 0];
  const short = [];
  for (let week = 0; week < weeks; week++) {
    const date = weekAhead(week);
    const customerOrders = known.customerOrders?.filter(({ dueDate }) => dueDate >= date);
    const input = itemInput(
      { ...settings, onHand },
      { known: { ...known, customerOrders }, openOrders: open },
    );
    const { quantities, decision } = assessItem({ ...CONTEXT, date }, input);
    byAir += quantities.express;
    for (const due of open) if (due.dueDate === date) onHand += due.quantity;
    open = [
      ...open.filter(({ dueDate }) => dueDate > date),
      order('Ningbo', quantities.regular, week + 6, { orderDate: date }),
      order('Monterrey', quantities.express, week + 1, { orderDate: date }),
    ];
    onHand -= Math.round(decision.meanAt(0));
    short.push(Math.max(0, -onHand));
    if (settings.unmetDemand === 'lost') onHand = Math.max(0, onHand);
  }
  return { short, byAir };
}

describe('known demand under a typed target', () => {
  it.each([
    ['lost sales', LOST],
    ['backorders', WAITS],
    ['a capacity that needs three orders', { ...LOST, expressCapacity: 300 }],
    ['an order cost above the shortage cost', { ...LOST, expressOrderCost: 2000 }],
  ])('covers a customer order by air under %s', (_, settings) => {
    const { short, byAir } = play(settings, booked(1000, 4), 5);
    expect(short).toEqual([0, 0, 0, 0, 0]);
    // 300 are left for the 1,000, and the week after needs 100.
    expect(byAir).toBeGreaterThanOrEqual(700);
    expect(byAir).toBeLessThan(850);
  });

  it('says what the top-up is for', () => {
    const item = plan({ ...LOST, demandSd: 0, onHand: 200 }, { known: booked(1000, 1) });
    expect(lineOf(item, 'express').reason).toMatch(
      /It allows for booked customer orders of 1,000\. It costs €[\d,]+ more, and gets customer orders out on time\.$/,
    );
  });

  it('serves a promotion, and the weeks whose stock it takes', () => {
    const { short, byAir } = play(LOST, promoted(1, 2, 3), 6);
    expect(short).toEqual([0, 0, 0, 0, 0, 0]);
    expect(byAir).toBeCloseTo(500, -1);
  });

  it('does not buy what is lost before the order can arrive', () => {
    expect(lineOf(plan(LOST, { known: booked(1500, 0) }), 'express').quantity).toBe(500);
  });

  it('buys by sea where there is time', () => {
    const { short, byAir } = play(LOST, booked(1000, 7), 8);
    expect(short[7]).toBe(0);
    expect(byAir).toBeLessThan(20);
  });

  it('covers a customer order from a sole supplier, whatever an order costs', () => {
    const settings = {
      ...LOST,
      ...NO_EXPRESS,
      demandMean: 0,
      demandSd: 0,
      onHand: 0,
      regularOrderCost: 5000,
    };
    expect(lineOf(plan(settings, { known: booked(20, 6) }), 'regular').quantity).toBe(20);
  });

  it('leaves a typed cost, and a typed quantity, to decide', () => {
    const known = booked(1000, 1);
    const byCost = { ...LOST, fillRate: undefined, lostSaleCost: 1 };
    expect(lineOf(plan(byCost, { known }), 'express')).toBeUndefined();
    expect(lineOf(plan(LOST, { known, overrides: { express: 0 } }), 'express').quantity).toBe(0);
  });
});
