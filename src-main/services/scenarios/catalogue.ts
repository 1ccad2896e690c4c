import type { ItemInput, SupplierInput } from '../../../shared/inputs/item-input.ts';
import type { ItemSettings } from '../../../shared/inputs/item-settings.ts';
import {
  historiesOf,
  inputOfRows,
  joinTables,
  type ItemRows,
  type JoinedInput,
} from '../../../shared/inputs/join-tables.ts';
import { groupOf } from '../../../shared/inputs/known-demand-rows.ts';
import type { OpenOrder } from '../../../shared/inputs/open-order.ts';
import type { JoinedSuppliers } from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { defaultsFor, isTargetMadeUp, inherits } from '../../../shared/scenario/placeholders.ts';
import {
  overrideKey,
  type ScenarioInputs,
  type TrackedOrder,
} from '../../../shared/scenario/scenario-inputs.ts';
import { digestOf } from '../../digest.ts';
import { forEachInSlices, groupInSlices } from '../../slices.ts';
import type { HistoryEntry } from '../../store/histories.ts';
import type { Basis } from './basis.ts';
import { suppliersOf } from './catalogue-suppliers.ts';

const TABLE_NAMES = { items: 'The list of items', openOrders: 'An open order' };

export interface CatalogueItem extends ItemRows<HistoryEntry> {
  /** The parts of its input that come from the app, and from no table. */
  fromApp: Partial<Omit<ItemInput, 'history'>>;
  input: JoinedInput<HistoryEntry>;
  /** Those of `input`: with the defaults filled in. */
  settings: ItemSettings;
  description?: string;
  /** Kept by `inputHashOf`, with the digest of what was pooled for it then. */
  inputHash?: { hash: string; pooled?: string };
}

/** A scenario's inputs, gathered item by item. */
export interface Catalogue {
  inputs: ScenarioInputs;
  basis?: Basis;
  /** Those of the history in its order, then the others as they were added. */
  items: ReadonlyMap<string, CatalogueItem>;
  suppliers: JoinedSuppliers;
}

/** Takes over from an `earlier` catalogue the items that have not changed, to save hashing them. */
export async function buildCatalogue(
  inputs: ScenarioInputs,
  basis: Basis | undefined,
  earlier?: Catalogue,
): Promise<Catalogue> {
  const { history, thisPeriod = '', hash } = basis ?? {};
  const tables = {
    ...inputs,
    histories: history?.items ?? new Map<string, HistoryEntry>(),
    openOrders: await groupInSlices(inputs.openOrders.values(), ({ item }) => item),
    customerOrders: await groupInSlices(inputs.customerOrders.values(), ({ item }) => item),
    adjustments: [...inputs.adjustments.values()].sort((a, b) => a.id - b.id),
    date: basis?.context.date,
  };
  const hasPlaceholderStock = inputs.details.placeholders.includes('onHand');
  const targetIsMadeUp = isTargetMadeUp(inputs);
  const mayReuse =
    earlier && earlier.basis?.hash === hash && isTargetMadeUp(earlier.inputs) === targetIsMadeUp;

  const suppliers = await suppliersOf(tables, { inputs, basis }, earlier);

  const items = new Map<string, CatalogueItem>();
  await forEachInSlices(joinTables(tables, suppliers, TABLE_NAMES), (rows) => {
    const { item, own } = rows;
    const fromApp: CatalogueItem['fromApp'] = {
      overrides: inputs.overrides.get(overrideKey(thisPeriod, item))?.quantities,
      previous: inputs.placedPolicies.get(item)?.policies.find(({ date }) => date < thisPeriod),
      stockIsPlaceholder:
        hasPlaceholderStock &&
        [rows, ...rows.predecessors].every((each) => inherits(each.own, 'onHand')),
    };
    const before = mayReuse && earlier.items.get(item);
    if (before && holds(before, rows) && holds(before.fromApp, fromApp)) {
      return void items.set(item, before);
    }
    const defaults = rows.defaults && defaultsFor(own, rows.defaults, targetIsMadeUp);
    const input = Object.assign(inputOfRows({ ...rows, defaults }), fromApp);
    const { settings } = input;
    const description = settings.description ?? rows.history?.description ?? undefined;
    items.set(item, { ...rows, fromApp, input, settings, description, inputHash: undefined });
  });
  return { inputs, basis, items, suppliers };
}

/**
 * The item's input as the planning takes it, with `history` for its demand. Its hash is made from
 * this too, so that nothing can reach the planning without entering the hash.
 */
export function inputWith<Demand>(
  { input }: CatalogueItem,
  history: Demand | undefined,
): JoinedInput<Demand> {
  return { ...input, history, openOrders: plainOrders(input.openOrders) };
}

/** Of all that the item's result depends on. Left until it is needed, so that lists need not wait. */
export function inputHashOf(entry: CatalogueItem, basis: Basis): string {
  const pooled = basis.pooling?.groups.get(groupOf(entry.settings) ?? '') ?? basis.pooling?.alone;
  if (!entry.inputHash || entry.inputHash.pooled !== pooled) {
    const digests = historiesOf(entry).map(({ digest }) => digest);
    const input = forHashing(inputWith(entry, digests));
    entry.inputHash = { hash: digestOf([basis.hash, pooled, input]), pooled };
  }
  return entry.inputHash.hash;
}

const supplierDigests = new WeakMap<SupplierInput, string>();

/** With each supplier's part as its digest, since that part is long and many items share it. */
export function forHashing<Input extends Pick<ItemInput, 'suppliers'>>(input: Input): object {
  if (!input.suppliers) return input;
  const digests = Object.entries(input.suppliers).map(([source, supplier]) => {
    if (!supplierDigests.has(supplier)) supplierDigests.set(supplier, digestOf(supplier));
    return [source, supplierDigests.get(supplier)];
  });
  return { ...input, suppliers: digests };
}

/** Without the app's bookkeeping, in an order that does not depend on how they came to be stored. */
export function plainOrders(orders: (OpenOrder & Partial<TrackedOrder>)[]): OpenOrder[] {
  return orders
    .map((order) => without(order, ['id', 'placed']))
    .sort((a, b) =>
      a.dueDate === b.dueDate ? a.quantity - b.quantity : a.dueDate < b.dueDate ? -1 : 1,
    );
}

/** Whether `whole` has each of those parts: the very same value, or a list of the very same. */
function holds<Parts extends object>(whole: NoInfer<Parts>, parts: Parts): boolean {
  for (const name in parts) {
    const had: unknown = whole[name];
    const part: unknown = parts[name];
    const isSame =
      Array.isArray(had) && Array.isArray(part)
        ? had.length === part.length && had.every((value, place) => value === part[place])
        : had === part;
    if (!isSame) return false;
  }
  return true;
}
