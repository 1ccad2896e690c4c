import {
  ALTERNATIVE_FIELDS,
  type ItemField,
  type ItemFields,
  type ItemSettings,
} from './item-settings.ts';

/**
 * Lays `top` over `base`. Setting one of several alternatives (a service level, say) drops the
 * others (a backorder cost), so that the two never contradict each other.
 */
export function overlayFields<Base extends ItemFields>(base: Base, top: ItemFields): Base {
  const overlaid: Record<string, unknown> = {};
  const replaced: string[] = [];
  for (const group of ALTERNATIVE_FIELDS) {
    if (group.some((field) => top[field] !== undefined)) replaced.push(...group);
  }
  for (const field in base) if (!replaced.includes(field)) overlaid[field] = base[field];
  for (const field of Object.keys(top) as ItemField[]) {
    if (top[field] !== undefined) overlaid[field] = top[field];
  }
  return overlaid as Base;
}

/** An item's settings with every empty field taken from the defaults. */
export function withDefaults(own: ItemSettings, defaults: ItemFields): ItemSettings {
  return Object.assign(overlayFields(defaults, own), { item: own.item });
}
