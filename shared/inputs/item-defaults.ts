import {
  itemFieldsWhere,
  ALTERNATIVE_FIELDS,
  type ItemField,
  type ItemFields,
  type ItemSettings,
} from './item-settings.ts';

/** Each cost of a shortage says what becomes of unmet demand. */
const IMPLIED = [
  ['backorderCost', 'waits'],
  ['lostSaleCost', 'lost'],
] as const;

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
  for (const [cost, implied] of IMPLIED) {
    if (top[cost] !== undefined && base.unmetDemand !== implied) replaced.push('unmetDemand');
    if (top.unmetDemand !== undefined && top.unmetDemand !== implied) replaced.push(cost);
  }
  // A target in place of a lost-sale cost does not make customers wait.
  if (base.lostSaleCost !== undefined && (top.serviceLevel ?? top.fillRate) !== undefined) {
    overlaid.unmetDemand = 'lost';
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

export function isDemandLost({ unmetDemand, lostSaleCost }: ItemFields): boolean {
  return unmetDemand === 'lost' || lostSaleCost !== undefined;
}

/** Whether the selling price gives the cost of a lost sale: no other cost or target is set. */
export function isCostedByPrice(settings: ItemFields): boolean {
  const { unmetDemand, sellingPrice } = settings;
  return unmetDemand === 'lost' && !!sellingPrice && !hasTarget(settings);
}

const TARGETS = itemFieldsWhere(({ group }) => group === 'shortage');

/** Whether a service target or a cost of shortage is set. */
export function hasTarget(fields: ItemFields): boolean {
  return TARGETS.some((field) => fields[field] !== undefined);
}
