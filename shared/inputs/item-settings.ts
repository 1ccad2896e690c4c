import { z } from 'zod';
import { shortText, type FieldDeclaration } from './field.ts';
import { ITEM_COLUMNS, ITEM_SHAPE } from './item-columns.ts';

/** The item whose settings fill every empty cell of every other item. */
export const DEFAULTS_ITEM = '*';

/** As a supplier's name: this item is not bought from that source, whatever the defaults say. */
export const NO_SUPPLIER = 'none';

export const itemCodeSchema = shortText;

/** Everything a planner can set for an item. item-columns.ts declares the fields. */
export const itemFieldsSchema = z.strictObject(ITEM_SHAPE).partial();

export type ItemFields = z.infer<typeof itemFieldsSchema>;
export type ItemField = keyof ItemFields;

export const ITEM_FIELDS = itemFieldsSchema.keyof().options;

export function itemFieldsWhere(test: (field: FieldDeclaration) => unknown): ItemField[] {
  return ITEM_FIELDS.filter((field) => test(ITEM_COLUMNS[field]));
}

const GROUPS = new Set(ITEM_FIELDS.flatMap((field) => ITEM_COLUMNS[field].group ?? []));

/** Ways to state the same thing. An item that sets one of a group inherits none of that group. */
export const ALTERNATIVE_FIELDS: readonly (readonly ItemField[])[] = [...GROUPS].map((name) =>
  itemFieldsWhere(({ group }) => group === name),
);

export const itemSettingsSchema = itemFieldsSchema.extend({
  item: itemCodeSchema,
  /**
   * Cells of this item that could not be read, each with its message. The item is skipped until
   * they are fixed, because planning it on the defaults would order the wrong goods.
   */
  faults: z.partialRecord(z.enum([...ITEM_FIELDS, 'row', 'openOrders']), z.string()).optional(),
});

export type ItemSettings = z.infer<typeof itemSettingsSchema>;
