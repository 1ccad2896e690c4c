import { DISTRIBUTION_LABELS } from '../../demand/distributions/families.ts';
import { EXCEPTION_LABELS, isSkipped, type ItemPlan } from '../../planning/item-plan.ts';
import type { ProjectedPeriod } from '../../planning/item-reports.ts';
import { portfolioShare } from '../../planning/portfolio/totals.ts';
import { conditionsOf } from '../../planning/suppliers/conditions.ts';
import { POLICY_LABELS } from '../../policy/policies/policies.ts';
import { meanDelay } from '../../supply/delays.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { OVER_CAPACITY_NOTE } from '../cost-wording.ts';
import { exceptionsByUrgency, plannedItems, type CurrentPlan } from '../plan-document.ts';
import { tableOf, type Column, type Table } from '../table.ts';
import { gapCell, inCurrency, NAME_COLUMNS, SOURCE_LABELS } from './headers.ts';

/** The levels to key into an ERP, and what each policy is expected to deliver. */
export function policySheet(document: CurrentPlan): Table {
  const plans = plannedItems(document.results);
  const orderCostColumns: Column<ItemPlan>[] = [
    ['Reorder point for the top-up', 'quantity', (plan) => plan.parameters.expressReorderPoint],
    [
      'Reorder point for the order-up-to level',
      'quantity',
      (plan) => plan.parameters.regularReorderPoint,
    ],
    [
      inCurrency(document, 'Ordering cost a year'),
      'money',
      (plan) => portfolioShare(plan).orderingCost,
    ],
  ];
  return tableOf<ItemPlan>('Policy levels', plans, [
    ...NAME_COLUMNS,
    ['Policy', 'text', (plan) => POLICY_LABELS[plan.policy]],
    ['Standing order', 'quantity', (plan) => plan.parameters.standingOrder],
    ['Top-up level', 'quantity', (plan) => plan.parameters.expressLevel],
    ['Order-up-to level', 'quantity', (plan) => plan.parameters.regularLevel],
    ['Order limit', 'quantity', (plan) => plan.parameters.cap],
    [inCurrency(document, 'Cost a year'), 'money', (plan) => plan.yearly.cost],
    [inCurrency(document, 'Saving a year'), 'money', (plan) => plan.yearly.saving],
    ['Above the best by at most', 'percent', (plan) => gapCell(plan.gap)],
    ['Service level', 'percent', (plan) => plan.performance.serviceLevel],
    ['Fill rate', 'percent', (plan) => plan.performance.fillRate],
    ['Express share', 'percent', (plan) => plan.performance.expressShare],
    ['Average stock', 'estimate', (plan) => plan.performance.averageStock],
    ['Rule', 'sentence', (plan) => plan.rule],
    ['Note', 'sentence', (plan) => (plan.isOverCapacity ? OVER_CAPACITY_NOTE : undefined)],
    ...(conditionsOf(plans).orderCost ? orderCostColumns : []),
  ]);
}

export function projectionSheet({ results, projections }: CurrentPlan): Table {
  function* rows(): Generator<{ item: string; period: ProjectedPeriod }> {
    for (const { item } of results) {
      for (const period of projections?.get(item) ?? []) yield { item, period };
    }
  }
  return tableOf('Projection', rows, [
    ['Item', 'text', ({ item }) => item],
    ['Period starting', 'date', ({ period }) => period.date],
    ['Expected demand', 'estimate', ({ period }) => period.demand],
    ['Due from regular', 'quantity', ({ period }) => period.arriving.regular],
    ['Due from express', 'quantity', ({ period }) => period.arriving.express],
    ['Expected regular order', 'estimate', ({ period }) => period.orders.regular],
    ['Expected express order', 'estimate', ({ period }) => period.orders.express],
    ['Closing stock, low (5%)', 'estimate', ({ period }) => period.stock[0]],
    ['Closing stock, median', 'estimate', ({ period }) => period.stock[2]],
    ['Closing stock, high (95%)', 'estimate', ({ period }) => period.stock[4]],
    ['Shortage risk', 'percent', ({ period }) => period.shortageRisk],
  ]);
}

