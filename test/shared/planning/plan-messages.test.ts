import { describe, expect, it } from 'vitest';
import { courseOf } from '../../../shared/backtest/item-course.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { joinInputs } from '../../../shared/inputs/join-inputs.ts';
import {
  itemBaselineOf,
  itemForecastOf,
  unitsAt,
} from '../../../shared/planning/forecast/item-forecast.ts';
import { planItem, unlessSkipped } from '../../../shared/planning/plan-item.ts';
import { poolDemandOf } from '../../../shared/planning/portfolio/pooling.ts';
import { shiftWarning } from '../../../shared/planning/portfolio/shift-warning.ts';
import { projectionOf } from '../../../shared/planning/projection.ts';
import { CONTEXT, itemInput, lineOf, plan, weekAhead } from './one-item.ts';

const FITTED = { demandMean: undefined, demandSd: undefined };
const MARCH = { from: '2026-03-02', to: '2026-03-15', isPromotion: true };
const texts = ({ exceptions }) =>
  exceptions.filter(({ kind }) => kind === 'check-order').map(({ text }) => text);
const history = (item, unitsAt) => ({
  item,
  start: 0,
  total: 0,
  demand: Float64Array.from({ length: 52 }, (_, week) => unitsAt(week)),
});

describe('a promotion', () => {
  it('is flagged while it has no uplift to go by', () => {
    expect(texts(plan({}, { known: { adjustments: [MARCH] } }))).toEqual([
      'Nothing extra is ordered for the promotion of 2 Mar to 15 Mar: it has no uplift, and the item has no earlier promotion to go by. Give it an uplift, or mark a past promotion.',
    ]);
    expect(texts(plan({}, { known: { adjustments: [{ ...MARCH, uplift: 1 }] } }))).toEqual([]);
  });

  it('is named in a short reason where it is the largest of those that overlap', () => {
    const days = { from: weekAhead(6), to: '2026-02-22', isPromotion: true };
    const adjustments = [
      { ...days, uplift: 0.8, note: 'Flyer' },
      { ...days, uplift: 0.6, note: 'Web' },
    ];
    const item = plan({ demandSd: 0, onHand: 640, minStock: 40 }, { known: { adjustments } });
    expect(lineOf(item, 'regular').reason).toBe(
      '180 from Ningbo covers 16 Feb to 22 Feb. It includes 80 for the promotion of 16 Feb to 22 Feb (Flyer). The plan keeps 40 of minimum stock.',
    );
  });
});

describe('a replaced item without a row', () => {
  function oldItem(tables) {
    const { inputs } = joinInputs(
      {
        histories: [history('OLD', () => 100)],
        items: [{ ...itemInput(FITTED).settings, item: 'NEW', replaces: 'OLD' }],
        openOrders: [],
        orderFaults: [],
        supply: { suppliers: [], receipts: [], date: CONTEXT.date, period: 'week' },
        fileNames: { history: 'h.csv', items: 'i.csv' },
        ...tables,
      },
      formatFor('en-GB'),
    );
    return planItem(CONTEXT, inputs[0]);
  }

  it('is not skipped, nor flagged for a promotion that its successor has too', () => {
    const adjustments = [
      { ...MARCH, uplift: 1 },
      { ...MARCH, uplift: 2, items: ['OLD', 'NEW'] },
    ];
    expect(oldItem({ adjustments })).toMatchObject({ item: 'OLD', orders: [], exceptions: [] });
  });

  it('is flagged for plans of its own', () => {
    const adjustments = [{ ...MARCH, uplift: 2, items: ['OLD'] }];
    const forecasts = [{ item: 'OLD', period: 'week', first: weekAhead(7), quantities: [900] }];
    expect(texts(oldItem({ adjustments, forecasts }))).toEqual([
      'It is replaced by NEW, so nothing is ordered for your forecast or the promotion of 2 Mar to 15 Mar. Move what still applies to NEW, and delete the rest.',
    ]);
  });
});

it('says once why a discontinued item is not replayed', () => {
  const input = itemInput({ discontinued: true });
  expect(unlessSkipped(input, () => courseOf(CONTEXT, input, 26)).reason).toBe(
    'It is discontinued, so it has no plan to replay.',
  );
});

it('carries a new item’s forecast on in the table as in the plan', () => {
  const known = { forecast: { period: 'month', first: '2026-02-01', quantities: [400, 620] } };
  const input = itemInput(FITTED, { known });
  const line = itemForecastOf(CONTEXT, input, itemBaselineOf(CONTEXT, input));
  const { periods } = projectionOf(CONTEXT, input);
  for (const ahead of [11, 12, 13]) {
    expect(unitsAt(line, ahead)).toBeCloseTo(140, 6);
    expect(periods[ahead].demand).toBeCloseTo(140, 6);
  }
});

describe('a shared shift', () => {
  const pool = (...shifts) => ({ shifts });
  const warning = (portfolio, groups = []) =>
    shiftWarning({ ...CONTEXT, pooled: { portfolio, groups: new Map(groups) } }, ['Garden']);

  it('is a warning for eight weeks', () => {
    expect(warning(pool({ at: 48, seen: 0.75, factor: 0.9 }))).toBe(
      'Most items have sold 25% less since 8 Dec. The plan takes 40% of that to last. If it was a holiday or a promotion, mark those weeks as a promotion, or edit the forecast.',
    );
    expect(warning(pool({ at: 43, seen: 0.75, factor: 0.75 }))).toBeUndefined();
  });

  it('names its group', () => {
    expect(warning(pool(), [['garden', pool({ at: 44, seen: 1.5, factor: 1.5 })]])).toContain(
      'Most items in Garden have sold 50% more since 10 Nov. The plan takes all of that to last.',
    );
  });

  it('goes once its weeks are marked as a promotion', () => {
    const warningWith = (known) => {
      const inputs = Array.from({ length: 30 }, (_, k) => {
        const units = (week) => (95 + ((week * 7 + k * k * week + k) % 11)) * (week < 50 ? 1 : 3);
        return itemInput({ item: `S${k}` }, { known, history: history(`S${k}`, units) });
      });
      return shiftWarning({ ...CONTEXT, pooled: poolDemandOf(CONTEXT, inputs) }, []);
    };
    expect(warningWith()).toContain('more since 22 Dec');
    const marked = { from: '2025-12-22', to: '2026-01-04', isPromotion: true };
    expect(warningWith({ adjustments: [marked] })).toBeUndefined();
  });
});
