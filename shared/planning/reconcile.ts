import type { TrackedOrder } from '../scenario/scenario-inputs.ts';
import { dayNumber, type IsoDate } from './calendar.ts';
import type { OpenOrder } from './open-order.ts';
import { awaitsFile, isSameQuantity, matchOrders, type MatchRules } from './match-orders.ts';
import { totalQuantity } from './pipeline.ts';

interface ReconcileRules extends MatchRules {
  /** Unset while there is no history. */
  planDate?: IsoDate;
  nextId(): number;
}

/** What became of the orders that a scenario had before a file was imported. */
export type Fate =
  /** Placed here and now in the file, which stands for it from now on. */
  | 'found'
  /** The same, with another quantity. */
  | 'found-changed'
  /** Placed here, due by the plan date and not in the file. */
  | 'received'
  /** Placed here, not due yet and not in the file: kept, for the planner to check. */
  | 'missing'
  /** From an earlier file or typed in, and not in this one. */
  | 'closed';

/** One item's open orders after a fresh file: every order once, whether or not the file has it. */
export function reconcileOrders(
  existing: TrackedOrder[],
  fresh: OpenOrder[],
  rules: ReconcileRules,
): { orders: TrackedOrder[]; fates: Fate[] } {
  const { linesOf, unmatched } = matchOrders(existing, fresh, rules);
  const orders: TrackedOrder[] = [];
  const fates: Fate[] = [];

  const ownersOf = new Map<OpenOrder, TrackedOrder[]>();
  for (const [order, lines] of linesOf) {
    for (const line of lines) ownersOf.set(line, [...(ownersOf.get(line) ?? []), order]);
  }
  const usedIds = new Set<number>();
  for (const line of fresh) {
    const owners = ownersOf.get(line) ?? [];
    const id = owners.find((owner) => !usedIds.has(owner.id))?.id ?? rules.nextId();
    usedIds.add(id);
    orders.push({ ...line, ...inheritance(line, owners, rules), id });
  }

  for (const [order, lines] of linesOf) {
    if (!awaitsFile(order)) continue;
    const owners = new Set(lines.flatMap((line) => ownersOf.get(line) ?? []));
    fates.push(
      isSameQuantity(totalQuantity(lines), totalQuantity([...owners])) ? 'found' : 'found-changed',
    );
  }

  for (const order of unmatched) {
    const fate = rules.mode === 'replace' ? fateOfAbsent(order, rules.planDate) : undefined;
    if (fate) fates.push(fate);
    if (!fate) orders.push(order);
    else if (fate === 'missing') orders.push({ ...order, placed: 'not-in-file' });
  }
  return { orders, fates };
}

/** Whether an order that a file did not have must have arrived by the plan date. */
export function hasArrived({ dueDate, orderDate }: OpenOrder, planDate: IsoDate): boolean {
  return dueDate <= planDate && (orderDate === undefined || orderDate < planDate);
}

function fateOfAbsent(order: TrackedOrder, planDate = ''): Fate {
  if (!order.placed) return 'closed';
  if (awaitsFile(order)) return hasArrived(order, planDate) ? 'received' : 'missing';
  // An order of this very period is absent only from a file older than the one that had it.
  return (order.orderDate ?? '') >= planDate ? 'missing' : 'closed';
}

/**
 * A line that stands for an order placed here keeps that order's date and supplier: they say which
 * period's standing order it used up, whatever day the ERP gives it and however it spells the name.
 */
function inheritance(
  line: OpenOrder,
  owners: TrackedOrder[],
  { sourceOf }: MatchRules,
): Partial<TrackedOrder> {
  const [latest] = owners
    .filter(({ placed }) => placed)
    .sort((a, b) => dayNumber(b.orderDate ?? b.dueDate) - dayNumber(a.orderDate ?? a.dueDate));
  if (!latest) return {};
  return {
    placed: 'in-file',
    orderDate: latest.orderDate,
    source: sourceOf(line) ? line.source : latest.source,
  };
}
