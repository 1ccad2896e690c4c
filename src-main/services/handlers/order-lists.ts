import type { Handlers, ItemFilter, OrderSummary } from '../../../shared/api/contract.ts';
import { leftOutOrders } from '../../../shared/export/plan-document.ts';
import { EXCEPTION_KINDS, type ItemPlan } from '../../../shared/planning/item-plan.ts';
import { nextPurchaseOrders } from '../../../shared/planning/suppliers/next-purchase-orders.ts';
import type { ResultSummary } from '../../../shared/scenario/result-summary.ts';
import type { Context } from '../context.ts';
import { filterItems } from '../lists/filter.ts';
import { listKey, pageOf, sorted } from '../lists/paging.ts';
import type { CatalogueItem } from '../scenarios/catalogue.ts';
import type { OpenScenario } from '../scenarios/open-scenario.ts';

type Methods = 'orderSummary' | 'listOrders' | 'listLeftOut' | 'listExceptions';

/** One of an item's order lines or exceptions, and its place among the item's. */
interface Part<Brief> {
  entry: CatalogueItem;
  place: number;
  brief: Brief;
}

export function orderListHandlers({ platform, scenarios }: Context): Pick<Handlers, Methods> {
  const { locale } = platform;
  return {
    async orderSummary({ scenarioId }) {
      const scenario = await scenarios.get(scenarioId);
      return scenario.fromResults('order-summary', () => summariseOrders(scenario));
    },

    async listOrders(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { filter, sort = { by: 'supplier', descending: false } } = request;
      const lines = scenario.fromResults(listKey('orders', request), () =>
        sorted(
          partsOf(scenario, filter, ({ orders }) => orders).filter(
            ({ brief }) => !filter?.supplier || brief.supplier === filter.supplier,
          ),
          sort,
          ({ entry, brief }, column) => (column === 'item' ? entry.item : brief[column]),
          locale,
        ),
      );
      return pageOf(lines, request, ({ entry, place }) => {
        const { item, description } = entry;
        const plan = scenario.results.whole(item) as ItemPlan;
        const exceptions = [...new Set(plan.exceptions.map(({ kind }) => kind))];
        return {
          ...plan.orders[place],
          item,
          description,
          stale: scenario.isStale(entry),
          exceptions,
        };
      });
    },

    async listLeftOut(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { filter, sort = { by: 'ruleQuantity', descending: true } } = request;
      const orders = scenario.fromResults(listKey('left-out', request), () =>
        sorted(
          partsOf(scenario, filter, ({ leftOut }) => leftOut),
          sort,
          ({ entry, brief }, column) => (column === 'item' ? entry.item : brief[column]),
          locale,
        ),
      );
      return pageOf(orders, request, ({ entry: { item, description }, place }) => {
        const plan = scenario.results.whole(item) as ItemPlan;
        return { ...leftOutOrders([plan])[place], description };
      });
    },

    async listExceptions(request) {
      const scenario = await scenarios.get(request.scenarioId);
      const { filter, kind, sort = { by: 'kind', descending: false } } = request;
      const exceptions = scenario.fromResults(listKey('exceptions', request), () =>
        sorted(
          partsOf(scenario, filter, (summary) => summary.exceptions)
            .filter(({ brief }) => !kind || brief.kind === kind)
            .sort((a, b) => b.brief.value - a.brief.value),
          sort,
          ({ entry, brief }, column) => {
            if (column === 'item') return entry.item;
            return column === 'kind' ? EXCEPTION_KINDS.indexOf(brief.kind) : brief.value;
          },
          locale,
        ),
      );
      return pageOf(exceptions, request, ({ entry: { item, description }, place }) => {
        const plan = scenario.results.whole(item) as ItemPlan;
        return { ...plan.exceptions[place], item, description };
      });
    },
  };
}

function partsOf<Brief>(
  scenario: OpenScenario,
  filter: ItemFilter | undefined,
  briefsOf: (summary: ResultSummary) => Brief[],
): Part<Brief>[] {
  return filterItems(scenario, filter).flatMap((entry) => {
    const summary = scenario.results.of(entry.item);
    return summary ? briefsOf(summary).map((brief, place) => ({ entry, place, brief })) : [];
  });
}

/** Each supplier once, the largest order first, in the role that most of its lines have. */
function summariseOrders(scenario: OpenScenario): OrderSummary {
  const bySupplier = new Map<string, ResultSummary['orders']>();
  const exceptionCounts: OrderSummary['exceptionCounts'] = {};
  const nextOrders: ResultSummary['nextOrders'] = [];
  let skippedCount = 0;
  let overrideCount = 0;
  let leftOutCount = 0;
  for (const { item, input } of scenario.items.values()) {
    const {
      orders = [],
      nextOrders: later = [],
      leftOut = [],
      exceptions = [],
      skippedReason,
    } = scenario.results.of(item) ?? {};
    nextOrders.push(...later);
    leftOutCount += leftOut.length;
    if (skippedReason !== undefined) skippedCount++;
    for (const { kind } of exceptions) exceptionCounts[kind] = (exceptionCounts[kind] ?? 0) + 1;
    for (const line of orders) {
      if (input.overrides?.[line.source] !== undefined) overrideCount++;
      const lines = bySupplier.get(line.supplier);
      if (lines) lines.push(line);
      else bySupplier.set(line.supplier, [line]);
    }
  }
  const suppliers = [...bySupplier].map(([name, lines]) => {
    const expressCount = lines.filter(({ source }) => source === 'express').length;
    return {
      name,
      source: expressCount > lines.length / 2 ? ('express' as const) : ('regular' as const),
      lineCount: lines.filter(({ quantity }) => quantity > 0).length,
      quantity: lines.reduce((sum, { quantity }) => sum + quantity, 0),
      value: lines.reduce((sum, { value }) => sum + value, 0),
      orderDate: lines.map(({ orderDate }) => orderDate).reduce((a, b) => (b < a ? b : a)),
    };
  });
  suppliers.sort((a, b) => b.value - a.value);
  const counts = { exceptionCounts, skippedCount, overrideCount, leftOutCount };
  return { suppliers, nextOrders: nextPurchaseOrders(nextOrders), ...counts };
}
