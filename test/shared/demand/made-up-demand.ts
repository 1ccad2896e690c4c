import { prepareReplay } from '../../../shared/backtest/replay.ts';
import { seededRandom } from '../../../shared/basics/random.ts';
import {
  quantileOf,
  type Distribution,
} from '../../../shared/demand/distributions/distribution.ts';
import type { History, ItemHistory } from '../../../shared/demand/history.ts';
import { poolDemand } from '../../../shared/demand/pooling/pool-demand.ts';
import type { Period } from '../../../shared/time/calendar.ts';

/** `distributionAt` gives each period's true distribution. Values are rounded to whole units. */
export function drawDemand(
  seed: number,
  length: number,
  distributionAt: (t: number) => Distribution,
) {
  const random = seededRandom(seed);
  return Array.from({ length }, (_, t) => Math.round(quantileOf(distributionAt(t), random())));
}

/** Counts whose variance is `dispersion` times their mean. */
export function counts(mean: number, dispersion = 1): Distribution {
  return { family: 'negative-binomial', mean, sd: Math.sqrt(mean * dispersion) };
}

/** A yearly wave around 1 that peaks in period `peak`. */
export function wave(t: number, cycle: number, peak: number, depth = 0.6) {
  return 1 + depth * Math.cos((2 * Math.PI * (t - peak)) / cycle);
}

function itemHistory(demand: number[], item: string): ItemHistory {
  const total = demand.reduce((sum, units) => sum + (units || 0), 0);
  return { item, start: 0, demand: Float64Array.from(demand), total };
}

/** Items named 0, 1, 2 …, from Monday 1 January 2018. */
export function historyOf(demands: number[][], period: Period = 'week'): History {
  const periodCount = Math.max(...demands.map(({ length }) => length));
  return {
    calendar: { period, first: '2018-01-01', periodCount },
    items: demands.map((demand, k) => itemHistory(demand, String(k))),
  };
}

/** What a history's items have in common, with no groups and no targets. */
export function pooledOf({ calendar, items }: History, before?: number) {
  const members = items.map((history) => ({ history }));
  return { ...poolDemand(calendar, members, before), safety: {} };
}

export function replayOf({ calendar, items }: History, start?: number) {
  const inputs = items.map((history) => ({
    settings: { item: history.item },
    history,
    openOrders: [],
  }));
  return prepareReplay({ calendar, date: calendar.first, locale: 'en' }, inputs, start);
}
