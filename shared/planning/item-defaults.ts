import { ALTERNATIVE_FIELDS, type ItemFields, type ItemSettings } from './item-settings.ts';

/**
 * Lays `top` over `base`. Setting one of several alternatives (a service level, say) drops the
 * others (a backorder cost), so that the two never contradict each other.
 */
export function overlayFields<Base extends ItemFields>(base: Base, top: ItemFields): Base {
  const replaced = new Set<string>(
    ALTERNATIVE_FIELDS.filter((group) => group.some((field) => top[field] !== undefined)).flat(),
  );
  const kept = Object.entries(base).filter(([field]) => !replaced.has(field));
  const added = Object.entries(top).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...kept, ...added]) as Base;
}

/** An item's settings with every empty field taken from the defaults. */
export function withDefaults(own: ItemSettings, defaults: ItemFields): ItemSettings {
  return { ...overlayFields(defaults, own), item: own.item };
}
