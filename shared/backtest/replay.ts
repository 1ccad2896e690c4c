import { InputError } from '../basics/input-error.ts';
import type { History } from '../demand/history.ts';
import { portfolioSeason, type PortfolioSeason } from '../demand/portfolio-season.ts';

/** What all the items of a backtest have in common. */
export interface Replay {
  /** The calendar's index of the first period replayed. */
  start: number;
  /** The portfolio's season as it was known in each period from `start` on. */
  seasons: PortfolioSeason[];
}

/** The last 40% of a history is replayed, or the last half of 100 periods or fewer. */
export function defaultStart(periodCount: number): number {
  return Math.floor(periodCount * (periodCount > 100 ? 0.6 : 0.5));
}

/** Throws an InputError unless there are periods both before `start` and from it on. */
export function prepareReplay(
  history: History,
  start = defaultStart(history.calendar.periodCount),
  onProgress?: (share: number) => void,
): Replay {
  const { period, periodCount } = history.calendar;
  if (periodCount < 2) {
    throw new InputError(`A history of one ${period} is too short to replay. Import a longer one.`);
  }
  if (!Number.isInteger(start) || start < 1 || start >= periodCount) {
    throw new InputError(
      `The backtest cannot start at period ${start}: the history has ${periodCount} ${period}s, ` +
        `counted from 0. Start at a period from 1 to ${periodCount - 1}.`,
    );
  }
  const seasons = Array.from({ length: periodCount - start }, (_, k) => {
    onProgress?.(k / (periodCount - start));
    return portfolioSeason(history, start + k);
  });
  return { start, seasons };
}
