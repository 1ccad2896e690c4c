import { periodIndex, type IsoDate, type Period } from '../time/calendar.ts';
import type { DemandReport } from './demand-report.ts';
import type { HistoryCalendar, ItemHistory } from './history.ts';
import { TUNING } from './tuning.ts';

/** The part of a history that a model is fitted to. */
export interface Observations {
  /** The calendar's index of `values[0]`. */
  first: number;
  /** Units a period, NaN where a period is left out. The first and the last are never NaN. */
  values: Float64Array;
}

/** What the planner has chosen to leave out. */
export interface Selection {
  historyWindow?: number;
  excludedPeriods?: IsoDate[];
  /** The calendar's indexes of periods with a promotion. */
  promotions?: Iterable<number>;
}

export type PeriodUse = DemandReport['past'][number]['use'];

/** Older periods would no longer move a forecast, only slow its fit. */
const LONGEST_WINDOW: Record<Period, number> = { day: 1100, week: 320, month: 120 };
/** Sales of a slow mover come in bursts, so only an item that sells in most periods shows a launch. */
const LAUNCHED = { sales: 4, share: 0.75 };
/** Sales of at least so many units, and this share of the largest, are alike. A slow mover's seldom are. */
const EVEN = { sales: 3, units: 5, share: 1 / 3 };
/** A period is part of a ramp-up if it sold less than this share of each of the next few. */
const RAMP = 0.75;

/** How each period of the item's life before `before` is used, from `history.start` on. */
export function periodUses(
  history: ItemHistory,
  calendar: HistoryCalendar,
  before: number,
  { historyWindow, excludedPeriods = [], promotions = [] }: Selection = {},
): PeriodUse[] {
  const count = Math.max(0, Math.min(history.demand.length, before - history.start));
  const uses = new Array<PeriodUse>(count);
  for (let k = 0; k < count; k++) uses[k] = Number.isNaN(history.demand[k]) ? 'unknown' : 'fitted';
  const end = uses.lastIndexOf('fitted') + 1;
  function leaveOut(index: number, use: PeriodUse): void {
    if (uses[index - history.start] === 'fitted') uses[index - history.start] = use;
  }
  for (const date of excludedPeriods) {
    leaveOut(periodIndex(calendar.first, calendar.period, date), 'excluded');
  }
  for (const index of history.outOfStock ?? []) leaveOut(index, 'out-of-stock');
  const promoted = [...promotions].filter((index) => uses[index - history.start] === 'fitted');
  // An item that has only ever sold on promotion has no other baseline.
  if (promoted.length > 0 && uses.filter((use) => use === 'fitted').length > promoted.length) {
    for (const index of promoted) leaveOut(index, 'promotion');
  }
  const from = Math.max(
    end - (historyWindow ?? LONGEST_WINDOW[calendar.period]),
    historyWindow ? 0 : launchOf(history.demand, uses),
  );
  for (let k = 0; k < from; k++) leaveOut(history.start + k, 'outside-window');
  return uses;
}

/** Nothing from period `before` on is looked at. Empty where no period can be used. */
export function observe(
  history: ItemHistory,
  calendar: HistoryCalendar,
  before: number,
  selection?: Selection,
): Observations {
  const uses = periodUses(history, calendar, before, selection);
  const from = Math.max(0, uses.indexOf('fitted'));
  const values = history.demand.slice(from, uses.lastIndexOf('fitted') + 1);
  for (let k = 0; k < values.length; k++) if (uses[from + k] !== 'fitted') values[k] = NaN;
  return { first: history.start + from, values };
}

/** The values that are not left out, oldest first. */
export function knownValues(values: Float64Array): number[] {
  const known = [];
  for (const value of values) if (!Number.isNaN(value)) known.push(value);
  return known;
}

/** Where the item went on sale: 0, unless it begins with more zeros than chance explains. */
function launchOf(demand: Float64Array, uses: PeriodUse[]): number {
  if (demand[uses.indexOf('fitted')] > 0) return 0;
  let [firstSale, zerosBefore, sales, since, least, most] = [0, 0, 0, 0, Infinity, 0];
  for (let k = 0; k < uses.length; k++) {
    if (uses[k] !== 'fitted') continue;
    if (demand[k] > 0 && sales++ === 0) firstSale = k;
    if (sales === 0) {
      zerosBefore++;
      continue;
    }
    since++;
    least = Math.min(least, demand[k]);
    most = Math.max(most, demand[k]);
  }
  // The chance that sales scattered over all the periods would all fall in the later ones.
  const chance = (since / (since + zerosBefore)) ** sales;
  const sellsSteadily = sales >= Math.max(LAUNCHED.sales, LAUNCHED.share * since);
  const isEven = sales >= EVEN.sales && least >= Math.max(EVEN.units, most * EVEN.share);
  const { launch } = TUNING;
  const isLaunch = isEven ? chance < launch.chanceIfEven : sellsSteadily && chance < launch.chance;
  return isLaunch ? afterRampUp(demand.subarray(0, uses.length), firstSale) : 0;
}

/** A launch's first periods are spent finding customers, and would hold its level down. */
function afterRampUp(demand: Float64Array, launch: number): number {
  let from = launch;
  for (; from + EVEN.sales < demand.length; from++) {
    const next = demand.subarray(from + 1, from + 1 + EVEN.sales);
    if (!next.every((units) => units >= EVEN.units && RAMP * units > demand[from])) break;
  }
  return from;
}
