import { withDefaults } from '../../../shared/inputs/item-defaults.ts';
import type { ItemInput } from '../../../shared/inputs/item-input.ts';
import {
  DEFAULTS_ITEM,
  ITEM_FIELDS,
  type ItemSettings,
} from '../../../shared/inputs/item-settings.ts';
import { findMisspeltCodes } from '../../../shared/inputs/misspelt-codes.ts';
import type { OpenOrder } from '../../../shared/inputs/open-order.ts';
import { inherits } from '../../../shared/scenario/placeholders.ts';
import {
  defaultsOf,
  overrideKey,
  type ScenarioInputs,
  type TrackedOrder,
} from '../../../shared/scenario/scenario-inputs.ts';
import { digestOf } from '../../digest.ts';
import { forEachInSlices, groupInSlices } from '../../slices.ts';
import type { HistoryEntry } from '../../store/histories.ts';
import type { Basis } from './basis.ts';

/** All that a scenario holds on one item. */
interface ItemParts extends Pick<ItemInput, 'overrides' | 'previous' | 'stockIsPlaceholder'> {
  /** Only what is set for the item itself. */
  own?: ItemSettings;
  history?: HistoryEntry;
  openOrders: TrackedOrder[];
  /** Why the item cannot be planned, whatever its own cells hold. */
  rowFault?: string;
  orderFault?: string;
}

export interface CatalogueItem extends ItemParts {
  item: string;
  description?: string;
  /** With the defaults filled in. */
  settings: ItemSettings;
  /** Kept by `inputHashOf`. */
  inputHash?: string;
}

/** A scenario's inputs, gathered item by item. */
export interface Catalogue {
  inputs: ScenarioInputs;
  basis?: Basis;
  /** Those of the history in its order, then the others as they were added. */
  items: ReadonlyMap<string, CatalogueItem>;
}

/** Takes over from an `earlier` catalogue the items that have not changed, to save hashing them. */
export async function buildCatalogue(
  inputs: ScenarioInputs,
  basis: Basis | undefined,
  earlier?: Catalogue,
): Promise<Catalogue> {
  const { history, thisPeriod = '', hash = '' } = basis ?? {};
  const defaults = defaultsOf(inputs);
  const ordersOf = await groupInSlices(inputs.openOrders.values(), ({ item }) => item);
  const duplicates = findMisspeltCodes(
    { withHistory: history?.items ?? new Set(), withRow: inputs.items, withOrders: ordersOf },
    { items: 'The list of items', openOrders: 'An open order' },
  );
  const hasPlaceholderStock = inputs.details.placeholders.includes('onHand');
  const mayReuse =
    earlier?.basis?.hash === hash &&
    earlier.inputs.items.get(DEFAULTS_ITEM) === inputs.items.get(DEFAULTS_ITEM);

  const items = new Map<string, CatalogueItem>();
  function add(item: string): void {
    if (item === DEFAULTS_ITEM || items.has(item)) return;
    const own = inputs.items.get(item);
    const parts: ItemParts = {
      own,
      history: history?.items.get(item),
      openOrders: ordersOf.get(item) ?? [],
      rowFault: duplicates.row.get(item),
      orderFault: inputs.orderFaults.get(item)?.reason ?? duplicates.openOrders.get(item),
      overrides: inputs.overrides.get(overrideKey(thisPeriod, item))?.quantities,
      previous: inputs.placedPolicies.get(item)?.policies.find(({ date }) => date < thisPeriod),
      stockIsPlaceholder: hasPlaceholderStock && inherits(own, 'onHand'),
    };
    const before = mayReuse ? earlier.items.get(item) : undefined;
    if (before && haveSameParts(before, parts)) return void items.set(item, before);

    const settings = withDefaults(ownSettingsOf({ item, ...parts }), defaults);
    const description = settings.description ?? parts.history?.description ?? undefined;
    items.set(item, { ...parts, item, description, settings, inputHash: undefined });
  }
  await forEachInSlices(history?.items.keys() ?? [], add);
  await forEachInSlices(inputs.items.keys(), add);
  return { inputs, basis, items };
}

/** What is set for the item itself, with every fault that keeps it from being planned. */
export function ownSettingsOf({
  item,
  own = { item },
  rowFault,
  orderFault,
}: Pick<CatalogueItem, 'item' | 'own' | 'rowFault' | 'orderFault'>): ItemSettings {
  if (!rowFault && !orderFault) return own;
  const faults = { ...own.faults };
  if (rowFault) faults.row = rowFault;
  if (orderFault) faults.openOrders = orderFault;
  return { ...own, faults };
}

/** As the engine takes them: in an order that does not depend on how they came to be stored. */
export function plainOrders(orders: TrackedOrder[]): OpenOrder[] {
  return orders
    .map(({ item, source, quantity, dueDate, orderDate, reference }) => ({
      item,
      source,
      quantity,
      dueDate,
      orderDate,
      reference,
    }))
    .sort((a, b) =>
      a.dueDate === b.dueDate ? a.quantity - b.quantity : a.dueDate < b.dueDate ? -1 : 1,
    );
}

/** Settings in a fixed order, whichever came from the defaults. */
export function settingsToHash(settings: ItemSettings): unknown[] {
  return [settings.item, settings.faults, ITEM_FIELDS.map((field) => settings[field])];
}

/** Of all that the item's result depends on. Left until it is needed, so that lists need not wait. */
export function inputHashOf(entry: CatalogueItem, basis: Basis): string {
  const { settings, history, openOrders, overrides, previous, stockIsPlaceholder } = entry;
  return (entry.inputHash ??= digestOf([
    basis.hash,
    settingsToHash(settings),
    history?.digest,
    plainOrders(openOrders),
    overrides?.regular,
    overrides?.express,
    previous,
    stockIsPlaceholder,
  ]));
}

function haveSameParts(a: ItemParts, b: ItemParts): boolean {
  return (
    a.own === b.own &&
    a.history === b.history &&
    a.rowFault === b.rowFault &&
    a.orderFault === b.orderFault &&
    a.overrides === b.overrides &&
    a.previous === b.previous &&
    a.stockIsPlaceholder === b.stockIsPlaceholder &&
    a.openOrders.length === b.openOrders.length &&
    a.openOrders.every((order, place) => order === b.openOrders[place])
  );
}
