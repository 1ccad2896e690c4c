import type { Format } from '../../basics/format.ts';
import { countOf } from '../../basics/wording.ts';
import type { Period } from '../../time/calendar.ts';
import { about, sentences } from '../wording/phrases.ts';
import { intervalText } from './conditions.ts';
import type { IntervalChoice, OrderInterval } from './order-interval.ts';
import type { ConditionCost, SupplierCosts } from './supplier-costs.ts';
import type { RolePage } from './supplier-page.ts';
import type { TimelineOrder } from './timeline.ts';

// The words of a supplier's page, for the screen, its PDF and the command line.

export interface Tile {
  label: string;
  value: string;
  unit?: string;
  note: string;
}

export function roleTiles(role: RolePage, format: Format): Tile[] {
  const { yearlySpend, itemCount, nextOrder, record } = role;
  const tiles: Tile[] = [
    {
      label: 'Spend',
      value: format.money(yearlySpend),
      unit: 'a year',
      note: `on ${countOf(itemCount, 'item', format)}`,
    },
  ];
  if (nextOrder) {
    const { orderDate, isNow, lineCount, value } = nextOrder;
    const lines = countOf(lineCount, 'line', format);
    const note = isNow ? `${lines}, ${format.money(value)}` : `${lines}, ${about(value, format)}`;
    const none = isNow ? 'nothing to order' : 'probably nothing';
    tiles.push({
      label: 'Next order',
      value: format.dayAndMonth(orderDate),
      note: lineCount > 0 ? note : none,
    });
  }
  if (record.onTimeShare !== undefined) {
    tiles.push({
      label: 'On time',
      value: format.percent(record.onTimeShare, 0),
      note: `of ${deliveries(record.deliveryCount, format)}`,
    });
  }
  return tiles;
}

export function costTiles(
  { lateness, calendar, orderInterval }: SupplierCosts,
  period: Period,
  format: Format,
): Tile[] {
  function tile(label: string, against: string, cost?: ConditionCost): Tile[] {
    if (!cost) return [];
    if (!cost.isMeasurable) return [{ label, value: '–', note: 'too small to measure' }];
    const value = about(cost.amount, format).replace('about ', '');
    return [{ label, value, unit: 'a year', note: `against ${against}` }];
  }
  const better = orderInterval && betterChoice(orderInterval);
  const tiles = [
    ...tile('Cost of lateness', 'delivering on time', lateness),
    ...tile('Cost of its calendar', `ordering every ${period}`, calendar),
  ];
  if (better) {
    tiles.push({
      label: 'Best interval',
      value: format.periods(better.best.orderEvery, period),
      note: `saves ${about(better.saving, format)} a year`,
    });
  }
  return tiles;
}

/** How the costs were found. Empty where there are none. */
export function costsNote(costs: SupplierCosts, format: Format): string {
  const { lateness, calendar, orderInterval, itemCount, sampledCount, uncostedCount } = costs;
  if (!(lateness ?? calendar ?? orderInterval)) return '';
  return sentences(
    'The costs count stock, express premiums and shortages, simulated for steady demand at today’s level.',
    sampledCount < itemCount &&
      `They are an estimate, scaled up from ${format.number(sampledCount)} of its ${countOf(itemCount, 'item', format)}.`,
    uncostedCount > 0 &&
      `They leave out ${countOf(uncostedCount, 'item', format)} whose suppliers cannot keep up with demand.`,
  );
}

export function recordSentence({ record }: RolePage, format: Format): string {
  const { deliveryCount, onTimeShare = 0, meanDaysLate, leftOut } = record;
  const onTime = format.number(Math.round(onTimeShare * deliveryCount));
  const causes = Object.entries({
    'dated before the order': leftOut.beforeOrder,
    'dated after the plan': leftOut.afterPlanDate,
    'with no due date or lead time': leftOut.noPromise,
  }).flatMap(([cause, count]) => (count > 0 ? `${format.number(count)} ${cause}` : []));
  return sentences(
    deliveryCount > 0 && `${onTime} of ${deliveries(deliveryCount, format)} came on time.`,
    meanDaysLate !== undefined &&
      `A late one was ${format.periods(meanDaysLate, 'day')} late on average.`,
    causes.length > 0 && `Receipts left out: ${causes.join(', ')}.`,
  );
}

function deliveries(count: number, format: Format): string {
  return `${format.number(count)} ${count === 1 ? 'delivery' : 'deliveries'}`;
}

/** What sets one of the next orders apart, if anything. */
export function orderNote({ beside, pausedDays }: TimelineOrder, format: Format): string {
  const place =
    beside &&
    { 'last-before': 'Last before closing', 'first-after': 'First after closing' }[beside];
  if (pausedDays === 0) return place ?? '';
  return `${place ? `${place}, held` : 'Held'} up ${format.periods(pausedDays, 'day')}`;
}

/** The recommended choice and its yearly saving, where that is not the present one. */
function betterChoice({
  choices,
  present,
  recommended,
}: OrderInterval): { best: IntervalChoice; now: IntervalChoice; saving: number } | undefined {
  const [now, best] = [present, recommended].map((every) =>
    choices.find(({ orderEvery }) => orderEvery === every),
  );
  return now && best && best !== now
    ? { best, now, saving: now.yearlyCost - best.yearlyCost }
    : undefined;
}

export function intervalAdvice(interval: OrderInterval, period: Period, format: Format): string {
  if (interval.recommended === undefined) {
    return 'No cost is given for a purchase order, so this shows only what each interval does to the items’ cost.';
  }
  const better = betterChoice(interval);
  if (!better) return 'Keep the present interval: no other is measurably cheaper.';
  const [best, now] = [better.best, better.now].map((choice) =>
    choiceLabel(choice, period, format).toLowerCase(),
  );
  return `Order ${best}: that saves ${about(better.saving, format)} a year against ${now}.`;
}

/** "Every 4 weeks" */
export function choiceLabel(
  { orderEvery, isRounded }: IntervalChoice,
  period: Period,
  format: Format,
): string {
  return intervalText(orderEvery, period, format).replace(
    'every',
    isRounded ? 'About every' : 'Every',
  );
}
