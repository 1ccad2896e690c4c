import type { Format } from '../basics/format.ts';
import { itemsUnder } from '../basics/wording.ts';
import type { ImportedTable } from '../import/imported-table.ts';
import { DEFAULTS_ITEM } from '../inputs/item-settings.ts';

/** The codes of a scenario's items, by where they come from. */
export interface ScenarioCodes {
  withHistory: string[];
  withSettings: string[];
}

/** Tells of items that are in a file and not in the scenario's other tables, and the reverse. */
export function mismatches(
  table: ImportedTable,
  { withHistory, withSettings }: ScenarioCodes,
  format: Format,
): string[] {
  function absent(heading: string, codes: string[], others: string[]): string[] {
    const known = new Set(others);
    const strays = new Set(codes.filter((code) => !known.has(code)));
    // With nothing to compare against yet, nothing is amiss.
    return known.size === 0 ? [] : itemsUnder(heading, [...strays], format);
  }

  const inFile = codesOf(table).filter((code) => code !== DEFAULTS_ITEM);
  switch (table.kind) {
    case 'history':
      return [
        ...absent(
          'In the history but not among the items, so on the defaults',
          inFile,
          withSettings,
        ),
        ...absent('Among the items but not in this history', withSettings, inFile),
      ];
    case 'items':
      return [
        ...absent('In this file but not in the history', inFile, withHistory),
        ...absent('In the history but not in this file', withHistory, inFile),
      ];
    case 'open-orders':
      return absent('On order but in neither the history nor the items', inFile, [
        ...withHistory,
        ...withSettings,
      ]);
    case 'stock-outs':
      return absent('In this file but not in the history, so left out', inFile, withHistory);
  }
}

function codesOf(table: ImportedTable): string[] {
  if (table.kind === 'history') return table.history.items.map(({ item }) => item);
  return (table.kind === 'open-orders' ? table.orders : table.items).map(({ item }) => item);
}
