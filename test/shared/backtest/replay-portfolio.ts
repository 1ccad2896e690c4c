import { backtestItem } from '../../../shared/backtest/backtest-item.ts';
import { replayPlans } from '../../../shared/backtest/replay-plans.ts';
import {
  defaultStart,
  feedBack,
  pooledInReplay,
  replayedDates,
} from '../../../shared/backtest/replay.ts';
import { summariseBacktest } from '../../../shared/backtest/summarise-backtest.ts';
import type { History } from '../../../shared/demand/history.ts';
import { poolPortfolio } from '../../../shared/planning/portfolio/pooling.ts';

/**
 * A portfolio's backtest on one thread. With `asPlanned` there is no feedback: each period's safety
 * terms are rebuilt from the history, as a plan made on that date would.
 */
export async function replayPortfolio(
  { calendar, items }: History,
  inputOf,
  { start = defaultStart(calendar.periodCount), asPlanned = false } = {},
) {
  const inputs = items.map((history, k) => ({ history, openOrders: [], ...inputOf(history, k) }));
  const dates = replayedDates(calendar, start);
  const context = { calendar, date: dates[0], locale: 'en' };
  const pool = asPlanned ? poolPortfolio : pooledInReplay;
  const opening = { start, pooled: dates.map((date) => pool({ ...context, date }, inputs, start)) };
  const { replay, plans } = asPlanned
    ? { replay: opening, plans: new Map() }
    : await feedBack(context, inputs, opening, async (soFar, next) =>
        soFar.map((item) => replayPlans(context, item, next)),
      );
  const backtests = inputs.map((input) => backtestItem(context, input, replay, plans.get(input)));
  return { context, inputs, replay, backtests, summary: summariseBacktest(start, backtests) };
}
