import { NOT_REPLAYED, promiseParagraphs, replayedItems } from '../../backtest/promise-wording.ts';
import { formatFor } from '../../basics/format.ts';
import { portfolioTotals } from '../../planning/portfolio/totals.ts';
import { addPeriods } from '../../time/calendar.ts';
import { modelNotes } from '../cost-wording.ts';
import type { SupplierOrder } from '../order-lines.ts';
import { ownCaveats, planCaveats } from '../plan-caveats.ts';
import { plannedItems, type CurrentPlan, type PlanDocument } from '../plan-document.ts';
import { tableOf, type CellKind, type CellValue, type Table } from '../table.ts';
import { gapCell, inCurrency } from './headers.ts';

type Fact = [label: string, kind: CellKind, value: CellValue];

export function assumptionsSheet(document: PlanDocument, orders: SupplierOrder[]): Table {
  const { period, first, periodCount } = document.context.calendar;
  return factSheet('Assumptions', [
    ['Plan', 'sentence', document.name],
    ...orderFacts(document, orders, ownCaveats(document)),
    ['Planning period', 'text', `One ${period}`],
    [`First ${period} of history`, 'date', first],
    [`Last ${period} of history`, 'date', addPeriods(first, period, periodCount - 1)],
    ...('results' in document ? portfolioFacts(document) : []),
  ]);
}

/** For a supplier's eyes: not even the scenario's name, which may be "Without Ningbo". */
export function coverSheet(document: PlanDocument, order: SupplierOrder): Table {
  const { period } = document.context.calendar;
  const forecastNote = `The units we expect to order in the ${period} starting on each date. They are averages for capacity planning, and not a commitment.`;
  return factSheet('About', [
    ['Supplier', 'sentence', order.supplier],
    ...orderFacts(document, [order], planCaveats(document)),
    ['Forecast', 'sentence', 'results' in document ? forecastNote : undefined],
  ]);
}

function orderFacts(document: PlanDocument, orders: SupplierOrder[], caveats: string[]): Fact[] {
  // A supplier's order day may come after the plan's date.
  const dates = new Set(orders.flatMap(({ lines }) => lines.map(({ orderDate }) => orderDate)));
  return [
    ...caveats.map((caveat): Fact => ['Please note', 'sentence', caveat]),
    ['Order date', 'date', [...dates].sort().at(0) ?? document.context.date],
    ['Order lines', 'quantity', orders.reduce((sum, { lines }) => sum + lines.length, 0)],
    [
      inCurrency(document, 'Order value'),
      'money',
      orders.reduce((sum, { value }) => sum + value, 0),
    ],
  ];
}

function portfolioFacts(document: CurrentPlan): Fact[] {
  const totals = portfolioTotals(document.results);
  const gap = gapCell(totals.gap);
  const notes = modelNotes(plannedItems(document.results), document.hasClosures);
  const projected = document.projections?.size ?? 0;
  const projectionNote = `Covers the ${projected} items with the largest purchases. The forecast export covers all.`;
  const isPartial = projected > 0 && projected < totals.plannedCount;
  return [
    ['Items planned', 'quantity', totals.plannedCount],
    ['Items skipped', 'quantity', totals.skippedCount],
    [inCurrency(document, 'Cost a year'), 'money', totals.yearly.cost],
    [inCurrency(document, 'Saving a year'), 'money', totals.yearly.saving],
    [inCurrency(document, 'Average stock'), 'money', totals.stockValue],
    ['Above the best any policy can do by at most', gap.kind, gap.value],
    ['Service level (periods without a shortage)', 'percent', totals.serviceLevel],
    ['Fill rate (demand met from stock)', 'percent', totals.fillRate],
    ['Express share of units', 'percent', totals.expressShare],
    ...replayFacts(document),
    ['Cost', 'sentence', notes.cost],
    ['Saving', 'sentence', notes.saving],
    ['Model', 'sentence', notes.model],
    ['Orders', 'sentence', notes.orders],
    ['Projection', 'sentence', isPartial ? projectionNote : undefined],
    ['Notes', 'sentence', document.notes || undefined],
  ];
}

function replayFacts(document: CurrentPlan): Fact[] {
  const { backtest, context } = document;
  if (!backtest?.promise) return [['Replayed on past demand', 'sentence', NOT_REPLAYED]];
  const { promise } = backtest;
  const format = formatFor(context.locale, context.currency);
  return [
    ['Replayed on past demand', 'sentence', `For ${replayedItems(backtest, format)}.`],
    [inCurrency(document, 'Replayed cost a year'), 'money', promise.yearlyCost.replayed],
    [inCurrency(document, 'Cost a year quoted at the time'), 'money', promise.yearlyCost.promised],
    ['Replayed service level', 'percent', promise.serviceLevel.replayed],
    ['Replayed fill rate', 'percent', promise.fillRate.replayed],
    ...promiseParagraphs(promise, context.calendar, format).map((sentences): Fact => [
      'Replayed against promised',
      'sentence',
      sentences.join(' '),
    ]),
  ];
}

function factSheet(name: string, facts: Fact[]): Table {
  const known = facts.filter(([, , value]) => value !== undefined);
  return tableOf(name, known, [
    ['Subject', 'text', ([label]) => label],
    ['Value', 'sentence', ([, kind, value]) => ({ kind, value })],
  ]);
}
