import type { BacktestRule, SavedBacktest } from '../../backtest/backtest-report.ts';
import {
  promiseParagraphs,
  replayedItems,
  singleSupplierNotes,
} from '../../backtest/promise-wording.ts';
import type { Format } from '../../basics/format.ts';
import type { HistoryCalendar } from '../../demand/history.ts';
import type { ItemPlan } from '../../planning/item-plan.ts';
import type { PortfolioTotals } from '../../planning/portfolio/totals.ts';
import { purchasesOf } from '../../planning/suppliers/purchases.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import { hasBound, modelNotes, shortageLabel } from '../cost-wording.ts';
import { barChart, figureTable, legend, section } from './figures.ts';
import { html, type Html } from './html.ts';
import { COLOURS } from './report-style.ts';

const MOST_BARS = 8;

export function costSection(
  plans: ItemPlan[],
  { yearly, gap }: PortfolioTotals,
  format: Format,
): Html {
  const split: [string, number, string][] = [
    ['Express premium', yearly.premiumCost, COLOURS.express],
    ['Holding', yearly.holdingCost, COLOURS.holding],
    [shortageLabel(plans), yearly.backorderCost, COLOURS.shortage],
  ];
  if (yearly.orderingCost > 0) split.push(['Ordering', yearly.orderingCost, COLOURS.ordering]);
  const bound = {
    label: 'No policy can cost less than',
    parts: [{ value: yearly.lowerBound, colour: COLOURS.good }],
  };
  const chart = barChart(
    [
      {
        label: 'Best single supplier for each item',
        parts: [{ value: yearly.cost + yearly.saving, colour: COLOURS.plain }],
      },
      { label: 'This plan', parts: split.map(([, value, colour]) => ({ value, colour })) },
      ...(hasBound({ yearly, gap }) ? [bound] : []),
    ],
    format,
  );
  const key = legend(
    split.map(([name, value, colour]) => [`${name} ${format.money(value)}`, colour]),
  );
  return section('Cost a year', modelNotes(plans).cost, html`${chart}${key}`);
}

export function purchasesSection(plans: ItemPlan[], period: Period, format: Format): Html {
  const bySupplier = new Map<string, Record<Source, number>>();
  for (const { source, supplier, spend } of plans.flatMap(purchasesOf)) {
    const purchases = bySupplier.get(supplier) ?? { regular: 0, express: 0 };
    bySupplier.set(supplier, purchases);
    purchases[source] += spend * PERIODS_PER_YEAR[period];
  }
  const bars = [...bySupplier]
    .sort(([, a], [, b]) => b.regular + b.express - a.regular - a.express)
    .slice(0, MOST_BARS)
    .map(([label, purchases]) => ({
      label,
      parts: SOURCES.map((source) => ({ value: purchases[source], colour: COLOURS[source] })),
    }));
  const key = legend([
    ['As the regular supplier', COLOURS.regular],
    ['As the express supplier', COLOURS.express],
  ]);
  const scope =
    bySupplier.size > bars.length
      ? `The ${bars.length} largest of ${bySupplier.size} suppliers. `
      : '';
  return section(
    'Purchases a year, by supplier',
    `${scope}At their own prices, under the steady rule at today’s level of demand. Today’s orders can be split otherwise.`,
    html`${barChart(bars, format)}${key}`,
  );
}

export function savingsSection(plans: ItemPlan[], format: Format): Html | undefined {
  const savers = plans.filter(({ yearly }) => yearly.saving > 0);
  if (savers.length === 0) return undefined;
  const bars = savers
    .sort((a, b) => b.yearly.saving - a.yearly.saving)
    .slice(0, MOST_BARS)
    .map(({ item, description, yearly }) => ({
      label: description ? `${item} · ${description}` : item,
      parts: [{ value: yearly.saving, colour: COLOURS.good }],
    }));
  return section(
    'Where two suppliers save the most, a year',
    `Items that save: ${format.number(savers.length)} of ${format.number(plans.length)}. ${modelNotes(plans).saving}`,
    barChart(bars, format),
  );
}

const BACKTEST_RULES: [BacktestRule, string][] = [
  ['basesurge', 'This method'],
  ['textbook', 'Textbook safety stock'],
  ['regular-only', 'Regular only'],
  ['express-only', 'Express only'],
];

export function backtestSection(
  backtest: SavedBacktest,
  calendar: HistoryCalendar,
  format: Format,
): Html {
  const { outcomes, lossCount, promise } = backtest;
  const rows = BACKTEST_RULES.flatMap(([rule, label]) => {
    const outcome = outcomes[rule];
    if (!outcome) return [];
    const shares = [outcome.fillRate, outcome.serviceLevel, outcome.expressShare].map((share) =>
      share === undefined ? '–' : format.percent(share),
    );
    return [[label, format.money(outcome.cost), ...shares]];
  });
  const headings = ['Rule', 'Cost over the replay', 'Fill rate', 'Service level', 'Express share'];
  const findings = promise ? promiseParagraphs(promise, calendar, format) : [];
  const paragraphs = [
    ...singleSupplierNotes(outcomes, format),
    ...findings.map((sentences) => sentences.join(' ')),
  ];
  return section(
    'Replayed on past demand',
    `For ${replayedItems(backtest, format)}. Each rule saw only what was known at the time. The textbook rule was cheaper on ${format.number(lossCount)} of them.`,
    html`${figureTable(headings, rows)}${paragraphs.map((text) => html`<p>${text}</p>`)}`,
  );
}
