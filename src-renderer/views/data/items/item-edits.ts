import type { ItemEdit, ItemRow } from '../../../../shared/api/contract.ts';
import { InputError } from '../../../../shared/basics/input-error.ts';
import type { CellStyle } from '../../../../shared/import/field-cells.ts';
import { parseItemCell } from '../../../../shared/import/item-cells.ts';
import { ITEM_COLUMNS } from '../../../../shared/inputs/item-columns.ts';
import {
  ALTERNATIVE_FIELDS,
  itemCodeSchema,
  type ItemField,
  type ItemFields,
} from '../../../../shared/inputs/item-settings.ts';
import { isBlank, refusalOf, type Refusal, type RowEntry } from '../grid/sheet.ts';

export type ItemKey = 'item' | ItemField;

/**
 * Turns typed or pasted texts into edits. An entry with an item's code goes to that item,
 * whichever row it was pasted on, so that a list in another order cannot cross two items' terms.
 */
export function editsOfEntries(
  entries: RowEntry<ItemRow, ItemKey>[],
  style: CellStyle,
): { edits: ItemEdit[]; refusals: Refusal[] } {
  const edits: ItemEdit[] = [];
  const refusals: Refusal[] = [];
  for (const [index, entry] of entries.entries()) {
    const refuse = (key: ItemKey, message: string): number =>
      refusals.push({ entry: index, key, message });
    const item = entry.texts.get('item') ?? entry.row?.settings.item;
    if (!item) {
      if (!isBlank(entry)) refuse('item', 'This row has no item. Give its code first.');
      continue;
    }
    const codeFault = itemCodeSchema.safeParse(item).error?.issues[0].message;
    if (codeFault) {
      refuse('item', `The code ${codeFault}.`);
      continue;
    }

    const set: ItemFields = {};
    const clear: ItemField[] = [];
    for (const [key, text] of entry.texts) {
      if (key === 'item') continue;
      const message = refusalOf(() => {
        const value = parseItemCell(key, text, style);
        if (value === undefined) clear.push(key);
        else setField(set, key, value);
      });
      if (message) refuse(key, message);
    }
    const isCodeAlone = entry.texts.size === 1 && entry.texts.has('item');
    if (isCodeAlone || Object.keys(set).length + clear.length > 0) edits.push({ item, set, clear });
  }
  return { edits, refusals };
}

function setField<Name extends ItemField>(
  fields: ItemFields,
  field: Name,
  value: ItemFields[Name],
): void {
  const alternatives = ALTERNATIVE_FIELDS.find((group) => group.includes(field));
  const rival = alternatives?.find((other) => fields[other] !== undefined);
  if (rival) {
    const [first, second] = [rival, field].map((name) => ITEM_COLUMNS[name].label.toLowerCase());
    throw new InputError(`An item has a ${first} or a ${second}, not both. Empty one of them.`);
  }
  fields[field] = value;
}
