import { overlayFields } from '../inputs/item-defaults.ts';
import {
  ALTERNATIVE_FIELDS,
  ITEM_FIELDS,
  itemFieldsWhere,
  type ItemField,
  type ItemFields,
  type ItemSettings,
} from '../inputs/item-settings.ts';

/** What a planner decides in the app, and an ERP's list of items knows nothing of. */
const CHOICES = itemFieldsWhere(({ survivesImport }) => survivesImport);

/** An item's own settings after an edit. A cell that is set or emptied is no longer at fault. */
export function editSettings(
  own: ItemSettings,
  set: ItemFields = {},
  clear: readonly ItemField[] = [],
): ItemSettings {
  const { faults = {}, ...edited } = overlayFields(without(own, clear), set);
  const fixed = [...clear, ...fieldsSetIn(set).flatMap(withAlternatives)];
  return withFaults(edited, without(faults, fixed));
}

/**
 * An item's own settings after a line of a file. To extend is to change only the cells that the
 * line fills; to replace keeps only the planner's choices. An unreadable cell empties its field.
 */
export function importSettings(
  own: ItemSettings | undefined,
  { faults = {}, ...line }: ItemSettings,
  mode: 'replace' | 'extend',
): ItemSettings {
  const kept = mode === 'extend' ? own : own && choicesOf(own);
  const unreadable = ITEM_FIELDS.filter((field) => field in faults);
  const edited = editSettings(kept ?? { item: line.item }, line, unreadable);
  return withFaults(edited, { ...without(edited.faults ?? {}, ['row']), ...faults });
}

/** The planner's choices for an item, or undefined where there are none. */
export function choicesOf(own: ItemSettings): ItemSettings | undefined {
  const chosen = CHOICES.filter((field) => own[field] !== undefined);
  if (chosen.length === 0) return undefined;
  return { item: own.item, ...Object.fromEntries(chosen.map((field) => [field, own[field]])) };
}

export function fieldsSetIn(fields: ItemFields): ItemField[] {
  return ITEM_FIELDS.filter((field) => fields[field] !== undefined);
}

export function withAlternatives(field: ItemField): readonly ItemField[] {
  return ALTERNATIVE_FIELDS.find((group) => group.includes(field)) ?? [field];
}

/** A copy that lacks those optional properties. */
export function without<Fields extends object>(
  fields: Fields,
  keys: readonly (keyof Fields)[],
): Fields {
  const kept = Object.entries(fields).filter(([key]) => !keys.includes(key as keyof Fields));
  return Object.fromEntries(kept) as Fields;
}

function withFaults(own: ItemSettings, faults: NonNullable<ItemSettings['faults']>): ItemSettings {
  return Object.keys(faults).length > 0 ? { ...own, faults } : without(own, ['faults']);
}
