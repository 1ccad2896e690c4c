import type { Scenario } from '../../../shared/api/contract.ts';
import { isDemandLost, isCostedByPrice } from '../../../shared/inputs/item-defaults.ts';
import {
  ITEM_FIELDS,
  type ItemField,
  type ItemSettings,
} from '../../../shared/inputs/item-settings.ts';
import { supplierNames } from '../../../shared/inputs/suppliers.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { isTargetMadeUp, inherits } from '../../../shared/scenario/placeholders.ts';
import { defaultsOf, type TrackedOrder } from '../../../shared/scenario/scenario-inputs.ts';
import type { IsoDate } from '../../../shared/time/calendar.ts';
import { forEachInSlices } from '../../slices.ts';
import type { OpenScenario } from './open-scenario.ts';

/** All that the window shows of a scenario as a whole. */
export async function describeScenario(scenario: OpenScenario, locale: string): Promise<Scenario> {
  const { id, inputs, items, catalogue } = scenario;
  const { name, notes, currency, isSample, planDate } = inputs.details;
  const suppliers = new Set<string>();
  const inUse = new Set<string>();
  let longestItemCode = 0;
  await forEachInSlices(items.values(), ({ item, own, settings, description }) => {
    longestItemCode = Math.max(longestItemCode, item.length);
    if (description) inUse.add('description');
    for (const field in own) inUse.add(field);
    for (const field in own?.faults) inUse.add(field);
    for (const supplier of supplierNames(settings)) suppliers.add(supplier);
  });
  return {
    id,
    name,
    notes,
    currency,
    isSample,
    history: catalogue.basis?.history.summary ?? null,
    planDate: catalogue.basis?.context.date ?? null,
    planDateIsChosen: planDate !== null,
    defaults: without<Partial<ItemSettings>>(defaultsOf(inputs), ['faults']),
    placeholders: placeholdersInUse(scenario),
    targetIsMadeUp: isTargetMadeUp(inputs),
    itemsCostedByPrice: scenario.count(({ settings }) => isCostedByPrice(settings)),
    itemsLosingSales: scenario.count(({ settings }) => isDemandLost(settings)),
    oldStockDate: oldStockDate(scenario),
    fieldsInUse: ITEM_FIELDS.filter((field) => inUse.has(field)),
    suppliers: [...suppliers].sort(new Intl.Collator(locale, { numeric: true }).compare),
    itemCount: items.size,
    longestItemCode,
    itemsWithoutHistory: scenario.count(({ history }) => !history),
    itemsWithoutSettings: scenario.count(({ own }) => !own),
    openOrderCount: inputs.openOrders.size,
    overdueOrderCount: overdueOrders(scenario).length,
  };
}

export function placeholdersInUse({ inputs, items }: OpenScenario): ItemField[] {
  const entries = [...items.values()];
  return inputs.details.placeholders.filter(
    (field) =>
      entries.length === 0 ||
      entries.some(({ own, settings }) => inherits(own, field) && settings[field] !== undefined),
  );
}

export function oldStockDate({ inputs, catalogue: { basis } }: OpenScenario): IsoDate | null {
  const { stockUsedOn } = inputs.details;
  return basis && stockUsedOn && stockUsedOn < basis.thisPeriod ? stockUsedOn : null;
}

export function overdueOrders({ inputs, catalogue }: OpenScenario): TrackedOrder[] {
  const planDate = catalogue.basis?.context.date ?? '';
  return [...inputs.openOrders.values()].filter(({ dueDate }) => dueDate < planDate);
}
