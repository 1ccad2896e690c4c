import type { HistoryCalendar, ItemHistory } from '../history.ts';
import { observe, type Observations, type Selection } from '../observations.ts';
import type { Season } from '../season/season.ts';
import { dyingRate } from './dying-rate.ts';
import { pooledSeason } from './pooled-season.ts';
import { sharedShifts, type Shift } from './shifts.ts';

/** What several items have in common. */
export interface Pool {
  season: Season;
  /** Oldest first. A group's come on top of the portfolio's. */
  shifts: Shift[];
  /** The chance in each period that a slow mover's demand dies out. */
  dyingRate: number;
}

/** What one item can borrow. */
export interface SharedDemand {
  portfolio?: Pool;
  group?: Pool;
}

export interface PooledDemand {
  portfolio?: Pool;
  groups: ReadonlyMap<string, Pool>;
}

export interface PoolMember extends Pick<Selection, 'promotions'> {
  history: ItemHistory;
  group?: string;
  /** The portfolio has enough items without it. */
  isForGroupOnly?: boolean;
}

/** Uses only the periods before the calendar's index `before`. */
export function poolDemand(
  calendar: HistoryCalendar,
  members: PoolMember[],
  before = calendar.periodCount,
): PooledDemand {
  const { period } = calendar;
  const all: Observations[] = [];
  const byGroup = new Map<string, Observations[]>();
  for (const { history, group, promotions, isForGroupOnly } of members) {
    const observed = observe(history, calendar, before, { promotions });
    if (!observed.values.some((units) => units > 0)) continue;
    if (!isForGroupOnly) all.push(observed);
    if (group === undefined) continue;
    if (!byGroup.has(group)) byGroup.set(group, []);
    byGroup.get(group)?.push(observed);
  }
  function poolOf(observed: Observations[], portfolio?: Pool): Pool {
    const season = pooledSeason(observed, period);
    const known = {
      season: season.factors.length > 0 ? season : (portfolio?.season ?? season),
      shifts: portfolio?.shifts ?? [],
    };
    return {
      season,
      shifts: sharedShifts(observed, period, known),
      dyingRate: dyingRate(observed, period, before),
    };
  }
  const portfolio = all.length > 1 ? poolOf(all) : undefined;
  const groups = new Map<string, Pool>();
  for (const [group, observed] of byGroup) {
    if (observed.length > 1 && observed.length < all.length)
      groups.set(group, poolOf(observed, portfolio));
  }
  return { portfolio, groups };
}
