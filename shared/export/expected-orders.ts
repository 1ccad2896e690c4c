import type { ItemPlan, SupplierTerms } from '../planning/item-plan.ts';
import type { DatedPeriod } from '../planning/suppliers/dated-projection.ts';
import { SOURCES, type Source } from '../supply/suppliers.ts';
import { addPeriods, type IsoDate } from '../time/calendar.ts';
import { plannedItems, type CurrentPlan } from './plan-document.ts';
import { tableOf, type Table } from './table.ts';

/** What one supplier can expect to be asked for, of one item. */
interface Outlook {
  plan: ItemPlan;
  source: Source;
  terms: SupplierTerms;
  /** From the period being planned on. */
  periods: DatedPeriod[];
}

/** A row for each item, supplier and period with an order: today's, and then the expected ones. */
export function forecastTable(document: CurrentPlan, supplier?: string): Table {
  const { date, calendar } = document.context;
  const outlooks = outlooksOf(document, supplier);
  const dates: IsoDate[] = [];
  const dateAt = (ahead: number): IsoDate =>
    (dates[ahead] ??= addPeriods(date, calendar.period, ahead));
  const datesOf = (
    { periods, source, terms }: Outlook,
    ahead: number,
  ): Record<'orderDate' | 'dueDate', IsoDate> =>
    periods[ahead].dates?.[source] ?? {
      orderDate: dateAt(ahead),
      dueDate: dateAt(ahead + terms.leadTime),
    };

  function* rows(): Generator<{ outlook: Outlook; ahead: number; quantity: number }> {
    for (const outlook of outlooks) {
      for (const ahead of outlook.periods.keys()) {
        const quantity = expectedOrder(outlook, ahead);
        if (quantity) yield { outlook, ahead, quantity };
      }
    }
  }
  return tableOf('Forecast', rows, [
    ['item', 'text', ({ outlook }) => outlook.plan.item],
    ['description', 'text', ({ outlook }) => outlook.plan.description],
    ['source', 'text', ({ outlook }) => outlook.source],
    ['supplier', 'text', ({ outlook }) => outlook.terms.name],
    ['quantity', 'quantity', ({ quantity }) => quantity],
    ['order_date', 'date', ({ outlook, ahead }) => datesOf(outlook, ahead).orderDate],
    ['due_date', 'date', ({ outlook, ahead }) => datesOf(outlook, ahead).dueDate],
    ['status', 'text', ({ ahead }) => (ahead === 0 ? 'order' : 'forecast')],
  ]);
}

/** The orders after today's, with a row for each item and a column for each period. */
export function forecastSheet(document: CurrentPlan, supplier: string): Table {
  const { date, calendar } = document.context;
  const outlooks = outlooksOf(document, supplier);
  const horizon = outlooks.reduce((most, { periods }) => Math.max(most, periods.length), 1);
  const later = Array.from({ length: horizon - 1 }, (_, index) => index + 1);
  return {
    name: 'Forecast',
    columns: [
      { header: 'Item', kind: 'text' },
      { header: 'Description', kind: 'text' },
      ...later.map((ahead) => ({
        header: addPeriods(date, calendar.period, ahead),
        kind: 'estimate' as const,
      })),
    ],
    *rows() {
      for (const outlook of outlooks) {
        const quantities = later.map((ahead) => expectedOrder(outlook, ahead));
        if (quantities.some(Boolean)) {
          yield [outlook.plan.item, outlook.plan.description, ...quantities];
        }
      }
    },
  };
}

/** An average over simulated demand, so further decimals would be noise. Today's is exact. */
function expectedOrder({ periods, source }: Outlook, ahead: number): number | undefined {
  const quantity = periods.at(ahead)?.orders[source];
  if (quantity === undefined || ahead === 0) return quantity;
  return quantity >= 10 ? Math.round(quantity) : Math.round(quantity * 100) / 100;
}

function outlooksOf({ results, projections, context }: CurrentPlan, supplier?: string): Outlook[] {
  const { compare } = new Intl.Collator(context.locale, { numeric: true });
  return plannedItems(results)
    .flatMap((plan) =>
      SOURCES.flatMap((source) => {
        const terms = plan.suppliers[source];
        if (!terms || (supplier !== undefined && terms.name !== supplier)) return [];
        return { plan, source, terms, periods: projections?.get(plan.item) ?? [] };
      }),
    )
    .sort((a, b) => compare(a.terms.name, b.terms.name) || compare(a.plan.item, b.plan.item));
}
