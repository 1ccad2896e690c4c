import type { TableKind } from '../../../shared/inputs/tables.ts';
import type { PackedTables } from '../../jobs/scenario-import-jobs.ts';
import { unpack } from '../../packed/packed.ts';
import type { Store } from '../../store/store.ts';
import { mergeHistory } from './merge-history.ts';
import { mergeItems } from './merge-items.ts';
import { mergeCustomerOrders, mergeForecast, mergePromotions } from './merge-known-demand.ts';
import { mergeReceipts } from './merge-lines.ts';
import { mergeOpenOrders } from './merge-open-orders.ts';
import { mergeSuppliers } from './merge-suppliers.ts';
import type { Merged, MergeTarget } from './merged.ts';

type Merge<Table> = (target: MergeTarget, table: Table, store: Store) => Promise<Merged>;

const MERGES: { [Kind in TableKind]: Merge<PackedTables[Kind]> } = {
  history: async (target, { history }, { histories }) =>
    mergeHistory(target, await histories.add(history, target.signal), history.summary),
  items: (target, { items }) => mergeItems(target, unpack(items)),
  'open-orders': (target, { orders, faults }) =>
    mergeOpenOrders(target, unpack(orders), unpack(faults)),
  suppliers: (target, { suppliers }) => mergeSuppliers(target, unpack(suppliers)),
  receipts: (target, { receipts }) => mergeReceipts(target, unpack(receipts)),
  forecast: (target, { forecasts }) => mergeForecast(target, unpack(forecasts)),
  'customer-orders': (target, { orders }) => mergeCustomerOrders(target, unpack(orders)),
  promotions: async (target, { promotions }) => mergePromotions(target, unpack(promotions)),
  'stock-outs': async ({ inputs, signal }, { history }, { histories }) => ({
    inputs: { ...inputs, historyId: await histories.add(history, signal) },
    messages: [],
  }),
};

/** The scenario with an imported table taken into it. */
export function mergeTable<Kind extends TableKind>(
  store: Store,
  target: MergeTarget,
  kind: Kind,
  table: PackedTables[Kind],
): Promise<Merged> {
  return MERGES[kind](target, table, store);
}
