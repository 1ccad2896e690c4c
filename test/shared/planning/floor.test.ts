import { describe, expect, it } from 'vitest';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { CONTEXT, itemInput, lineOf, order, plan } from './one-item.ts';

const both = (item) => ['regular', 'express'].map((source) => lineOf(item, source)?.quantity ?? 0);
const kinds = ({ exceptions }) => exceptions.map(({ kind }) => kind);
const PIPELINE = [0, 1, 2, 3, 4, 5].map((ahead) => order('Ningbo', 100, ahead));
const LOST = { backorderCost: undefined, lostSaleCost: 19 };

describe('minimum stock, where demand waits', () => {
  it.each([
    ['the recommended policy', {}],
    ['a pinned policy', { policy: 'dual-index' }],
    ['a standing order', { policy: 'tailored-base-surge' }],
    ['order costs', { regularOrderCost: 400, expressOrderCost: 50 }],
    ['a capacity and lots', { regularCapacity: 120, regularMultiple: 20, expressUnitCost: 40 }],
  ])('orders as an item with that much less stock does, under %s', (_, settings) => {
    for (const onHand of [-300, 0, 90, 700]) {
      for (const openOrders of [[], PIPELINE]) {
        const floored = plan({ ...settings, onHand: onHand + 400, minStock: 400 }, { openOrders });
        expect(both(floored)).toEqual(both(plan({ ...settings, onHand }, { openOrders })));
      }
    }
  });

  it('is in the levels and the sentence, and is costed beside the certified cost', () => {
    const [plain, floored] = [0, 40].map((minStock) => plan({ policy: 'dual-index', minStock }));
    expect(floored.parameters).toEqual({
      regularLevel: plain.parameters.regularLevel + 40,
      expressLevel: plain.parameters.expressLevel + 40,
    });
    expect(floored.rule).toMatch(/\. Both levels include 40 of minimum stock\.$/);
    expect(floored.floor).toEqual({ minStock: 40, forTarget: 0, yearlyCost: 40 * 52 });
    expect(floored.yearly).toEqual(plain.yearly);
    expect(plain.floor).toBeUndefined();
  });

  it('is neither excess stock nor, when it is dipped into, a shortage', () => {
    expect(kinds(plan({ minStock: 5000, onHand: 5100 }, { openOrders: PIPELINE }))).toEqual([]);
    expect(kinds(plan({ minStock: 5000, onHand: 1000 }, { openOrders: PIPELINE }))).toEqual([]);
  });

  it('is kept for an item that does not sell', () => {
    const item = plan({ demandMean: 0, demandSd: 0, minStock: 6, onHand: 2, expressUnitCost: 500 });
    expect(both(item)).toEqual([4, 0]);
    expect(item.rule).toContain('includes 6 of minimum stock');
  });
});

describe('minimum stock, where sales are lost', () => {
  it('still sells, and the projection shows the real stock', () => {
    const settings = { ...LOST, demandSd: 0, onHand: 250, minStock: 200, expressSupplier: 'none' };
    const { plan: item, periods } = projectionOf(CONTEXT, itemInput(settings));
    expect(periods.slice(0, 7).map(({ stock }) => stock[2])).toEqual([150, 50, 0, 0, 0, 0, 200]);
    expect(periods.slice(0, 3).map(({ shortageRisk }) => shortageRisk)).toEqual([0, 0, 1]);
    expect(both(item)).toEqual([300, 0]);
  });

  it('raises the stock by about its own size', () => {
    const typical = (minStock) => {
      const input = itemInput(
        { ...LOST, onHand: 60 + minStock, minStock },
        { openOrders: PIPELINE },
      );
      return projectionOf(CONTEXT, input).periods[6].stock[2];
    };
    expect(Math.abs(typical(300) - typical(0) - 300)).toBeLessThan(25);
  });
});
