import type { Format } from '../../basics/format.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { JoinedSupplier, JoinedSuppliers, SupplierRole } from './join-suppliers.ts';

/** What the join had to assume or leave out. */
export function supplierWarnings(suppliers: JoinedSuppliers, format: Format): string[] {
  const inUse = [...suppliers.values()].filter(({ roles }) => roles.regular ?? roles.express);
  const afterPlanDate = inUse.reduce((sum, { log }) => sum + log.leftOut.afterPlanDate, 0);
  return [
    ...inUse.flatMap((supplier) => calendarWarnings(supplier, format)),
    ...(afterPlanDate > 0
      ? [`Receipts dated after the plan’s date, and so left out: ${format.number(afterPlanDate)}.`]
      : []),
  ];
}

function calendarWarnings({ name, roles }: JoinedSupplier, format: Format): string[] {
  const assumptions = SOURCES.flatMap((source) => assumption(roles[source], format) ?? []);
  return [...new Set(assumptions)].map(
    (text) => `${name} has an order interval but no next order date, so ${text}`,
  );
}

function assumption(role: SupplierRole | undefined, format: Format): string | undefined {
  if (!role?.assumedDate) return undefined;
  const date = role.terms.input?.nextOrderDate;
  if (role.assumedDate === 'plan-date' || !date) {
    return 'this plan takes it to be open for an order now. Give a date, or the next plan will too.';
  }
  const order = role.assumedDate === 'open-order' ? 'latest open order' : 'latest order received';
  return `its calendar counts from ${format.date(date)}, going by its ${order}. Give a date if that is wrong.`;
}
