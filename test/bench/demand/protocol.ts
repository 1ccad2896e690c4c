import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { deliveriesOf, replayRule } from '../../../shared/backtest/replay-rule.ts';
import type { Replay } from '../../../shared/backtest/replay.ts';
import type { Distribution } from '../../../shared/demand/distributions/distribution.ts';
import type { History, ItemHistory } from '../../../shared/demand/history.ts';
import { knownValues } from '../../../shared/demand/observations.ts';
import { OrderDates } from '../../../shared/planning/item/order-dates.ts';
import { roundMoments, steadySolution } from '../../../shared/planning/item/steady-solution.ts';
import { termsOf } from '../../../shared/planning/item/terms.ts';
import { orderRuleOf } from '../../../shared/policy/policies/policies.ts';
import { quantitiesOf, adviseOrders } from '../../../shared/simulation/advise-orders.ts';
import type { Period } from '../../../shared/time/calendar.ts';

// The costs and lead times of docs/forecasting.md, and two yardsticks that the product does not have.

export function settingsOf(period: Period, item: string, shortage: object = { backorderCost: 19 }) {
  return {
    item,
    regularUnitCost: 10,
    regularLeadTime: { amount: period === 'month' ? 4 : 8, unit: period },
    expressUnitCost: 15,
    expressLeadTime: { amount: 1, unit: period },
    holdingCost: 1,
    ...shortage,
  };
}

export function replayItem({ calendar }: History, history: ItemHistory, replay: Replay) {
  const input = { settings: settingsOf(calendar.period, history.item), history, openOrders: [] };
  return backtestItem({ calendar, date: calendar.first, locale: 'en' }, input, replay);
}

/** The cost of the best capped dual index for `distributionAt(past demand)`, replayed as in the backtest. */
export function costUnderDistribution(
  { calendar }: History,
  history: ItemHistory,
  start: number,
  distributionAt: (past: number[]) => Distribution,
) {
  const terms = termsOf(settingsOf(calendar.period, history.item), calendar.period);
  const prices = { ...terms, backorderCost: 19 };
  const from = start - history.start;
  const before = (end: number) => knownValues(history.demand.subarray(0, end));
  const length = calendar.periodCount - start;
  const demand = Array.from({ length }, (_, period) => history.demand[from + period] || 0);
  const recent = knownValues(history.demand.subarray(Math.max(0, from - 26), from));
  const opening = Math.round(recent.reduce((sum, units) => sum + units, 0) / recent.length) || 0;
  const dates = new OrderDates(terms, terms.timings, {
    date: calendar.first,
    period: calendar.period,
  });
  const deliveries = deliveriesOf(history.item, prices, dates, length);
  const record = replayRule(prices, { opening, demand, deliveries }, (period, stock) => {
    const { problem, solution } = steadySolution(
      distributionAt(before(from + period)),
      true,
      terms,
    );
    const { name, parameters } = solution.policies.at(-1);
    const setting = { supplies: problem, wholeUnits: true };
    return quantitiesOf(adviseOrders(orderRuleOf(problem, name, parameters), setting, stock));
  });
  return record.outcome.cost;
}

/** The simple rule: a negative binomial with the level and its squared errors smoothed at 0.1. */
export function smoothedDistribution(past: number[]): Distribution {
  const first = past.slice(0, 8);
  let level = first.reduce((sum, units) => sum + units, 0) / first.length;
  let squares = level;
  for (const units of past) {
    squares += 0.1 * ((units - level) ** 2 - squares);
    level += 0.1 * (units - level);
  }
  const { mean, variance } = roundMoments({ mean: level, variance: Math.max(squares, level) });
  return { family: 'negative-binomial', mean, sd: Math.sqrt(Math.max(mean, variance)) };
}

export function cpuSeconds(since: NodeJS.CpuUsage) {
  const { user, system } = process.cpuUsage(since);
  return (user + system) / 1e6;
}
