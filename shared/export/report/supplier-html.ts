import { formatFor, type Format } from '../../basics/format.ts';
import type { PlanContext } from '../../inputs/item-input.ts';
import type { ItemField } from '../../inputs/item-settings.ts';
import type { OrderInterval } from '../../planning/suppliers/order-interval.ts';
import {
  choiceLabel,
  costsNote,
  costTiles,
  intervalAdvice,
  recordSentence,
  roleTiles,
} from '../../planning/suppliers/page-wording.ts';
import type { SupplierCosts } from '../../planning/suppliers/supplier-costs.ts';
import type { SupplierItemRow } from '../../planning/suppliers/supplier-items.ts';
import type { RolePage } from '../../planning/suppliers/supplier-page.ts';
import type { Period } from '../../time/calendar.ts';
import { planCaveats } from '../plan-caveats.ts';
import { figureTable, section } from './figures.ts';
import { html, type Html } from './html.ts';
import { COLOURS, REPORT_STYLE } from './report-style.ts';
import { histogramFigure, SUPPLIER_STYLE, timelineFigure } from './supplier-figures.ts';

export const MOST_PRINTED_ITEMS = 15;

interface PrintedRole {
  role: RolePage;
  costs: SupplierCosts;
  /** Those with the largest spend. */
  items: SupplierItemRow[];
}

export interface SupplierDocument {
  name: string;
  context: PlanContext;
  roles: PrintedRole[];
  isSample?: boolean;
  placeholders?: ItemField[];
}

/** A supplier's page, to take to that supplier: it names no other supplier, and not the scenario. */
export function supplierHtml(document: SupplierDocument): string {
  const { name, context, roles } = document;
  const format = formatFor(context.locale, context.currency);
  const caveats = planCaveats({ ...document, results: [] });
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>${name}</title>
        ${REPORT_STYLE} ${SUPPLIER_STYLE}
      </head>
      <body>
        <h1>${name}</h1>
        <p class="muted">Supplier review, ${format.date(context.date)}</p>
        ${caveats.map((caveat) => html`<p class="caveat">${caveat}</p>`)}
        ${roles.map((printed) => [
          roles.length > 1 && html`<h2 class="role">As the ${printed.role.source} supplier</h2>`,
          roleSections(printed, context.calendar.period, format),
        ])}
      </body>
    </html>`.markup;
}

function roleSections({ role, costs, items }: PrintedRole, period: Period, format: Format): Html {
  const { terms, timeline, histogram, source } = role;
  const tiles = [...roleTiles(role, format), ...costTiles(costs, period, format)].map(
    ({ label, value, unit, note }) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value} <small>${unit}</small></dd>
        <dd><small>${note}</small></dd>
      </div>`,
  );
  const termRows = terms.map(
    ({ label, text }) =>
      html`<tr>
        <th scope="row" class="muted">${label}</th>
        <td>${text}</td>
      </tr>`,
  );
  return html`${[
    html`<dl class="tiles">${tiles}</dl>`,
    html`<p class="note muted">${costsNote(costs, format)}</p>`,
    section(
      'Terms',
      '',
      html`<table class="terms">
        ${termRows}
      </table>`,
    ),
    timeline && section('Next orders', '', timelineFigure(timeline, COLOURS[source], format)),
    histogram &&
      section(
        'Promised and actual lead time',
        recordSentence(role, format),
        histogramFigure(histogram, COLOURS[source], format),
      ),
    costs.orderInterval && intervalSection(costs.orderInterval, period, format),
    itemsSection(items, role, format),
  ]}`;
}

function intervalSection(interval: OrderInterval, period: Period, format: Format): Html {
  const money = format.moneyLike(interval.choices[0].yearlyCost);
  const hasOrderCost = interval.recommended !== undefined;
  const rows = interval.choices.map((choice) => [
    `${choiceLabel(choice, period, format)}${choice.orderEvery === interval.present ? ' (now)' : ''}`,
    format.number(choice.purchaseOrders, 0),
    ...(hasOrderCost ? [choice.ordersCost, choice.itemsCost].map(money) : []),
    money(choice.yearlyCost),
  ]);
  const headers = [
    'Interval',
    'Orders a year',
    ...(hasOrderCost ? ['Their cost', 'Items’ cost'] : []),
    'Cost a year',
  ];
  return section(
    'Order interval',
    intervalAdvice(interval, period, format),
    figureTable(headers, rows),
  );
}

function itemsSection(items: SupplierItemRow[], { itemCount }: RolePage, format: Format): Html {
  const write = (figure: number | undefined, as: (figure: number) => string): string =>
    figure === undefined ? '–' : as(figure);
  const money = format.moneyLike(items.at(0)?.yearlySpend ?? 0);
  const rows = items.map(({ item, description, unitPrice, yearlyUnits, yearlySpend }) => [
    description ? `${item} · ${description}` : item,
    write(unitPrice, format.price),
    write(yearlyUnits, format.quantity),
    write(yearlySpend, money),
  ]);
  return section(
    'Items',
    itemCount > items.length
      ? `The ${items.length} with the largest spend, of ${format.number(itemCount)}.`
      : '',
    html`<div class="items">
      ${figureTable(['Item', 'Price', 'Units a year', 'Spend a year'], rows)}
    </div>`,
  );
}
