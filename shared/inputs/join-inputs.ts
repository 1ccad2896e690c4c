import type { Format } from '../basics/format.ts';
import { itemsUnder } from '../basics/wording.ts';
import type { ItemHistory } from '../demand/history.ts';
import { withDefaults } from './item-defaults.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
import { findMisspeltCodes } from './misspelt-codes.ts';
import type { OpenOrder } from './open-order.ts';

export interface PlanTables {
  histories: ItemHistory[];
  items: ItemSettings[];
  openOrders: OpenOrder[];
  /** Open orders that could not be read. */
  orderFaults: { item: string; reason: string }[];
  /** For the messages. */
  fileNames: { history: string; items: string; openOrders?: string };
}

/** Brings each item's history, settings and open orders together, in the history's order. */
export function joinInputs(
  tables: PlanTables,
  format: Format,
): { inputs: ItemInput[]; warnings: string[] } {
  const { histories, items, fileNames } = tables;
  const rows = new Map(items.map((row) => [row.item, row]));
  const defaults = rows.get(DEFAULTS_ITEM);
  rows.delete(DEFAULTS_ITEM);

  const inputs = new Map<string, ItemInput>();
  const add = (item: string, history?: ItemHistory): void => {
    const settings = withDefaults(rows.get(item) ?? { item }, defaults ?? {});
    inputs.set(item, { settings, history, openOrders: [] });
  };
  for (const history of histories) add(history.item, history);
  const withHistory = new Set(inputs.keys());
  const withoutRow = [...withHistory].filter((item) => !rows.has(item));
  for (const item of rows.keys()) if (!withHistory.has(item)) add(item);

  const strayOrders = new Set<string>();
  for (const order of tables.openOrders) {
    const input = inputs.get(order.item);
    if (input) input.openOrders.push(order);
    else strayOrders.add(order.item);
  }

  const fault = (item: string, part: 'row' | 'openOrders', reason: string): void => {
    const settings = inputs.get(item)?.settings;
    if (settings) settings.faults = { ...settings.faults, [part]: reason };
  };
  for (const item of defaults ? [] : withoutRow) {
    fault(
      item,
      'row',
      `${fileNames.items} has no row for it. Add one, or a * row with defaults for all items.`,
    );
  }
  const duplicates = findMisspeltCodes(
    { withHistory, withRow: rows, withOrders: strayOrders },
    fileNames,
  );
  for (const [item, reason] of duplicates.row) fault(item, 'row', reason);
  for (const [item, reason] of duplicates.openOrders) fault(item, 'openOrders', reason);
  for (const { item, reason } of tables.orderFaults) fault(item, 'openOrders', reason);

  const warnings = [
    // A file of nothing but defaults is meant that way.
    ...itemsUnder(
      `In ${fileNames.history} but not in ${fileNames.items}, so on the * row's defaults`,
      defaults && rows.size > 0 ? withoutRow : [],
      format,
    ),
    ...itemsUnder(
      `In ${fileNames.openOrders} but in neither of the other files, so left out`,
      [...strayOrders],
      format,
    ),
  ];
  return { inputs: [...inputs.values()], warnings };
}
