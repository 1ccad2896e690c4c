import { sum } from '../basics/numbers.ts';
import { momentsOfValues } from '../demand/distributions/distribution.ts';
import type { ServiceMeasure } from '../planning/item/service-promise.ts';
import type { ItemBacktest, PromiseReport, Remedies, ServiceCheck } from './backtest-report.ts';
import { RESIDUE } from './replay-rule.ts';

/** A target is kept when the replay is at most this far below it. */
const TOLERANCE = 0.015;
/** A larger shortfall is put down to chance up to so many standard errors: 95%, one-sided. */
const CHANCE_ERRORS = 1.645;
/** Periods without a sale cannot fall short, so a promise is kept only over this many with one. */
const LEAST_SALES = 10;
const MOST_NAMED = 3;
/** A period with this many times the average demand may have been a promotion. */
const PEAK = 1.5;

/** One counted period of an item under the plan, in units. */
interface PeriodRecord {
  /** The calendar's index. */
  period: number;
  demand: number;
  /** At its end. Below 0: owed, or lost in it. */
  netStock: number;
}

interface ItemRecord {
  backtest: ItemBacktest;
  periods: PeriodRecord[];
  /** Extra stock is shared out in proportion to this: the standard deviation of demand. */
  scale: number;
}

/** What the plans of a replay promised for these items, beside what happened. */
export function promiseReport(items: ItemBacktest[]): PromiseReport {
  const records = items.map(recordOf);
  const compared = (measure: ServiceMeasure): PromiseReport[ServiceMeasure] => ({
    promised: weightedMean(records, measure, ({ promised }) => promised[measure]),
    replayed: achieved(records, measure),
  });
  const typed = (measure: ServiceMeasure): ItemRecord[] =>
    records.filter(({ backtest }) => backtest.target?.measure === measure);
  // Nothing is promised for an item whose suppliers cannot keep up.
  const others = records.filter(({ backtest }) => !backtest.target && backtest.promised.fillRate);
  return {
    fillRate: compared('fillRate'),
    serviceLevel: compared('serviceLevel'),
    yearlyCost: {
      promised: sum(items.map(({ promised }) => promised.yearlyCost)),
      replayed: sum(items.map(({ yearlyCost }) => yearlyCost)),
    },
    checks: [
      checkOf(typed('serviceLevel'), 'serviceLevel'),
      checkOf(typed('fillRate'), 'fillRate'),
      checkOf(others, 'fillRate'),
    ].filter((check) => check !== undefined),
  };
}

/** The figures that no check judges, and whose replay fell short of their quote. */
export function otherShortfalls(promise: PromiseReport): ServiceMeasure[] {
  return (['fillRate', 'serviceLevel'] as const).filter(
    (measure) =>
      !promise.checks.some((check) => check.measure === measure) &&
      promise[measure].promised - promise[measure].replayed > TOLERANCE + RESIDUE,
  );
}

/** A tick is read as vouching for every service figure near it, so all of them must have held. */
export function earnsTick(promise: PromiseReport | undefined): boolean {
  if (!promise?.checks.length) return false;
  return (
    promise.checks.every(({ verdict }) => verdict === 'kept') &&
    otherShortfalls(promise).length === 0
  );
}

function recordOf(backtest: ItemBacktest): ItemRecord {
  const { start, countedFrom, demand, short } = backtest;
  const stock = backtest.stock.basesurge ?? [];
  const periods = demand
    .map((units, k) => ({
      period: start + k,
      demand: units,
      netStock: short[k] > 0 ? -short[k] : stock[k],
    }))
    .slice(countedFrom - start);
  const { mean, variance } = momentsOfValues(demand);
  return { backtest, periods, scale: Math.sqrt(variance) || mean || 1 };
}

function checkOf(records: ItemRecord[], measure: ServiceMeasure): ServiceCheck | undefined {
  if (records.length === 0) return undefined;
  const asked = weightedMean(
    records,
    measure,
    ({ target, promised }) => target?.share ?? promised[measure],
  );
  const check = {
    measure,
    isTarget: records[0].backtest.target !== undefined,
    itemCount: records.length,
    asked,
    achieved: achieved(records, measure),
  };
  const shortfall = asked - check.achieved;
  if (shortfall <= TOLERANCE + RESIDUE) {
    const sales = sumOver(records, ({ demand }) => Number(demand > 0));
    return { ...check, verdict: sales < LEAST_SALES ? 'too-few-sales' : 'kept' };
  }
  // A share of n equal observations has the variance p(1 − p) / n. Unequal ones count as Kish's effective n.
  const squares = sumOver(records, (period) => weightOf(period, measure) ** 2);
  const count = totalWeight(records, measure) ** 2 / squares;
  if (shortfall <= CHANCE_ERRORS * Math.sqrt((asked * (1 - asked)) / count)) {
    return { ...check, verdict: 'within-chance' };
  }
  return { ...check, verdict: 'missed', remedies: remediesOf(records, measure, asked) };
}

