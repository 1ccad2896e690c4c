import { DEFAULTS_ITEM } from './item-settings.ts';

type Codes = Pick<ReadonlySet<string>, 'has' | 'keys'>;

/**
 * The fault of each item whose row of settings, or whose open orders, seem to stand under another
 * spelling of its code. Planning it without them would order the wrong goods.
 */
export function findMisspeltCodes(
  { withHistory, withRow, withOrders }: Record<'withHistory' | 'withRow' | 'withOrders', Codes>,
  tableNames: { items: string; openOrders?: string },
): Record<'row' | 'openOrders', Map<string, string>> {
  const withoutRow = [...withHistory.keys()].filter((item) => !withRow.has(item));
  const strayRows = [...withRow.keys()].filter(
    (item) => item !== DEFAULTS_ITEM && !withHistory.has(item),
  );
  const strayOrders = [...withOrders.keys()].filter(
    (item) => !withHistory.has(item) && !withRow.has(item),
  );
  return {
    row: faultsOf(withoutRow, strayRows, tableNames.items),
    openOrders: faultsOf([...withoutRow, ...withRow.keys()], strayOrders, tableNames.openOrders),
  };
}

function faultsOf(items: string[], strays: string[], tableName?: string): Map<string, string> {
  const faults = new Map<string, string>();
  if (items.length === 0 || strays.length === 0) return faults;
  const strayByPlainCode = new Map(strays.map((code) => [plainCode(code), code]));
  for (const item of items) {
    const duplicate = strayByPlainCode.get(plainCode(item));
    if (duplicate === undefined) continue;
    faults.set(
      item,
      `${tableName} has “${duplicate}”, which may be this item without its capitals or leading zeros. Spell it the same in every file.`,
    );
  }
  return faults;
}

/** Without case or leading zeros, which a trip through a spreadsheet can change. */
function plainCode(code: string): string {
  return code.toLowerCase().replace(/(^|\|)0+(?=\d)/g, '$1');
}
