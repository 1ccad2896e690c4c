import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { summariseBacktest } from '../../shared/backtest/summarise-backtest.ts';
import { InputError } from '../../shared/basics/input-error.ts';
import type { History } from '../../shared/demand/history.ts';
import { readTable } from '../../src-main/files/read/read-table.ts';
import {
  costUnderDistribution,
  cpuSeconds,
  replayItem,
  smoothedDistribution,
} from './demand/protocol.ts';
import { replayOf } from '../shared/demand/made-up-demand.ts';

// `npm run bench backtest FOLDER-OR-FILE…`: the table of docs/forecasting.md, for any demand files.

async function historyIn(path: string): Promise<History | undefined> {
  const request = {
    source: { path, name: basename(path) },
    kind: 'history',
    locale: 'en',
  } as const;
  try {
    const { table, preview } = await readTable(request);
    if (preview.likelyKind !== 'history') return undefined;
    if (table?.history.calendar.period !== 'day') return table?.history;
    return (await readTable({ ...request, mapping: { period: 'week' } })).table?.history;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function measure(history: History) {
  const began = process.cpuUsage();
  const replay = replayOf(history);
  const items = history.items.filter(
    ({ start, demand }) =>
      start < replay.start && start + demand.findLastIndex((units) => units >= 0) > replay.start,
  );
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

const paths = process.argv
  .slice(2)
  .flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : path,
  )
  .filter((path) => /\.(csv|xlsx)$/i.test(path));
if (paths.length === 0) {
  console.error('Name demand files, or a folder of them: npm run bench backtest FOLDER');
  process.exit(2);
}
console.log(
  "Costs are shares of the textbook rule's, on the items known both before and in the replay.",
);
for (const path of paths) {
  const history = await historyIn(path);
  if (history) console.table({ [basename(path)]: measure(history) });
  else console.log(`${basename(path)} does not read as a demand history without questions.`);
}
