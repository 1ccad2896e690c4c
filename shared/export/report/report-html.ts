import type { SavedBacktest } from '../../backtest/backtest-report.ts';
import {
  checkSentence,
  costSentence,
  NOT_REPLAYED,
  replayedCostText,
  replayedItems,
} from '../../backtest/promise-wording.ts';
import { formatFor, type Format } from '../../basics/format.ts';
import { countOf } from '../../basics/wording.ts';
import type { ItemPlan } from '../../planning/item-plan.ts';
import { portfolioTotals, type PortfolioTotals } from '../../planning/portfolio/totals.ts';
import { certificateOf } from '../../planning/wording/certificate.ts';
import { periodName } from '../../planning/wording/phrases.ts';
import { modelNotes, otherCostParts, savingClause, savingText } from '../cost-wording.ts';
import { ownCaveats } from '../plan-caveats.ts';
import { plannedItems, type CurrentPlan, type PlanDocument } from '../plan-document.ts';
import { backtestSection, costSection, purchasesSection, savingsSection } from './cost-sections.ts';
import { section } from './figures.ts';
import { html, type Html } from './html.ts';
import { exceptionsSection, ordersSection } from './order-sections.ts';
import { REPORT_STYLE } from './report-style.ts';

/** A page or two for a manager, ready to print: no script, and nothing to load. */
export function reportHtml({ document }: { document: PlanDocument }): string {
  const { date, locale, currency, calendar } = document.context;
  const format = formatFor(locale, currency);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>${document.name}</title>
        ${REPORT_STYLE}
      </head>
      <body>
        <h1>${document.name}</h1>
        <p class="muted">Order plan for ${periodName(calendar.period, format.date(date))}</p>
        ${ownCaveats(document).map((caveat) => html`<p class="caveat">${caveat}</p>`)}
        ${'results' in document ? planSections(document, format) : ordersSection(document, format)}
      </body>
    </html>`.markup;
}

function planSections(document: CurrentPlan, format: Format): Html {
  const plans = plannedItems(document.results);
  const totals = portfolioTotals(document.results);
  const { backtest, notes, context } = document;
  const skipped =
    totals.skippedCount > 0 &&
    html`<p class="caveat">
      ${countOf(totals.skippedCount, 'item', format)} could not be planned, and nothing is ordered
      for ${totals.skippedCount === 1 ? 'it' : 'them'}. The workbook says why.
    </p>`;
  if (plans.length === 0) return html`${skipped}`;
  const { model, orders } = modelNotes(plans, document.hasClosures);
  return html`${[
    skipped,
    headline(plans, totals, backtest, format),
    costSection(plans, totals, format),
    purchasesSection(plans, context.calendar.period, format),
    ordersSection(document, format),
    exceptionsSection(plans, format),
    savingsSection(plans, format),
    backtest && backtestSection(backtest, context.calendar, format),
    notes && section('Notes', '', html`<p class="notes">${notes}</p>`),
    section(
      'What the figures assume',
      '',
      html`<p>${model}</p>
        <p>${orders}</p>`,
    ),
  ]}`;
}

function headline(
  plans: ItemPlan[],
  totals: PortfolioTotals,
  backtest: SavedBacktest | undefined,
  format: Format,
): Html {
  const promise = backtest?.promise;
  const { cost } = totals.yearly;
  const difference = savingClause(totals.yearly, format);
  const tiles = [
    [
      'Cost a year',
      format.money(cost),
      backtest && replayedCostText(backtest, totals.plannedCount, format),
    ],
    ['Saving a year', savingText(totals.yearly, format.money)],
    ['Average stock', format.money(totals.stockValue)],
    [
      'Service level',
      format.percent(totals.serviceLevel),
      promise && `${format.percent(promise.serviceLevel.replayed)} replayed`,
    ],
    [
      'Fill rate',
      format.percent(totals.fillRate),
      promise && `${format.percent(promise.fillRate.replayed)} replayed`,
    ],
    ['Express share', format.percent(totals.expressShare)],
  ];
  const caveats = promise
    ? [
        html`<p>${costSentence(promise, format, replayedItems(backtest, format))}</p>`,
        ...promise.checks
          .filter(({ verdict }) => verdict === 'missed')
          .map((check) => html`<p class="caveat">${checkSentence(check, format)}</p>`),
      ]
    : html`<p class="muted">${NOT_REPLAYED}</p>`;
  return html`<p class="lead">
      Across ${countOf(totals.plannedCount, 'item', format)}, express premiums,
      ${otherCostParts(plans)} come to ${format.money(cost)} a year: ${difference} buying each item
      from its best single supplier. ${certificateOf(totals.gap, cost, format)}
    </p>
    <dl class="tiles">
      ${tiles.map(
        ([label, figure, replayed]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${figure}</dd>
            ${replayed && html`<dd class="replayed">${replayed}</dd>`}
          </div>`,
      )}
    </dl>
    ${caveats}`;
}
