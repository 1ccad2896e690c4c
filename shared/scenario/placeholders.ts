import { isCostedByPrice, overlayFields } from '../inputs/item-defaults.ts';
import { DEFAULTS_ITEM, type ItemField, type ItemFields } from '../inputs/item-settings.ts';
import { withAlternatives, without } from './edit-settings.ts';
import { collect, emptyScenario, type ScenarioInputs } from './scenario-inputs.ts';

// A new scenario starts with made-up defaults, so that a history alone gives a first answer.

const MADE_UP_SUPPLIERS: ItemFields = {
  regularUnitCost: 10,
  regularLeadTime: { amount: 8, unit: 'week' },
  expressUnitCost: 10.5,
  expressLeadTime: { amount: 2, unit: 'week' },
};

const STARTING_DEFAULTS: ItemFields = {
  ...MADE_UP_SUPPLIERS,
  onHand: 0,
  holdingRate: 0.25,
  serviceLevel: 0.95,
};

export function startingScenario(name: string, currency: string): ScenarioInputs {
  const placeholders = Object.keys(STARTING_DEFAULTS) as ItemField[];
  return {
    ...emptyScenario({ name, currency, notes: '', isSample: false, planDate: null, placeholders }),
    items: collect('items', [{ item: DEFAULTS_ITEM, ...STARTING_DEFAULTS }]),
  };
}

/** The planner has set, emptied or confirmed these defaults, and with them their alternatives. */
export function withSettledDefaults(inputs: ScenarioInputs, fields: ItemField[]): ScenarioInputs {
  const settled = new Set(fields.flatMap(withAlternatives));
  const placeholders = inputs.details.placeholders.filter((field) => !settled.has(field));
  const details = without(inputs.details, settled.has('serviceLevel') ? ['pricesComeFirst'] : []);
  return { ...inputs, details: { ...details, placeholders } };
}

/** Whether the default service level is the app's own, which gives way to a selling price. */
export function isTargetMadeUp({ details }: ScenarioInputs): boolean {
  return details.pricesComeFirst ?? details.placeholders.includes('serviceLevel');
}

/** The defaults for one item: without a made-up service level, where its price can do instead. */
export function defaultsFor<Defaults extends ItemFields>(
  own: ItemFields | undefined,
  defaults: Defaults,
  targetIsMadeUp: boolean,
): Defaults {
  if (!targetIsMadeUp || (own?.unmetDemand ?? defaults.unmetDemand) !== 'lost') return defaults;
  const others = without(defaults, ['serviceLevel']);
  return isCostedByPrice(overlayFields(others, own ?? {})) ? others : defaults;
}

/**
 * Beside real prices, made-up ones would give an item that has one supplier a second,
 * and hide a missing lead time.
 */
export function withoutMadeUpSuppliers(inputs: ScenarioInputs): ScenarioInputs {
  const madeUp = inputs.details.placeholders.filter((field) => field in MADE_UP_SUPPLIERS);
  const defaults = inputs.items.get(DEFAULTS_ITEM);
  if (!defaults || madeUp.length === 0) return inputs;
  const items = new Map(inputs.items).set(DEFAULTS_ITEM, without(defaults, madeUp));
  return withSettledDefaults({ ...inputs, items }, madeUp);
}

/** Whether an item with these settings of its own takes `field` from the defaults. */
export function inherits(own: ItemFields | undefined, field: ItemField): boolean {
  return withAlternatives(field).every((alternative) => own?.[alternative] === undefined);
}
