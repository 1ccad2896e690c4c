import type { Format } from '../basics/format.ts';
import { countOf } from '../basics/wording.ts';
import type { HistoryCalendar } from '../demand/history.ts';
import type { ServiceMeasure } from '../planning/item/service-promise.ts';
import { about } from '../planning/wording/phrases.ts';
import { addPeriods } from '../time/calendar.ts';
import type { PromiseReport, Remedies, SavedBacktest, ServiceCheck } from './backtest-report.ts';
import { otherShortfalls } from './service-checks.ts';

// Words for a replayed promise, shared by the screens, the exports and the command line.

export const NOT_REPLAYED =
  'Cost and service are for steady demand, and have not been replayed on past demand.';

const MEASURE_NAMES: Record<ServiceMeasure, string> = {
  serviceLevel: 'service level',
  fillRate: 'fill rate',
};

const VERDICT_WORDS: Record<ServiceCheck['verdict'], string> = {
  kept: 'Kept',
  'too-few-sales': 'Too few sales to judge',
  'within-chance': 'Short, but within chance',
  missed: 'Missed',
};

/** A cause with less of the shortage than this is not worth naming. */
const NOTABLE_SHARE = 0.25;

/** A single supplier whose fill rate is this far below the plan's needs explaining. */
const FAR_BELOW = 0.1;

/** The worst of the verdicts, or none where nothing was promised. */
export function worstVerdict(checks: ServiceCheck[]): ServiceCheck['verdict'] | undefined {
  return (['missed', 'within-chance', 'too-few-sales', 'kept'] as const).find((verdict) =>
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

/** For a figure that fell short beside the one that was judged. */
export function shortfallSentences(promise: PromiseReport, format: Format): string[] {
  return otherShortfalls(promise).map(
    (measure) =>
      `The ${MEASURE_NAMES[measure]}, ${format.percent(promise[measure].replayed)}, fell short of its quote.`,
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
export function costSentence(
  { yearlyCost }: PromiseReport,
  format: Format,
  items?: string,
): string {
  const money = format.moneyLike(Math.max(yearlyCost.replayed, yearlyCost.promised));
  return (
    `The replay${items ? ` of ${items}` : ''} cost ${money(yearlyCost.replayed)} a year, against ${money(yearlyCost.promised)} ` +
    'quoted for steady demand at the level of that time.'
  );
}

/** "40 items", or "a sample of 80 of the 5,000 items". */
export function replayedItems({ itemCount, sampledFrom }: SavedBacktest, format: Format): string {
  return sampledFrom
    ? `a sample of ${format.number(itemCount)} of the ${countOf(sampledFrom, 'item', format)}`
    : countOf(itemCount, 'item', format);
}

/** The whole finding: a paragraph for each check and each other shortfall, and one for the cost. */
export function promiseParagraphs(
  promise: PromiseReport,
  calendar: HistoryCalendar,
  format: Format,
): string[][] {
  const checks = promise.checks.map((check) => [
    checkSentence(check, format),
    ...(check.remedies ? remedySentences(check.remedies, calendar, format) : []),
  ]);
  const shortfalls = shortfallSentences(promise, format).map((sentence) => [sentence]);
  return [...checks, ...shortfalls, [costSentence(promise, format)]];
}

/** To stand under today's quote. The cost of only some of its items cannot, and has `costSentence` alone. */
export function replayedCostText(
  { promise, itemCount }: SavedBacktest,
  quotedCount: number,
  format: Format,
): string | undefined {
  if (!promise || itemCount !== quotedCount) return undefined;
  return `${format.money(promise.yearlyCost.replayed)} replayed`;
}

/** Why one supplier alone met far less of the demand than the plan did. */
export function singleSupplierNotes(outcomes: SavedBacktest['outcomes'], format: Format): string[] {
  const planned = outcomes.basesurge?.fillRate ?? 0;
  return (['Regular', 'Express'] as const).flatMap((name) => {
    const { fillRate = 1 } = outcomes[name === 'Regular' ? 'regular-only' : 'express-only'] ?? {};
    if (planned - fillRate < FAR_BELOW) return [];
    return (
      `${name} only met ${format.percent(fillRate)} of demand, as it is not held to a service target. ` +
      'It buys nothing where a lost sale costs less than the supplier’s premium, ' +
      'and cannot make up for a capacity or a long lead time.'
    );
  });
}

function listOf(names: string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names[0];
}
