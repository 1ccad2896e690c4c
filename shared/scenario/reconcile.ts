import type { OpenOrder } from '../inputs/open-order.ts';
import { totalQuantity } from '../planning/item/pipeline.ts';
import { dayNumber, type IsoDate } from '../time/calendar.ts';
import { awaitsFile, isSameQuantity, matchOrders, type MatchRules } from './match-orders.ts';
import type { TrackedOrder } from './scenario-inputs.ts';

export interface PlanDates {
  planDate: IsoDate;
  /** The first day of the period that holds it. */
  thisPeriod: IsoDate;
}

interface ReconcileRules extends MatchRules {
  /** Unset while there is no history. */
  dates?: PlanDates;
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
    const fate = rules.mode === 'replace' ? fateOfAbsent(order, rules.dates) : undefined;
    if (fate) fates.push(fate);
    if (!fate) orders.push(order);
    else if (fate === 'missing')
      orders.push({ ...order, placed: wasInFile(order) ? 'left-file' : 'not-in-file' });
  }
  return { orders, fates };
}

/** What to make of an order that the last file of all open orders does not have. */
export function fateOfAbsent(order: TrackedOrder, dates?: PlanDates): Fate {
  if (!order.placed) return 'closed';
  // The file may be older than an order of this very period, even one that an earlier import had.
  if (!dates || (order.orderDate ?? '') >= dates.thisPeriod) return 'missing';
  if (wasInFile(order)) return 'closed';
  return order.dueDate <= dates.planDate ? 'received' : 'missing';
}

function wasInFile({ placed }: TrackedOrder): boolean {
  return placed === 'in-file' || placed === 'left-file';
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
