import { summariseBacktest } from '../../shared/backtest/summarise-backtest.ts';
import type { History } from '../../shared/demand/history.ts';
import { replayOf } from '../shared/demand/made-up-demand.ts';
import { knownAround, namedHistories } from './demand/files.ts';
import {
  costUnderDistribution,
  cpuSeconds,
  replayItem,
  smoothedDistribution,
} from './demand/protocol.ts';

// `npm run bench backtest FOLDER-OR-FILE…`: the table of docs/forecasting.md, for any demand files.

function measure(history: History) {
  const began = process.cpuUsage();
  const replay = replayOf(history);
  const items = knownAround(history, replay.start);
  if (items.length === 0) return { items: 0 };
  const backtests = items.map((item) => replayItem(history, item, replay));
  const seconds = cpuSeconds(began);
  const { outcomes, promisedFillRate, lossCount } = summariseBacktest(replay.start, backtests);
  const smoothed = items.reduce(
    (sum, item) => sum + costUnderDistribution(history, item, replay.start, smoothedDistribution),
    0,
  );
  const share = (cost: number) => Number((cost / outcomes.textbook.cost).toFixed(3));
  return {
    items: items.length,
    periods: `${history.calendar.periodCount} ${history.calendar.period}s`,
    Basesurge: share(outcomes.basesurge.cost),
    smoothed: share(smoothed),
    'regular only': share(outcomes['regular-only'].cost),
    'express only': share(outcomes['express-only'].cost),
    'fill rate': Number(outcomes.basesurge.fillRate.toFixed(3)),
    promised: Number(promisedFillRate.toFixed(3)),
    'items lost': lossCount,
    'CPU seconds': Math.round(seconds),
  };
}

console.log(
  "Costs are shares of the textbook rule's, on the items known both before and in the replay.",
);
for await (const [name, history] of namedHistories()) console.table({ [name]: measure(history) });
