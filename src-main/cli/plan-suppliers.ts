import type { ItemInput, PlanContext } from '../../shared/inputs/item-input.ts';
import {
  deliveryRecordOf,
  type DeliveryRecord,
} from '../../shared/inputs/supplier-join/delivery-record.ts';
import type { JoinedSuppliers } from '../../shared/inputs/supplier-join/join-suppliers.ts';
import type { ItemResult } from '../../shared/planning/item-plan.ts';
import type { OrderInterval } from '../../shared/planning/suppliers/order-interval.ts';
import { itemsBySupplier } from '../../shared/planning/suppliers/supplier-items.ts';
import { supplierPage, type SupplierPage } from '../../shared/planning/suppliers/supplier-page.ts';
import { summariseResult } from '../../shared/scenario/result-summary.ts';
import type { Source } from '../../shared/supply/suppliers.ts';
import { costRequestOf, costSupplier } from '../jobs/cost-supplier.ts';
import type { JobPool } from '../jobs/pool.ts';

export interface PlannedSupplier {
  page: SupplierPage;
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
    const page = supplierPage(supplier, items, context);
    const intervals: PlannedSupplier['intervals'] = [];
    for (const { source, orderCost, hasInterval } of page.roles) {
      const role = supplier.roles[source];
      if (!role || orderCost === 0 || hasInterval) continue;
      const request = costRequestOf(context, { role, source, items: items[source] }, inputOf);
      const {
        orderInterval: interval,
        sampledCount,
        itemCount,
      } = await costSupplier(pool, request, 'interval');
      if (interval) intervals.push({ source, interval, isEstimate: sampledCount < itemCount });
    }
    planned.push({ page, record: deliveryRecordOf(supplier.log), intervals });
  }
  return planned.sort((a, b) => b.page.yearlySpend - a.page.yearlySpend);
}
