import type { ItemSettings } from '../../inputs/item-settings.ts';
import { buysFrom, supplierKey, supplierName } from '../../inputs/suppliers.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type Period } from '../../time/calendar.ts';
import type { NextOrder, OrderLine } from '../item-plan.ts';
import type { Purchases } from './purchases.ts';

/** An item, with as much of its plan as a supplier's page needs. */
export interface SupplierItem {
  settings: ItemSettings;
  description?: string;
  /** Unset until it has been planned. */
  plan?: {
    figures?: { cost: number; isOverCapacity: boolean };
    purchases: Purchases[];
    orders: Pick<OrderLine, 'source' | 'quantity' | 'value'>[];
    nextOrders: NextOrder[];
  };
}

export type ItemsByRole = Record<Source, SupplierItem[]>;

/** By `supplierKey`. */
export function itemsBySupplier(items: Iterable<SupplierItem>): Map<string, ItemsByRole> {
  const bySupplier = new Map<string, ItemsByRole>();
  for (const item of items) {
    for (const source of SOURCES) {
      if (!buysFrom(item.settings, source)) continue;
      const key = supplierKey(supplierName(item.settings, source));
      const roles = bySupplier.get(key) ?? { regular: [], express: [] };
      bySupplier.set(key, roles);
      roles[source].push(item);
    }
  }
  return bySupplier;
}

export function purchasesFrom({ plan }: SupplierItem, source: Source): Purchases | undefined {
  return plan?.purchases.find((purchases) => purchases.source === source);
}

/** The figures are unset for an item without a plan. */
export interface SupplierItemRow {
  item: string;
  description?: string;
  unitPrice?: number;
  yearlyUnits?: number;
  yearlySpend?: number;
  /** On the supplier's next order date: today's line, or else what it will probably be. */
  nextQuantity?: number;
}

export function supplierItemRow(
  item: SupplierItem,
  source: Source,
  period: Period,
): SupplierItemRow {
  const { settings, description, plan } = item;
  const row = { item: settings.item, description, unitPrice: settings[`${source}UnitCost`] };
  const purchases = purchasesFrom(item, source);
  if (!plan || !purchases) return row;
  const line = [...plan.orders, ...plan.nextOrders].find((order) => order.source === source);
  return {
    ...row,
    yearlyUnits: purchases.units * PERIODS_PER_YEAR[period],
    yearlySpend: purchases.spend * PERIODS_PER_YEAR[period],
    nextQuantity: line?.quantity ?? 0,
  };
}
