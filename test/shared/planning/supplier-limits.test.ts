import { describe, expect, it } from 'vitest';
import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { portfolioTotals } from '../../../shared/planning/portfolio/totals.ts';
import { certificateOf } from '../../../shared/planning/wording/certificate.ts';
import { historyOf, replayOf } from '../demand/made-up-demand.ts';
import { itemInput, lineOf, plan, weeks } from './one-item.ts';

const ALONE = { expressSupplier: 'none', regularLeadTime: weeks(2) };
const level = (demandMean) => ({ ...ALONE, demandMean, demandSd: 0 });
const limitsText = ({ exceptions }) =>
  exceptions.find(({ kind }) => kind === 'supplier-limits')?.text;

describe('demand above capacity', () => {
  it('is planned at the capacity, with an exception and no certificate', () => {
    const item = plan({ ...ALONE, regularCapacity: 90, backorderCost: undefined, fillRate: 0.95 });
    expect(lineOf(item, 'regular').quantity).toBe(90);
    expect(item.gap).toBe('no-bound');
    expect(limitsText(item)).toMatch(
      /100 a week is above the capacity of 90.*95.0% is out of reach/,
    );
  });

  it('raises nothing where the capacity has room', () => {
    expect(limitsText(plan({ ...ALONE, regularCapacity: 150 }))).toBeUndefined();
  });

  it('keeps ordering in the backtest', () => {
    const demand = Array.from({ length: 80 }, (_, t) => (t < 50 ? 100 : 135) + (t % 3) * 4 - 4);
    const history = historyOf([demand]);
    const settings = { ...ALONE, regularCapacity: 120, demandMean: undefined, demandSd: undefined };
    const { regularOrders } = backtestItem(
      { calendar: history.calendar, date: history.calendar.first, locale: 'en' },
      itemInput(settings, { history: history.items[0] }),
      replayOf(history, 40),
    );
    expect(regularOrders.slice(-25)).toEqual(Array(25).fill(120));
  });
});

describe('lots under level demand', () => {
  it.each([100, 10_000, 1_000_000])('cost nothing where the minimum is the demand, %i', (units) => {
    const item = plan({ ...level(units), regularMinOrder: units });
    expect(lineOf(item, 'regular').quantity).toBe(3 * units);
    expect(item.performance.cost).toBe(0);
  });

  it('hold half a lot less half a period, where the minimum is four periods of demand', () => {
    const item = plan({ ...level(10_000), regularMinOrder: 40_000 });
    expect(item.performance.averageStock).toBeCloseTo(15_000, 6);
  });

  it('are whole sacks, though a sack is no whole number of units', () => {
    const item = plan({ ...level(58), regularMultiple: 22.68 });
    expect(lineOf(item, 'regular').quantity).toBe(181.44);
  });

  it("keep the express minimum out of the regular supplier's level", () => {
    const settings = { demandMean: 20, demandSd: 0, regularLeadTime: weeks(4), onHand: 170 };
    const item = plan({ ...settings, expressMinOrder: 100 });
    expect(item.parameters.regularLevel).toBe(100);
    expect(item.orders).toEqual([]);
  });

  it('certify nothing where the bound is zero', () => {
    const item = plan({ ...level(7), regularMultiple: 4 });
    const { gap, yearly } = portfolioTotals([item]);
    expect([item.gap, gap]).toEqual(['no-bound', 'no-bound']);
    expect(certificateOf(gap, yearly.cost, formatFor('en'))).toMatch(/^No bound known/);
  });
});
