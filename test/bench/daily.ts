import { spawnSync } from 'node:child_process';
import { backtestItem } from '../../shared/backtest/backtest-item.ts';
import { addPeriods } from '../../shared/time/calendar.ts';
import { counts, drawDemand, historyOf, replayOf } from '../shared/demand/made-up-demand.ts';
import { cpuSeconds } from './demand/protocol.ts';

// `npm run bench daily`: the processor time of one daily item's backtest. Each case has a process
// of its own, so that none finds its code compiled or its policies solved.

const WEEKDAYS = [1.2, 1.1, 1.1, 1.1, 1.3, 0.8, 0.4];
const DEMANDS = {
  smooth: (day: number) => counts(40 * WEEKDAYS[day % 7], 3),
  intermittent: () => counts(0.6, 4),
};
const TARGETS = {
  backorder: { backorderCost: 0.2 },
  service: { serviceLevel: 0.95 },
  fill: { fillRate: 0.95 },
};
const inDays = (amount: number) => ({ amount, unit: 'day' }) as const;

function measure([demand, target, years, replayedYears, leadTime]: string[]) {
  const days = Math.round(365 * Number(years));
  const history = historyOf([drawDemand(7, days, DEMANDS[demand])], 'day');
  const { calendar } = history;
  const settings = {
    item: 'A',
    regularUnitCost: 10,
    regularLeadTime: inDays(Number(leadTime)),
    expressUnitCost: 10.5,
    expressLeadTime: inDays(7),
    holdingCost: 0.01,
    ...TARGETS[target],
  };
  const began = process.cpuUsage();
  const { outcomes } = backtestItem(
    { calendar, date: addPeriods(calendar.first, 'day', days), locale: 'en' },
    { settings, history: history.items[0], openOrders: [] },
    replayOf(history, days - 365 * Number(replayedYears)),
  );
  return {
    'CPU seconds': Number(cpuSeconds(began).toFixed(2)),
    cost: Number(outcomes.basesurge.cost.toFixed(2)),
  };
}

const chosen = process.argv.slice(2);
if (chosen.length > 0) {
  console.log(JSON.stringify(measure(chosen)));
} else {
  const cases = [
    ...Object.keys(DEMANDS).flatMap((demand) =>
      Object.keys(TARGETS).map((target) => [demand, target, '2.5', '1', '42']),
    ),
    ['smooth', 'service', '2.5', '1', '56'],
    ['smooth', 'service', '10', '1', '42'],
    ['smooth', 'service', '10', '4', '42'],
  ];
  console.table(
    cases.map((args) => {
      const { stdout } = spawnSync(process.execPath, [
        ...process.execArgv,
        import.meta.filename,
        ...args,
      ]);
      const [demand, target, years, replayed, leadTime] = args;
      return { demand, target, years, replayed, leadTime, ...JSON.parse(String(stdout)) };
    }),
  );
}