function remediesOf(records: ItemRecord[], measure: ServiceMeasure, asked: number): Remedies {
  const missed = (period: PeriodRecord): number => missedIn(period, measure, 0);
  const total = sumOver(records, missed);
  const shareWhere = (test: (item: ItemBacktest, period: number) => boolean): number =>
    sumOver(records, (each, { backtest }) => (test(backtest, each.period) ? missed(each) : 0)) /
    total;
  const byItem = records.map((record): [string, number] => [
    record.backtest.item,
    sumOver([record], missed) / total,
  ]);
  return {
    ...extraStock(records, measure, asked),
    // Of a handful of items, a few always hold most of the shortage.
    items: records.length > 2 * MOST_NAMED ? holdingMost(byItem) : [],
    peaks: holdingMost(peakShares(records)).sort((a, b) => a - b),
    newItemShare: shareWhere(({ firstSupplied }, period) => period < firstSupplied),
    capacityShare: shareWhere(({ start, atCapacity }, period) => atCapacity[period - start]),
  };
}

/**
 * The least stock that reaches `asked` when held on top of the replayed stock in every period.
 * Exact for demand that waits. For lost sales it assumes that what is sold of it is replaced at once.
 */
function extraStock(
  records: ItemRecord[],
  measure: ServiceMeasure,
  asked: number,
): Pick<Remedies, 'extraStock' | 'extraHoldingCost'> {
  const unitsAt = ({ backtest, scale }: ItemRecord, factor: number): number =>
    backtest.wholeUnits ? Math.round(factor * scale) : factor * scale;
  const allowed = (1 - asked + RESIDUE) * totalWeight(records, measure);
  const isEnough = (factor: number): boolean =>
    sumOver(records, (period, record) => missedIn(period, measure, unitsAt(record, factor))) <=
    allowed;
  let [low, high] = [0, 1];
  while (!isEnough(high)) [low, high] = [high, 2 * high];
  for (let step = 0; step < 16; step++) {
    const middle = (low + high) / 2;
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  return {
    extraStock: sum(records.map((record) => unitsAt(record, high))),
    extraHoldingCost: sumOver(records, ({ netStock }, record) => {
      const held = Math.max(0, netStock + unitsAt(record, high)) - Math.max(0, netStock);
      return (held * record.backtest.yearlyHoldingCost) / record.periods.length;
    }),
  };
}

/** For each period of unusually high demand, its share of all the units that were not met. */
function peakShares(records: ItemRecord[]): [number, number][] {
  const totals = new Map<number, { demand: number; unmet: number }>();
  for (const { periods } of records) {
    for (const each of periods) {
      const total = totals.get(each.period) ?? { demand: 0, unmet: 0 };
      total.demand += each.demand;
      total.unmet += missedIn(each, 'fillRate', 0);
      totals.set(each.period, total);
    }
  }
  const selling = [...totals].filter(([, { demand }]) => demand > 0);
  const usual = totalWeight(records, 'fillRate') / selling.length;
  const allUnmet = sum(selling.map(([, { unmet }]) => unmet));
  return selling
    .filter(([, { demand }]) => demand >= PEAK * usual)
    .map(([period, { unmet }]) => [period, unmet / allUnmet]);
}

/** The fewest whose shares add up to more than half, or none if that takes more than a few. */
function holdingMost<Key>(shares: [Key, number][]): Key[] {
  const largest = shares.toSorted(([, a], [, b]) => b - a).slice(0, MOST_NAMED);
  let held = 0;
  const last = largest.findIndex(([, share]) => (held += share) > 0.5);
  return largest.slice(0, last + 1).map(([key]) => key);
}

/** A fill rate counts units, and a service level periods. */
function weightOf({ demand }: PeriodRecord, measure: ServiceMeasure): number {
  return measure === 'fillRate' ? demand : 1;
}

/** How much of a period's weight was not served, had there been `extra` more units in stock. */
function missedIn(period: PeriodRecord, measure: ServiceMeasure, extra: number): number {
  const short = -(period.netStock + extra);
  if (short <= RESIDUE) return 0;
  return measure === 'fillRate' ? Math.min(period.demand, short) : 1;
}

function achieved(records: ItemRecord[], measure: ServiceMeasure): number {
  const missed = sumOver(records, (period) => missedIn(period, measure, 0));
  return 1 - missed / (totalWeight(records, measure) || 1);
}

/** Items that had no demand at all count alike. */
function weightedMean(
  records: ItemRecord[],
  measure: ServiceMeasure,
  figureOf: (item: ItemBacktest) => number,
): number {
  const weights = records.map((record) => totalWeight([record], measure));
  const total = sum(weights);
  return sum(
    records.map(
      ({ backtest }, k) => figureOf(backtest) * (total ? weights[k] / total : 1 / records.length),
    ),
  );
}

function totalWeight(records: ItemRecord[], measure: ServiceMeasure): number {
  return sumOver(records, (period) => weightOf(period, measure));
}

function sumOver(
  records: ItemRecord[],
  figureOf: (period: PeriodRecord, record: ItemRecord) => number,
): number {
  let total = 0;
  for (const record of records) {
    for (const period of record.periods) total += figureOf(period, record);
  }
  return total;
}
