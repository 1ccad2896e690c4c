import { wholeInterval, type Clock } from '../../supply/schedule.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import { costChangeOf, type CostChange, type CostedSample } from './cost-change.ts';

/** Money is a year. */
export interface IntervalChoice {
  /** In periods. */
  orderEvery: number;
  /** Set where the real interval is not whole periods, as a month is not whole weeks. */
  isRounded?: true;
  /** Order dates on which anything is ordered, a year. */
  purchaseOrders: number;
  /** The steady cost of all the supplier's items. */
  itemsCost: number;
  /** Of the purchase orders. */
  ordersCost: number;
  yearlyCost: number;
}

export interface OrderInterval {
  /** Shortest first. */
  choices: IntervalChoice[];
  /** The interval that the plan follows: 1 without a calendar. */
  present: number;
  /** Unset without an order cost, since the shortest is then always the cheapest. */
  recommended?: number;
  /** Whether capacities were scaled with the interval. */
  scalesCapacity: boolean;
}

export interface IntervalQuestion {
  period: Period;
  /** For a whole purchase order. */
  orderCost: number;
  /** In periods, and not rounded: a month is 4.3 weeks. */
  presentInterval: number;
  /** Of all the supplier's items as they are planned, a year. */
  itemsCost: number;
  weekdaysOnly?: boolean;
}

const INTERVALS: Record<Period, number[]> = {
  day: [1, 2, 3, 7, 14, 21, 28, 42, 56, 91, 182, 364],
  week: [1, 2, 3, 4, 6, 8, 13, 17, 26, 52],
  month: [1, 2, 3, 4, 6, 12],
};
/** One choice that costs more than the best may be noise. Two in a row show that it has turned up. */
const CHOICES_PAST_THE_BEST = 2;

/** `interval` is in periods. */
export function orderDatesInYear(
  interval: number,
  { period, weekdaysOnly }: Omit<Clock, 'date'>,
): number {
  const shortest = weekdaysOnly && period === 'day' ? 7 / 5 : 1;
  return PERIODS_PER_YEAR[period] / Math.max(interval, shortest);
}

/** The yearly cost of ordering at each usual interval, as far as the cost falls and a little beyond. */
export async function compareIntervals(
  sample: CostedSample,
  question: IntervalQuestion,
): Promise<OrderInterval & Pick<CostChange, 'uncostedCount'>> {
  const { period, orderCost, presentInterval, weekdaysOnly } = question;
  const periods = PERIODS_PER_YEAR[period];
  const present = wholeInterval(presentInterval);
  const skipsWeekends = weekdaysOnly && period === 'day';
  const usual = INTERVALS[period].filter((days) => !skipsWeekends || days === 1 || days >= 7);

  const choices: IntervalChoice[] = [];
  const changes: CostChange[] = [];
  let best = 0;
  for (const orderEvery of [...new Set([...usual, present])].sort((a, b) => a - b)) {
    const change = await costChangeOf(sample, { orderEvery });
    const interval = orderEvery === present ? presentInterval : orderEvery;
    const purchaseOrders = orderDatesInYear(interval, question) * change.orderChance;
    const itemsCost = question.itemsCost + change.amount * periods;
    const ordersCost = orderCost * purchaseOrders;
    const yearlyCost = itemsCost + ordersCost;
    const rounded = interval === orderEvery ? {} : { isRounded: true as const };
    choices.push({ orderEvery, ...rounded, purchaseOrders, itemsCost, ordersCost, yearlyCost });
    changes.push(change);
    if (yearlyCost < choices[best].yearlyCost) best = choices.length - 1;
    if (orderEvery > present && choices.length - 1 - best >= CHOICES_PAST_THE_BEST) break;
  }

  // A saving within the noise is no reason to change.
  const today = choices.findIndex(({ orderEvery }) => orderEvery === present);
  const saving = choices[today].yearlyCost - choices[best].yearlyCost;
  const chosen = saving > changes[best].noise * periods ? best : today;
  return {
    choices,
    present,
    recommended: orderCost > 0 ? choices[chosen].orderEvery : undefined,
    scalesCapacity: sample.items.some(({ item: { problem, source } }) => problem[source]?.capacity),
    uncostedCount: Math.max(...changes.map(({ uncostedCount }) => uncostedCount)),
  };
}
