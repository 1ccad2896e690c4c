import { InputError } from '../basics/input-error.ts';
import { plannedItems, type ItemOrderLine, type PlanDocument } from './plan-document.ts';

/** One purchase order: all that is ordered from one supplier. */
export interface SupplierOrder {
  supplier: string;
  lines: ItemOrderLine[];
  value: number;
}

/** What to order, by supplier and then by item. A line overridden with 0 is no order. */
export function supplierOrders(document: PlanDocument, onlySupplier?: string): SupplierOrder[] {
  const orders = new Map<string, SupplierOrder>();
  for (const line of allLines(document)) {
    const { supplier } = line;
    if (line.quantity <= 0 || (onlySupplier !== undefined && supplier !== onlySupplier)) continue;
    const order = orders.get(supplier) ?? { supplier, lines: [], value: 0 };
    orders.set(supplier, order);
    order.lines.push(onlySupplier === undefined ? line : asDelivered(line));
    order.value += line.value;
  }
  const { compare } = new Intl.Collator(document.context.locale, { numeric: true });
  for (const { lines } of orders.values()) lines.sort((a, b) => compare(a.item, b.item));
  return [...orders.values()].sort((a, b) => compare(a.supplier, b.supplier));
}

/** A supplier or an ERP is given the day of delivery, before any time for receiving. */
export function asDelivered(line: ItemOrderLine): ItemOrderLine {
  return line.deliveryDate ? { ...line, dueDate: line.deliveryDate } : line;
}

export function orderLines(document: PlanDocument, onlySupplier?: string): ItemOrderLine[] {
  return supplierOrders(document, onlySupplier).flatMap(({ lines }) => lines);
}

const MOST_NAMED_SUPPLIERS = 10;

/** A mistyped supplier would otherwise give an empty order that looks like "nothing to buy". */
export function checkSupplier(document: PlanDocument, supplier: string): void {
  const names = new Set(
    'lines' in document
      ? document.lines.map((line) => line.supplier)
      : plannedItems(document.results).flatMap(({ suppliers }) =>
          Object.values(suppliers).map(({ name }) => name),
        ),
  );
  if (names.has(supplier)) return;
  const known = [...names].slice(0, MOST_NAMED_SUPPLIERS).map((name) => `"${name}"`);
  if (names.size > known.length) known.push('…');
  const fix = known.length > 0 ? `Choose one of ${known.join(', ')}.` : 'No item is planned.';
  throw new InputError(`The plan has no supplier called "${supplier}". ${fix}`);
}

function allLines(document: PlanDocument): ItemOrderLine[] {
  if ('lines' in document) return document.lines;
  return plannedItems(document.results).flatMap(({ item, description, orders }) =>
    orders.map((line) => ({ ...line, item, description })),
  );
}
