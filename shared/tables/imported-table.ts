import type { History } from '../demand/history.ts';
import type { IsoDate } from '../planning/calendar.ts';
import type { ItemSettings } from '../planning/item-settings.ts';
import type { OpenOrder } from '../planning/open-order.ts';
import type { Mapping, TableKind } from './mapping.ts';

export type ImportedTable =
  | { kind: 'history'; history: History }
  | { kind: 'items'; items: ItemSettings[] }
  /** An item with an unreadable open order is skipped: planning it would order those goods twice. */
  | { kind: 'open-orders'; orders: OpenOrder[]; faults: { item: string; reason: string }[] }
  | { kind: 'stock-outs'; items: { item: string; dates: IsoDate[] }[] };

/** What was understood of a file, for the planner to check before it is imported. */
export interface ImportPreview {
  kind: TableKind;
  /** The same for next week's file of the same layout, so that its mapping can be remembered. */
  shape: string;
  /** The choices to remember for that shape. */
  mapping: Mapping;
  /** Whether the file can be imported as it is read, with nothing left to ask or mend. */
  ready: boolean;
  /** What happened to returns, blanks, duplicates and the like, in plain words. */
  warnings: string[];
}
