import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import {
  deliveryRecordOf,
  type DeliveryRecord,
} from '../../shared/inputs/supplier-join/delivery-record.ts';
import type { JoinedSuppliers } from '../../shared/inputs/supplier-join/join-suppliers.ts';
import type { ItemResult } from '../../shared/planning/item-plan.ts';
import type { OrderInterval } from '../../shared/planning/suppliers/order-interval.ts';
import { itemsBySupplier } from '../../shared/planning/suppliers/supplier-items.ts';
import {
  supplierSummary,
  usualSchedule,
  type SupplierSummary,
} from '../../shared/planning/suppliers/supplier-page.ts';
import { summariseResult } from '../../shared/scenario/result-summary.ts';
import type { Source } from '../../shared/supply/suppliers.ts';
import type { IsoDate } from '../../shared/time/calendar.ts';
import { costRequestOf, costSupplier } from '../jobs/cost-supplier.ts';
import type { JobPool } from '../jobs/pool.ts';

export interface PlannedSupplier extends SupplierSummary {
  /** The earlier of its two roles'. Unset where none of its items is planned. */
  nextOrderDate?: IsoDate;
  /** Over both of its roles. */
  record: DeliveryRecord;
  /** For each role in which it has an order cost and no interval. */
  intervals: { source: Source; interval: OrderInterval; isEstimate: boolean }[];
}

/** The suppliers that items buy from, the largest spend first. `results` are in the order of `inputs`. */
export async function planSuppliers(
  pool: JobPool,
  context: PlanContext,
  {
    suppliers,
    inputs,
    results,
  }: { suppliers: JoinedSuppliers; inputs: ItemInput[]; results: ItemResult[] },
): Promise<PlannedSupplier[]> {
  const places = new Map(inputs.map(({ settings }, place) => [settings.item, place]));
  const inputOf = (item: string): ItemInput => inputs[places.get(item) ?? -1];
  const bySupplier = itemsBySupplier(
    inputs.map(({ settings }, place) => ({ settings, plan: summariseResult(results[place]) })),
  );
  const planned: PlannedSupplier[] = [];
  for (const [key, supplier] of suppliers) {
    const items = bySupplier.get(key);
    if (!items) continue;
    const summary = supplierSummary(supplier, items, context);
    const orderDates: IsoDate[] = [];
    const intervals: PlannedSupplier['intervals'] = [];
    for (const source of summary.sources) {
      const role = supplier.roles[source];
      const schedule = role && usualSchedule(role, items[source], source, context);
      if (!schedule) continue;
      orderDates.push(schedule.slotFrom(0).orderDate);
      if (!role.fields.orderCost || schedule.timing.orderEvery) continue;
      const request = costRequestOf(context, { role, source, items: items[source] }, inputOf);
      const {
        orderInterval: interval,
        sampledCount,
        itemCount,
      } = await costSupplier(pool, request, 'interval');
      if (interval) intervals.push({ source, interval, isEstimate: sampledCount < itemCount });
    }
    const record = deliveryRecordOf(supplier.log);
    planned.push({ ...summary, nextOrderDate: orderDates.sort().at(0), record, intervals });
  }
  return planned.sort((a, b) => b.yearlySpend - a.yearlySpend);
}
