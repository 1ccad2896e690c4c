import type { Format } from '../basics/format.ts';
import { countOf } from '../basics/wording.ts';
import type { HistoryCalendar } from '../demand/history.ts';
import { about } from '../planning/wording/phrases.ts';
import { addPeriods } from '../time/calendar.ts';
import type {
  PromiseReport,
  Remedies,
  SavedBacktest,
  ServiceCheck,
  ServiceMeasure,
} from './backtest-report.ts';

// Words for a replayed promise, shared by the screens, the exports and the command line.

export const NOT_REPLAYED =
  'Cost and service are for steady demand, and have not been replayed on past demand.';

const MEASURE_NAMES: Record<ServiceMeasure, string> = {
  serviceLevel: 'service level',
  fillRate: 'fill rate',
};

const VERDICT_WORDS: Record<ServiceCheck['verdict'], string> = {
  kept: 'Kept',
  'within-chance': 'Short, but within chance',
  missed: 'Missed',
};

/** A cause with less of the shortage than this is not worth naming. */
const NOTABLE_SHARE = 0.25;

/** The worst of the verdicts, or none where nothing was promised. */
export function worstVerdict(checks: ServiceCheck[]): ServiceCheck['verdict'] | undefined {
  return (['missed', 'within-chance', 'kept'] as const).find((verdict) =>
    checks.some((check) => check.verdict === verdict),
  );
}

/** "Missed: service level 89.2% on past demand, against a target of 95.0% (40 items)." */
export function checkSentence(check: ServiceCheck, format: Format, withCount = true): string {
  const asked = format.percent(check.asked);
  const against = check.isTarget ? `a target of ${asked}` : `${asked} promised`;
  const count = withCount ? ` (${countOf(check.itemCount, 'item', format)})` : '';
  return (
    `${VERDICT_WORDS[check.verdict]}: ${MEASURE_NAMES[check.measure]} ` +
    `${format.percent(check.achieved)} on past demand, against ${against}${count}.`
  );
}

/** What would have closed a miss. */
export function remedySentences(
  remedies: Remedies,
  calendar: HistoryCalendar,
  format: Format,
): string[] {
  const { extraStock, extraHoldingCost, items, peaks, newItemShare, capacityShare } = remedies;
  const units = `${format.quantity(extraStock)} more ${extraStock === 1 ? 'unit' : 'units'}`;
  const dates = peaks.map((index) =>
    calendar.firstNumber === undefined
      ? format.date(addPeriods(calendar.first, calendar.period, index))
      : `period ${calendar.firstNumber + index}`,
  );
  return [
    `Holding ${units} of safety stock would have closed the gap, for ${about(extraHoldingCost, format)} a year.`,
    capacityShare >= NOTABLE_SHARE &&
      `${format.percent(capacityShare, 0)} of the shortage came with the supplier at its capacity: ask for more.`,
    newItemShare >= NOTABLE_SHARE &&
      `${format.percent(newItemShare, 0)} of the shortage came before stock could arrive for a new item: give new items a forecast.`,
    items.length > 0 && `Most of the shortage is in ${listOf(items)}.`,
    dates.length > 0 &&
      `Most of the unmet demand came in ${dates.length === 1 ? 'one peak' : `${dates.length} peaks`} (${listOf(dates)}): enter such demand ahead, as promotions or customer orders.`,
  ].filter((sentence) => sentence !== false);
}

/** The quote is that of the replay's own plans, since today's is for today's level of demand. */
export function costSentence({ yearlyCost }: PromiseReport, format: Format): string {
  const money = format.moneyLike(Math.max(yearlyCost.replayed, yearlyCost.promised));
  return (
    `The replay cost ${money(yearlyCost.replayed)} a year, against ${money(yearlyCost.promised)} ` +
    'quoted for steady demand at the level of that time.'
  );
}

/** "40 items", or "a sample of 80 of the 5,000 items". */
export function replayedItems({ itemCount, sampledFrom }: SavedBacktest, format: Format): string {
  return sampledFrom
    ? `a sample of ${format.number(itemCount)} of the ${countOf(sampledFrom, 'item', format)}`
    : countOf(itemCount, 'item', format);
}

/** The whole finding: a paragraph for each check, and one for the cost. */
export function promiseParagraphs(
  promise: PromiseReport,
  calendar: HistoryCalendar,
  format: Format,
): string[][] {
  const checks = promise.checks.map((check) => [
    checkSentence(check, format),
    ...(check.remedies ? remedySentences(check.remedies, calendar, format) : []),
  ]);
  return [...checks, [costSentence(promise, format)]];
}

/**
 * The replayed yearly cost, to stand beside today's quote. Where only some of the items
 * were replayed, their sum is not comparable, so it is given against their own quote.
 */
export function replayedCostText(
  { yearlyCost: { promised, replayed } }: PromiseReport,
  isOfAll: boolean,
  format: Format,
): string {
  if (isOfAll || promised === 0) return `${format.money(replayed)} replayed`;
  return `${format.percent(Math.abs(replayed / promised - 1), 0)} ${replayed < promised ? 'less' : 'more'} when replayed`;
}

function listOf(names: string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}
