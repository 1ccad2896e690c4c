import { InvalidArgumentError, type Command } from 'commander';
import type {
  BacktestOutcome,
  BacktestRule,
  ItemBacktest,
  PortfolioBacktest,
} from '../../shared/backtest/backtest-report.ts';
import { promiseParagraphs, singleSupplierNotes } from '../../shared/backtest/promise-wording.ts';
import { defaultStart, replayedDates } from '../../shared/backtest/replay.ts';
import { promiseReport } from '../../shared/backtest/service-checks.ts';
import { formatFor } from '../../shared/basics/format.ts';
import type { PlanContext } from '../../shared/inputs/item-input.ts';
import { isSkipped, type SkippedItem } from '../../shared/planning/item-plan.ts';
import { itemsToPool } from '../../shared/planning/portfolio/pooling.ts';
import { backtestItems, backtestSummary, replayFrom } from '../jobs/backtest.ts';
import type { JobPool } from '../jobs/pool.ts';
import { jsonLines } from './json-lines.ts';
import { readPlanFiles } from './plan-files.ts';
import { addPlanOptions, addReadingOptions, type PlanFileFlags } from './plan-flags.ts';
import { parseColumnList } from './reading-flags.ts';
import { skippedJson, warnOfSkipped, withPlacedReasons } from './skipped-items.ts';
import { printLines, progressLine, warn } from './terminal.ts';
import { textTable } from './text-table.ts';

interface BacktestFlags extends PlanFileFlags {
  start?: number;
}

type Outcomes = Partial<Record<BacktestRule, BacktestOutcome>>;

const RULE_LABELS: Record<BacktestRule, string> = {
  basesurge: 'Basesurge',
  textbook: 'Textbook rule',
  'regular-only': 'Regular only',
  'express-only': 'Express only',
};

export function addBacktestCommand(program: Command, pool: JobPool): void {
  const command = program
    .command('backtest')
    .description('replay the history, and compare the plan with simpler rules');
  addPlanOptions(command)
    .option('--date <columns>', 'the same as --date-column', parseColumnList)
    .option(
      '--start <n>',
      'first period to replay, counted from 0 (default: 60% of the way, or half)',
      parseStart,
    );
  addReadingOptions(command).action((flags: BacktestFlags) => backtest(pool, flags));
}

async function backtest(pool: JobPool, flags: BacktestFlags): Promise<void> {
  const { history, inputs, weekdaysOnly, warnings } = await readPlanFiles(pool, {
    dateColumn: flags.date,
    ...flags,
  });
  const { calendar } = history;
  const { start = defaultStart(calendar.periodCount) } = flags;
  const [date] = replayedDates(calendar, start);
  const context = { calendar, date, weekdaysOnly, locale: flags.locale, currency: flags.currency };
  const pooled = itemsToPool(inputs, (input) => input);
  const opening = await replayFrom(pool, context, pooled, start, {
    onProgress: progressLine('Pooling'),
  });
  const { replay, results: replayed } = await backtestItems(pool, context, opening, inputs, {
    onProgress: progressLine('Replaying'),
  });
  const results = withPlacedReasons(replayed, inputs, flags.items);
  const summary = backtestSummary(replay, results);

  warnings.forEach(warn);
  warnOfSkipped(results);
  await printLines(
    flags.json ? jsonLines(backtestJson(summary, results)) : backtestText(context, summary),
  );
}

function backtestJson(summary: PortfolioBacktest, results: (ItemBacktest | SkippedItem)[]): object {
  return {
    ...costsOf(summary.outcomes),
    start: summary.start,
    promisedFillRate: summary.promisedFillRate,
    promise: summary.promise,
    outcomes: summary.outcomes,
    items: results.flatMap((result) => {
      if (isSkipped(result)) return [];
      const { item, outcomes, regularOrders, expressOrders } = result;
      const promise = promiseReport([result]);
      return { item, ...costsOf(outcomes), promise, regularOrders, expressOrders };
    }),
    skipped: skippedJson(results),
  };
}

function costsOf({ basesurge, ...others }: Outcomes): object {
  const baselines = Object.entries(others).map(([rule, { cost }]) => [rule, cost]);
  return { cost: basesurge?.cost, baselines: Object.fromEntries(baselines) };
}

function backtestText(context: PlanContext, summary: PortfolioBacktest): string[] {
  const format = formatFor(context.locale, context.currency);
  const { promise } = summary;
  const textbook = summary.outcomes.textbook?.cost ?? 0;
  const rows = Object.entries(summary.outcomes).map(([rule, outcome]) => ({
    rule: rule as BacktestRule,
    ...outcome,
  }));
  return [
    `Backtest from ${format.date(context.date)} (period ${summary.start}): ${format.number(summary.itemCount)} replayed`,
    '',
    ...textTable(
      [
        { heading: 'Rule', text: ({ rule }) => RULE_LABELS[rule] },
        { heading: 'Cost', text: ({ cost }) => format.money(cost), alignRight: true },
        {
          heading: 'Of textbook',
          text: ({ cost }) => (textbook > 0 ? format.percent(cost / textbook) : ''),
          alignRight: true,
        },
        {
          heading: 'Fill rate',
          text: ({ fillRate }) => format.percent(fillRate),
          alignRight: true,
        },
        {
          heading: 'Service level',
          text: ({ serviceLevel }) => format.percent(serviceLevel),
          alignRight: true,
        },
        {
          heading: 'Average stock',
          text: ({ averageStock }) => format.quantity(averageStock),
          alignRight: true,
        },
        {
          heading: 'Express share',
          text: ({ expressShare }) => format.percent(expressShare),
          alignRight: true,
        },
      ],
      rows,
    ),
    ...singleSupplierNotes(summary.outcomes, format).flatMap((note) => ['', note]),
    '',
    `The plans promised a fill rate of ${format.percent(promise.fillRate.promised)} ` +
      `and a service level of ${format.percent(promise.serviceLevel.promised)}. ` +
      `The textbook rule was cheaper on ${format.number(summary.lossCount)} of the items.`,
    '',
    ...promiseParagraphs(promise, context.calendar, format).flatMap(([finding, ...advice]) => [
      finding,
      ...advice.map((sentence) => `  ${sentence}`),
    ]),
  ];
}

function parseStart(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a period's number, counted from 0.");
}
