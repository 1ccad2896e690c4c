import type { Format } from '../../basics/format.ts';
import { EXCEPTION_KINDS, EXCEPTION_LABELS, type ItemPlan } from '../../planning/item-plan.ts';
import { supplierOrders, type SupplierOrder } from '../order-lines.ts';
import type { PlanDocument } from '../plan-document.ts';
import { figureTable, section } from './figures.ts';
import { html, type Html } from './html.ts';

const MOST_SUPPLIERS = 8;

export function ordersSection(document: PlanDocument, format: Format): Html {
  const title = 'lines' in document ? 'Orders placed' : 'Orders to place now';
  const orders = supplierOrders(document).sort((a, b) => b.value - a.value);
  if (orders.length === 0) return section(title, 'None.', html``);

  const money = format.moneyLike(orders[0].value);
  function rowOf(label: string, group: SupplierOrder[]): string[] {
    const dates = group.flatMap(({ lines }) => lines.map((line) => line.dueDate)).sort();
    return [
      label,
      format.number(dates.length),
      format.date(dates[0]),
      format.date(dates[dates.length - 1]),
      money(group.reduce((sum, { value }) => sum + value, 0)),
    ];
  }
  const named = orders.length > MOST_SUPPLIERS ? orders.slice(0, MOST_SUPPLIERS - 1) : orders;
  const others = orders.slice(named.length);
  const rows = named.map((order) => rowOf(order.supplier, [order]));
  if (others.length > 0)
    rows.push(rowOf(`${format.number(others.length)} other suppliers`, others));
  const headers = ['Supplier', 'Order lines', 'First due', 'Last due', 'Value'];
  return section(title, '', figureTable(headers, rows, rowOf('Total', orders)));
}

export function exceptionsSection(plans: ItemPlan[], format: Format): Html | undefined {
  const rows = EXCEPTION_KINDS.flatMap((kind) => {
    const concerned = plans
      .map(({ exceptions }) => exceptions.filter((exception) => exception.kind === kind))
      .filter((exceptions) => exceptions.length > 0);
    if (concerned.length === 0) return [];
    const worth = concerned.flat().reduce((sum, { value }) => sum + value, 0);
    return [[EXCEPTION_LABELS[kind], format.number(concerned.length), format.money(worth)]];
  });
  if (rows.length === 0) return undefined;
  return section(
    'Needs attention',
    'Most urgent first. The workbook lists each item.',
    figureTable(['Exception', 'Items', 'Value at risk'], rows),
  );
}
