import { formatFor, type Format } from '../../shared/basics/format.ts';
import {
  otherCostParts,
  overCapacityWarning,
  savingClause,
  steadyNote,
} from '../../shared/export/cost-wording.ts';
import {
  leftOutOrders,
  exceptionsByUrgency,
  plannedItems,
} from '../../shared/export/plan-document.ts';
import type { PlanContext } from '../../shared/inputs/item-input.ts';
import {
  EXCEPTION_LABELS,
  type ItemPlan,
  type ItemResult,
} from '../../shared/planning/item-plan.ts';
import { portfolioTotals } from '../../shared/planning/portfolio/totals.ts';
import {
  nextOrderSentence,
  nextPurchaseOrders,
} from '../../shared/planning/suppliers/next-purchase-orders.ts';
import { certificateOf, gapText } from '../../shared/planning/wording/certificate.ts';
import { policyTitle } from '../../shared/policy/policies/policies.ts';
import type { PlannedSupplier } from './plan-suppliers.ts';
import { supplierLines } from './supplier-text.ts';
import { textTable } from './text-table.ts';

/** The plan for a person to read. */
export function planText(
  context: PlanContext,
  results: ItemResult[],
  { suppliers = [], hasClosures }: { suppliers?: PlannedSupplier[]; hasClosures?: boolean } = {},
): string[] {
  const format = formatFor(context.locale, context.currency);
  const plans = plannedItems(results);
  const { period } = context.calendar;
  const { yearly, gap, plannedCount, skippedCount } = portfolioTotals(results);
  const orders = orderTable(plans, context.date, format);
  const overCapacityCount = plans.filter(({ isOverCapacity }) => isOverCapacity).length;
  return [
    `Plan for ${period === 'day' ? '' : `the ${period} of `}${format.date(context.date)}: ` +
      `${format.number(plannedCount)} planned, ${format.number(skippedCount)} skipped`,
    ...section('Policies', policyTable(plans, period, format)),
    ...section('Exceptions', exceptionTable(plans)),
    ...section('Order now', orders.length > 0 ? orders : ['Nothing.']),
    ...section('Left out', leftOutTable(plans)),
    ...section('Next orders', nextOrderTable(plans, format)),
    ...section('Suppliers', supplierLines(suppliers, period, format)),
    '',
    `Premium, ${otherCostParts(plans)} cost ${format.money(yearly.cost)} a year, ` +
      `${savingClause(yearly, format)} with each item's best single supplier.`,
    certificateOf(gap, yearly.cost, format),
    steadyNote(hasClosures),
    'To see the cost and service on past demand, run basesurge backtest with the same files.',
    ...(overCapacityCount > 0 ? [overCapacityWarning(overCapacityCount, format)] : []),
  ];
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines] : [];
}

function policyTable(plans: ItemPlan[], period: string, format: Format): string[] {
  const money = format.moneyLike(
    plans.reduce((most, { yearly }) => Math.max(most, yearly.cost), 0),
  );
  const level = (name: keyof ItemPlan['parameters']) => (plan: ItemPlan) => {
    const units = plan.parameters[name];
    return units === undefined ? '' : format.quantity(units);
  };
  return textTable(
    [
      { heading: 'Item', text: ({ item }) => item },
      {
        heading: `Demand a ${period}`,
        text: ({ demand }) => format.quantity(demand.mean),
        alignRight: true,
      },
      { heading: 'Policy', text: ({ policy }) => policyTitle(policy) },
      { heading: 'Standing order', text: level('standingOrder'), alignRight: true },
      { heading: 'Top-up', text: level('expressLevel'), alignRight: true },
      { heading: 'Order-up-to', text: level('regularLevel'), alignRight: true },
      { heading: 'Top-up at', text: level('expressReorderPoint'), alignRight: true },
      { heading: 'Reorder at', text: level('regularReorderPoint'), alignRight: true },
      { heading: 'Limit', text: level('cap'), alignRight: true },
      { heading: 'Cost a year', text: ({ yearly }) => money(yearly.cost), alignRight: true },
      { heading: 'Within', text: ({ gap }) => gapText(gap, format), alignRight: true },
    ],
    plans,
  );
}

function exceptionTable(plans: ItemPlan[]): string[] {
  return textTable(
    [
      { heading: 'Item', text: ({ item }) => item },
      { heading: 'Exception', text: ({ kind }) => EXCEPTION_LABELS[kind] },
      { heading: 'Detail', text: ({ text }) => text },
    ],
    exceptionsByUrgency(plans),
  );
}

function leftOutTable(plans: ItemPlan[]): string[] {
  return textTable(
    [
      { heading: 'Item', text: ({ item }) => item },
      { heading: 'Reason', text: ({ reason }) => reason },
    ],
    leftOutOrders(plans),
  );
}

function nextOrderTable(plans: ItemPlan[], format: Format): string[] {
  return textTable(
    [
      { heading: 'Supplier', text: ({ supplier }) => supplier },
      { heading: 'Detail', text: (order) => nextOrderSentence(order, format) },
    ],
    nextPurchaseOrders(plans.flatMap(({ nextOrders }) => nextOrders)),
  );
}

function orderTable(plans: ItemPlan[], date: string, format: Format): string[] {
  const bySupplier = new Intl.Collator('en');
  const rows = plans
    .flatMap(({ item, orders }) => orders.map((line) => ({ item, ...line })))
    .sort((a, b) => bySupplier.compare(a.supplier, b.supplier));
  const money = format.moneyLike(rows.reduce((most, { value }) => Math.max(most, value), 0));
  return textTable(
    [
      { heading: 'Supplier', text: ({ supplier }) => supplier },
      { heading: 'Item', text: ({ item }) => item },
      { heading: 'Quantity', text: ({ quantity }) => format.number(quantity, 3), alignRight: true },
      { heading: 'Value', text: ({ value }) => money(value), alignRight: true },
      {
        heading: 'Order on',
        text: ({ orderDate }) => (orderDate === date ? '' : format.date(orderDate)),
      },
      { heading: 'Due', text: ({ dueDate }) => format.date(dueDate) },
      { heading: 'Reason', text: ({ reason }) => reason },
    ],
    rows,
  );
}
