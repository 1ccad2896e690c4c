import { expect, it } from 'vitest';
import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { planItem } from '../../../shared/planning/plan-item.ts';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf, pooledOf, replayOf } from '../demand/made-up-demand.ts';

const [START, LENGTH] = [150, 185];
const LEAD_TIME = { regular: 14, express: 2 };
const SETTINGS = {
  item: 'A',
  regularUnitCost: 10,
  regularLeadTime: { amount: LEAD_TIME.regular, unit: 'day' },
  expressUnitCost: 10.3,
  expressLeadTime: { amount: LEAD_TIME.express, unit: 'day' },
  holdingCost: 0.01,
  backorderCost: 0.2,
};
const dateOf = (day) => addPeriods('2018-01-01', 'day', day);

it('orders what a daily plan would, both on course and after a jump in demand', () => {
  const demand = drawDemand(5, LENGTH, (day) => counts(day < 170 ? 20 : 45, 3));
  const history = historyOf([demand], 'day');
  const backtest = backtestItem(
    { calendar: history.calendar, date: dateOf(LENGTH), locale: 'en' },
    { settings: SETTINGS, history: history.items[0], openOrders: [] },
    replayOf(history, START),
  );

  let onHand = Math.round(demand.slice(START - 26, START).reduce((a, b) => a + b) / 26);
  const order = (source, quantity, due) => ({ item: 'A', source, quantity, dueDate: dateOf(due) });
  let openOrders = Array.from({ length: 14 }, (_, k) => order('regular', onHand, START + k));
  for (let day = START; day < LENGTH; day++) {
    const cut = historyOf([demand.slice(0, day)], 'day');
    const { orders } = planItem(
      { calendar: cut.calendar, date: dateOf(day), pooled: pooledOf(cut), locale: 'en' },
      { settings: { ...SETTINGS, onHand }, history: cut.items[0], openOrders },
    );
    for (const source of ['regular', 'express']) {
      const quantity = orders.find((line) => line.source === source)?.quantity ?? 0;
      expect(quantity).toBe(backtest[`${source}Orders`][day - START]);
      if (quantity > 0) openOrders.push(order(source, quantity, day + LEAD_TIME[source]));
    }
    for (const { dueDate, quantity } of openOrders) if (dueDate === dateOf(day)) onHand += quantity;
    openOrders = openOrders.filter(({ dueDate }) => dueDate > dateOf(day));
    onHand -= demand[day];
  }
});
