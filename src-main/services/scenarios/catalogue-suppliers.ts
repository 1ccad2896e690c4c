import { isDeepStrictEqual } from 'node:util';
import type { ItemSettings } from '../../../shared/inputs/item-settings.ts';
import {
  joinSuppliers,
  type JoinedSuppliers,
  type SupplierTables,
} from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import { buysFrom } from '../../../shared/inputs/suppliers.ts';
import type { ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';
import { finishInSlices, forEachInSlices } from '../../slices.ts';
import type { Basis } from './basis.ts';

/** Without a history there is no plan, and every receipt counts. */
const NO_PLAN = { date: '9999-12-31', period: 'week' } as const;

interface Revision {
  inputs: ScenarioInputs;
  basis?: Basis;
}

/** Takes over from an `earlier` revision what has not changed, since receipts are slow to go through. */
export async function suppliersOf(
  tables: SupplierTables,
  now: Revision,
  earlier?: Revision & { suppliers: JoinedSuppliers },
): Promise<JoinedSuppliers> {
  if (earlier && (await joinsAlike(now, earlier))) return earlier.suppliers;
  const context = now.basis?.context;
  const plan = context ? { date: context.date, period: context.calendar.period } : NO_PLAN;
  const suppliers = await finishInSlices(joinSuppliers(tables, plan));
  // With the earlier object in place of equal terms, their items show as unchanged.
  await forEachInSlices(suppliers, ([key, { roles }]) => {
    for (const source of SOURCES) {
      const [role, before] = [roles[source], earlier?.suppliers.get(key)?.roles[source]?.terms];
      if (role && before && isDeepStrictEqual(role.terms, before)) role.terms = before;
    }
  });
  return suppliers;
}

async function joinsAlike({ inputs, basis }: Revision, earlier: Revision): Promise<boolean> {
  const parts = ['historyId', 'suppliers', 'receipts', 'openOrders'] as const;
  if (
    basis?.hash !== earlier.basis?.hash ||
    parts.some((part) => inputs[part] !== earlier.inputs[part])
  ) {
    return false;
  }
  const before = earlier.inputs.items;
  if (inputs.items === before) return true;
  let isAlike = inputs.items.size === before.size;
  await forEachInSlices(isAlike ? inputs.items : [], ([item, own]) => {
    isAlike &&= own === before.get(item) || buysAlike(own, before.get(item));
  });
  return isAlike;
}

function buysAlike(own: ItemSettings, before: ItemSettings | undefined): boolean {
  return SOURCES.every(
    (source) =>
      before &&
      own[`${source}Supplier`] === before[`${source}Supplier`] &&
      buysFrom(own, source) === buysFrom(before, source) &&
      isDeepStrictEqual(own[`${source}LeadTime`], before[`${source}LeadTime`]),
  );
}