export function exceptionsSheet(document: CurrentPlan): Table {
  return tableOf('Exceptions', exceptionsByUrgency(plannedItems(document.results)), [
    ...NAME_COLUMNS,
    ['Exception', 'text', ({ kind }) => EXCEPTION_LABELS[kind]],
    [inCurrency(document, 'Goods concerned'), 'money', ({ value }) => value],
    ['Details', 'sentence', ({ text }) => text],
  ]);
}

export function skippedSheet({ results }: CurrentPlan): Table {
  return tableOf('Skipped items', results.filter(isSkipped), [
    ['Item', 'text', ({ item }) => item],
    ['Why it has no plan', 'sentence', ({ reason }) => reason],
  ]);
}

/** What each item's plan rests on. */
export function inputsSheet(document: CurrentPlan): Table {
  const { period } = document.context.calendar;
  const money = (header: string): string => inCurrency(document, header);

  function supplierColumns(source: Source): Column<ItemPlan>[] {
    const label = SOURCE_LABELS[source];
    return [
      [`${label} supplier`, 'text', (plan) => plan.suppliers[source]?.name],
      [`${label} lead time (${period}s)`, 'quantity', (plan) => plan.suppliers[source]?.leadTime],
      [money(`${label} price`), 'price', (plan) => plan.suppliers[source]?.unitPrice],
      [money(`${label} landed cost`), 'price', (plan) => plan.suppliers[source]?.landedCost],
      [`${label} minimum`, 'quantity', (plan) => plan.suppliers[source]?.minOrder],
      [`${label} multiple`, 'quantity', (plan) => plan.suppliers[source]?.multiple],
      [`${label} capacity`, 'quantity', (plan) => plan.suppliers[source]?.capacity],
    ];
  }
  const plans = plannedItems(document.results);
  const { calendar, lateness, orderCost } = conditionsOf(plans);

  /** Only those that some item uses. */
  function conditionColumns(source: Source): Column<ItemPlan>[] {
    const label = SOURCE_LABELS[source];
    const delayOf = ({ suppliers }: ItemPlan): number | undefined =>
      suppliers[source]?.delayPmf && meanDelay(suppliers[source].delayPmf);
    const columns: (Column<ItemPlan> | false)[] = [
      calendar && [
        `${label} order interval (${period}s)`,
        'quantity',
        (plan) => plan.suppliers[source]?.orderEvery,
      ],
      lateness && [`${label} mean delay (${period}s)`, 'estimate', delayOf],
      orderCost && [
        money(`${label} order cost`),
        'money',
        (plan) => plan.suppliers[source]?.orderCost,
      ],
    ];
    return columns.filter((column) => column !== false);
  }
  return tableOf<ItemPlan>('Item inputs', plans, [
    ...NAME_COLUMNS,
    ['On hand', 'quantity', (plan) => plan.onHand],
    ['On order', 'quantity', (plan) => plan.onOrder],
    [`Demand a ${period}`, 'estimate', (plan) => plan.demand.mean],
    ['Standard deviation', 'estimate', (plan) => plan.demand.sd],
    ['Demand model', 'text', (plan) => DISTRIBUTION_LABELS[plan.demand.distribution]],
    ['Forecast method', 'text', (plan) => plan.demand.method],
    [money(`Holding a unit a ${period}`), 'price', (plan) => plan.holdingCost],
    [money(`Backorder a unit a ${period}`), 'price', (plan) => plan.shortage.backorderCost],
    ...SOURCES.flatMap(supplierColumns),
    [money('Lost sale a unit'), 'price', (plan) => plan.shortage.lostSaleCost],
    ...SOURCES.flatMap(conditionColumns),
  ]);
}
