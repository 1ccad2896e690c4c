import type { ItemHistory } from '../demand/history.ts';
import { withDefaults } from './item-defaults.ts';
import type { ItemInput } from './item-input.ts';
import { DEFAULTS_ITEM, type ItemSettings } from './item-settings.ts';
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

const MOST_NAMED = 5;

/** Brings each item's history, settings and open orders together, in the history's order. */
export function joinInputs(tables: PlanTables): { inputs: ItemInput[]; warnings: string[] } {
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
  const rowsWithoutHistory = [...rows.keys()].filter((item) => !inputs.has(item));
  const withoutRow = [...inputs.keys()].filter((item) => !rows.has(item));
  for (const item of rowsWithoutHistory) add(item);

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
  for (const [item, twin] of lookalikes(withoutRow, rowsWithoutHistory)) {
    fault(item, 'row', spelledTwoWays(twin, fileNames.items));
  }
  for (const [item, twin] of lookalikes(inputs.keys(), strayOrders)) {
    fault(item, 'openOrders', spelledTwoWays(twin, fileNames.openOrders));
  }
  for (const { item, reason } of tables.orderFaults) fault(item, 'openOrders', reason);

  const warnings = [
    // A file of nothing but defaults is meant that way.
    ...listed(
      defaults && rows.size > 0 ? withoutRow : [],
      `In ${fileNames.history} but not in ${fileNames.items}, so on the * row's defaults`,
    ),
    ...listed(
      [...strayOrders],
      `In ${fileNames.openOrders} but in neither of the other files, so left out`,
    ),
  ];
  return { inputs: [...inputs.values()], warnings };
}

/** Pairs codes that differ only in case or leading zeros, as after a trip through a spreadsheet. */
export function lookalikes(codes: Iterable<string>, others: Iterable<string>): [string, string][] {
  const plain = (code: string): string => code.toLowerCase().replace(/(^|\|)0+(?=\d)/g, '$1');
  const byPlainCode = new Map(Array.from(others, (code) => [plain(code), code]));
  if (byPlainCode.size === 0) return [];
  return [...codes].flatMap((code) => {
    const twin = byPlainCode.get(plain(code));
    return twin === undefined ? [] : [[code, twin]];
  });
}

export function spelledTwoWays(twin: string, fileName?: string): string {
  return `${fileName} has “${twin}”, which may be this item without its capitals or leading zeros. Spell it the same in every file.`;
}

function listed(items: string[], heading: string): string[] {
  if (items.length === 0) return [];
  const more = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  return [`${heading}: ${items.slice(0, MOST_NAMED).join(', ')}${more}.`];
}
