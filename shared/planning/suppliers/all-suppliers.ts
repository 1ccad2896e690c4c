import type { PlanContext } from '../../inputs/item-input.ts';
import type { JoinedSuppliers } from '../../inputs/supplier-join/join-suppliers.ts';
import { intervalOf } from '../../supply/schedule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import type { IsoDate } from '../../time/calendar.ts';
import { chanceOfAnyOrder } from './order-chance.ts';
import { orderDatesInYear } from './order-interval.ts';
import { purchasesFrom, type ItemsByRole } from './supplier-items.ts';

export function hasClosuresAhead(suppliers: JoinedSuppliers, date: IsoDate): boolean {
  return [...suppliers.values()].some(({ roles }) =>
    Object.values(roles).some(({ fields }) => fields.closed?.some(({ to }) => to >= date)),
  );
}

/** About what all suppliers' purchase orders cost a year. `itemsOf` is called only if any has a cost. */
export function purchaseOrdersCost(
  suppliers: JoinedSuppliers,
  itemsOf: () => ReadonlyMap<string, ItemsByRole>,
  { calendar: { period }, weekdaysOnly }: PlanContext,
): number {
  let cost = 0;
  for (const [key, { roles }] of suppliers) {
    for (const source of SOURCES) {
      const role = roles[source];
      if (!role?.fields.orderCost) continue;
      const items = itemsOf().get(key)?.[source] ?? [];
      const chance = chanceOfAnyOrder(items.flatMap((item) => purchasesFrom(item, source) ?? []));
      const dates = orderDatesInYear(intervalOf(role.terms.input, period), {
        period,
        weekdaysOnly,
      });
      cost += role.fields.orderCost * dates * chance;
    }
  }
  return cost;
}
