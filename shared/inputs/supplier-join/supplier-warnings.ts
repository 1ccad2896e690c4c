import type { Format } from '../../basics/format.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { Period } from '../../time/calendar.ts';
import { lengthInPeriods } from '../../time/duration.ts';
import { similarNameIn } from '../similar-names.ts';
import type { SupplierRow } from '../supplier-columns.ts';
import { supplierKey } from '../suppliers.ts';
import {
  isInUse,
  namesInUse,
  type JoinedSupplier,
  type JoinedSuppliers,
  type SupplierRole,
} from './join-suppliers.ts';

/** What the join had to assume or leave out. */
export function supplierWarnings(
  suppliers: JoinedSuppliers,
  period: Period,
  format: Format,
): string[] {
  const inUse = [...suppliers.values()].filter(isInUse);
  const afterPlanDate = inUse.reduce((sum, { log }) => sum + log.leftOut.afterPlanDate, 0);
  return [
    ...inUse.flatMap((supplier) => calendarWarnings(supplier, period, format)),
    ...(afterPlanDate > 0
      ? [`Receipts dated after the plan’s date, and so left out: ${format.number(afterPlanDate)}.`]
      : []),
  ];
}

/** Rows and receipts under a name that no item has, and that is close to one in use. */
export function misspeltSupplierWarnings(
  suppliers: JoinedSuppliers,
  rows: Iterable<SupplierRow>,
): string[] {
  const strays = [...suppliers].filter(([, supplier]) => !isInUse(supplier));
  if (strays.length === 0) return [];
  const similarTo = similarNameIn(namesInUse(suppliers));
  const withRow = new Set(Array.from(rows, ({ supplier }) => supplierKey(supplier)));
  return strays.flatMap(([key, { name }]) => {
    const similar = similarTo(name);
    if (!similar) return [];
    const unused = withRow.has(key) ? 'terms' : 'receipts';
    return `No item is bought from “${name}”, so its ${unused} are not used. Did you mean “${similar}”?`;
  });
}

function calendarWarnings(
  { name, roles }: JoinedSupplier,
  period: Period,
  format: Format,
): string[] {
  const assumptions = SOURCES.flatMap((source) =>
    [assumption(roles[source], format) ?? [], longProduction(roles[source], period) ?? []].flat(),
  );
  return [...new Set(assumptions)].map((text) => `${name} has ${text}`);
}

function longProduction(role: SupplierRole | undefined, period: Period): string | undefined {
  const { productionTime } = role?.fields ?? {};
  if (!role || !productionTime || role.leadTimes.size === 0) return undefined;
  const longest = Math.max(
    ...Array.from(role.leadTimes.values(), (time) => lengthInPeriods(time, period)),
  );
  return lengthInPeriods(productionTime, period) > longest
    ? 'a production time that is longer than its lead time, of which it is the first part. Check both.'
    : undefined;
}

function assumption(role: SupplierRole | undefined, format: Format): string | undefined {
  if (role?.fields.nextOrderDate && !role.terms.input?.orderEvery) {
    return 'a next order date but no order interval, so the date is not used. Give an interval.';
  }
  if (!role?.assumedDate) return undefined;
  const cause = 'an order interval but no next order date';
  const date = role.terms.input?.nextOrderDate;
  if (role.assumedDate === 'plan-date' || !date) {
    return `${cause}, so every plan counts from its own date. Give one of its order dates.`;
  }
  const order = role.assumedDate === 'open-order' ? 'latest open order' : 'latest order received';
  return `${cause}, so its calendar counts from ${format.date(date)}, going by its ${order}. Give a date if that is wrong.`;
}
