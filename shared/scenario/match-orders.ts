import type { OpenOrder } from '../inputs/open-order.ts';
import { totalQuantity } from '../planning/item/pipeline.ts';
import type { Source } from '../supply/suppliers.ts';
import { dayNumber } from '../time/calendar.ts';
import type { TrackedOrder } from './scenario-inputs.ts';

// An order placed here has no number that an ERP knows, and the ERP may move its date, round its
// quantity, split it or merge it with another. So it is known again by its likeness.

export interface MatchRules {
  /** A file that replaces holds all open orders; one that extends holds only some. */
  mode: 'replace' | 'extend';
  /** The length of the plan's period. */
  periodDays: number;
  /** Undefined where the order names neither of the item's suppliers. */
  sourceOf(order: OpenOrder): Source | undefined;
}

/** A changed quantity, or an order date a whole period early, makes two orders as unlike as due dates this many days apart. */
const MISMATCH_DAYS = 14;
const WEEK_DAYS = 7;

/** Placed here, and not in the last file. */
export function awaitsFile({ placed }: TrackedOrder): boolean {
  return placed !== undefined && placed !== 'in-file';
}

export function isSameQuantity(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(a, b);
}

/**
 * Which lines of a fresh file stand for each of one item's orders. Orders from earlier files
 * compete too, or last week's standing order would pass for this week's.
 */
export function matchOrders(
  existing: TrackedOrder[],
  fresh: OpenOrder[],
  rules: MatchRules,
): { linesOf: Map<TrackedOrder, OpenOrder[]>; unmatched: TrackedOrder[] } {
  const linesOf = matchUnchanged(existing, fresh);
  const freeLines = new Set(fresh);
  for (const [line] of linesOf.values()) freeLines.delete(line);
  const pairs = existing
    .filter((order) => !linesOf.has(order))
    .flatMap((order) =>
      [...freeLines].flatMap((line) => {
        const distance = unlikeness(order, line, rules);
        return distance === undefined ? [] : [{ order, line, distance }];
      }),
    );
  pairs.sort((a, b) => a.distance - b.distance);
  for (const { order, line } of pairs) {
    if (!linesOf.has(order) && freeLines.delete(line)) linesOf.set(order, [line]);
  }

  // Split into deliveries: further lines that fit into what is left of an order placed here.
  for (const [order, lines] of linesOf) {
    for (const line of order.placed ? freeLines : []) {
      const fits = isAtMost(totalQuantity([...lines, line]), order.quantity);
      if (fits && mayBeOne(order, line, rules) && freeLines.delete(line)) lines.push(line);
    }
  }

  // Merged: a line large enough for its own order and for another one placed here.
  const spareOf = new Map(
    [...linesOf].map(([order, [line]]) => [line, line.quantity - order.quantity]),
  );
  for (const order of existing.filter((each) => each.placed && !linesOf.has(each))) {
    const merged = [...spareOf].find(
      ([line, spare]) =>
        isAtMost(order.quantity, spare) && unlikeness(order, line, rules) !== undefined,
    );
    if (!merged) continue;
    const [line, spare] = merged;
    spareOf.set(line, spare - order.quantity);
    linesOf.set(order, [line]);
  }
  return { linesOf, unmatched: existing.filter((order) => !linesOf.has(order)) };
}

/** Most lines are just as the last file had them, and need not be weighed against every order. */
function matchUnchanged(
  existing: TrackedOrder[],
  fresh: OpenOrder[],
): Map<TrackedOrder, OpenOrder[]> {
  const keyOf = ({ source, quantity, dueDate, reference }: OpenOrder): string =>
    JSON.stringify([source, quantity, dueDate, reference]);
  const linesByKey = new Map<string, OpenOrder[]>();
  for (const line of fresh) {
    const alike = linesByKey.get(keyOf(line));
    if (alike) alike.push(line);
    else linesByKey.set(keyOf(line), [line]);
  }
  return new Map(
    existing.flatMap((order) => {
      const line = awaitsFile(order) ? undefined : linesByKey.get(keyOf(order))?.shift();
      return line ? [[order, [line]]] : [];
    }),
  );
}

/** In days, and below 0 for a sure match. Undefined where the two cannot be one order. */
function unlikeness(order: TrackedOrder, line: OpenOrder, rules: MatchRules): number | undefined {
  if (!mayBeOne(order, line, rules)) return undefined;
  const daysLater = dayNumber(line.dueDate) - dayNumber(order.dueDate);
  const isSameSize = isSameQuantity(order.quantity, line.quantity);
  const distance = Math.abs(daysLater) + (isSameSize ? 0 : MISMATCH_DAYS);
  if (order.reference && order.reference === line.reference) return -1 / (1 + distance);
  // Of two equal candidates, a line is the order that was in a file before.
  const penalty =
    (awaitsFile(order) ? 0.5 : 0) +
    (daysOrderedEarly(order, line) >= rules.periodDays ? MISMATCH_DAYS : 0);
  if (distance === 0) return penalty;
  if (rules.mode === 'extend' && !awaitsFile(order)) return undefined;
  // A supplier may be any number of weeks late with the same quantity, but is never far early.
  const mostDays = Math.max(MISMATCH_DAYS, rules.periodDays);
  const isNear = Math.abs(daysLater) <= mostDays || (isSameSize && daysLater > 0);
  return isNear ? distance + penalty : undefined;
}

function mayBeOne(order: TrackedOrder, line: OpenOrder, rules: MatchRules): boolean {
  if (order.reference && line.reference) return order.reference === line.reference;
  const [ours, theirs] = [rules.sourceOf(order), rules.sourceOf(line)];
  if (ours && theirs && ours !== theirs) return false;
  return daysOrderedEarly(order, line) <= Math.max(WEEK_DAYS, rules.periodDays);
}

/** A plan is often ordered during the period before its own, or the week before. */
function daysOrderedEarly(order: TrackedOrder, line: OpenOrder): number {
  return order.orderDate && line.orderDate
    ? dayNumber(order.orderDate) - dayNumber(line.orderDate)
    : 0;
}

function isAtMost(quantity: number, limit: number): boolean {
  return quantity < limit || isSameQuantity(quantity, limit);
}
