import type { Scenario } from '../../../shared/api/contract.ts';
import { formatFor } from '../../../shared/basics/format.ts';
import { isDemandLost, isCostedByPrice } from '../../../shared/inputs/item-defaults.ts';
import {
  ITEM_FIELDS,
  type ItemField,
  type ItemSettings,
} from '../../../shared/inputs/item-settings.ts';
import { historiesOf } from '../../../shared/inputs/join-tables.ts';
import { namesInUse } from '../../../shared/inputs/supplier-join/join-suppliers.ts';
import {
  misspeltSupplierWarnings,
  supplierWarnings,
} from '../../../shared/inputs/supplier-join/supplier-warnings.ts';
import { weekdaysOnlyOf } from '../../../shared/inputs/working-days.ts';
import { groupsOf } from '../../../shared/planning/forecast/forecast-totals.ts';
import { shiftWarning } from '../../../shared/planning/portfolio/shift-warning.ts';
import { without } from '../../../shared/scenario/edit-settings.ts';
import { isTargetMadeUp, inherits } from '../../../shared/scenario/placeholders.ts';
import {
  defaultsOf,
  importedPromotions,
  type TrackedOrder,
} from '../../../shared/scenario/scenario-inputs.ts';
import { SOURCES } from '../../../shared/supply/suppliers.ts';
import type { IsoDate } from '../../../shared/time/calendar.ts';
import { forEachInSlices } from '../../slices.ts';
import type { CatalogueItem } from './catalogue.ts';
import type { OpenScenario } from './open-scenario.ts';

const MOST_WARNINGS = 4;

/** All that the window shows of a scenario as a whole. */
export async function describeScenario(scenario: OpenScenario, locale: string): Promise<Scenario> {
  const { id, inputs, items, catalogue } = scenario;
  const { name, notes, currency, isSample, planDate, workingDays = 'auto' } = inputs.details;
  const { basis, suppliers } = catalogue;
  const inUse = new Set<string>();
  let longestItemCode = 0;
  await forEachInSlices(items.values(), ({ item, own, description }) => {
    longestItemCode = Math.max(longestItemCode, item.length);
    if (description) inUse.add('description');
    for (const field in own) inUse.add(field);
    for (const field in own?.faults) inUse.add(field);
  });
  const groups = groupsOf(
    [...items.values()].map(({ settings }) => settings),
    locale,
  ).flatMap((group) => group.name || []);
  return {
    id,
    name,
    notes,
    currency,
    isSample,
    history: catalogue.basis?.history.summary ?? null,
    planDate: catalogue.basis?.context.date ?? null,
    planDateIsChosen: planDate !== null,
    workingDays,
    historyIsWeekdaysOnly: Boolean(basis && weekdaysOnlyOf(basis.history.summary)),
    defaults: without<Partial<ItemSettings>>(defaultsOf(inputs), ['faults']),
    placeholders: placeholdersInUse(scenario),
    targetIsMadeUp: isTargetMadeUp(inputs),
    itemsCostedByPrice: scenario.count(({ settings }) => isCostedByPrice(settings)),
    itemsLosingSales: scenario.count(({ settings }) => isDemandLost(settings)),
    oldStockDate: oldStockDate(scenario),
    fieldsInUse: ITEM_FIELDS.filter((field) => inUse.has(field)),
    suppliers: namesInUse(suppliers).sort(new Intl.Collator(locale, { numeric: true }).compare),
    groups,
    forecastEditCount: inputs.adjustments.size,
    supplierWarnings: [
      ...misspeltSupplierWarnings(suppliers, inputs.suppliers.values()),
      ...supplierWarnings(suppliers, basis?.context.calendar.period ?? 'week', formatFor(locale)),
    ].slice(0, MOST_WARNINGS),
    shiftWarning: basis && shiftWarning(basis.context, groups),
    hasRowsByRole:
      [...suppliers.values()].some(({ roles }) => roles.regular && roles.express) ||
      [...inputs.suppliers.values()].some(({ source }) => source),
    receiptCount: inputs.receipts.size,
    forecastItemCount: inputs.forecasts.size,
    customerOrderCount: inputs.customerOrders.size,
    importedPromotionCount: importedPromotions(inputs).length,
    itemCount: items.size,
    longestItemCode,
    itemsWithoutHistory: scenario.count((entry) => historiesOf(entry).length === 0),
    itemsWithoutSettings: scenario.count(({ own }) => !own),
    openOrderCount: inputs.openOrders.size,
    overdueOrderCount: overdueOrders(scenario).length,
  };
}

export function placeholdersInUse({ inputs, items }: OpenScenario): ItemField[] {
  const entries = [...items.values()];
  return inputs.details.placeholders.filter((field) => {
    const source = SOURCES.find((each) => field === `${each}LeadTime`);
    const uses = (entry: CatalogueItem): boolean =>
      inherits(entry.own, field) &&
      entry.settings[field] !== undefined &&
      !(source && entry[source]?.leadTime);
    return entries.length === 0 || entries.some(uses);
  });
}

export function oldStockDate({ inputs, catalogue: { basis } }: OpenScenario): IsoDate | null {
  const { stockUsedOn } = inputs.details;
  return basis && stockUsedOn && stockUsedOn < basis.thisPeriod ? stockUsedOn : null;
}

export function overdueOrders({ inputs, catalogue }: OpenScenario): TrackedOrder[] {
  const planDate = catalogue.basis?.context.date ?? '';
  return [...inputs.openOrders.values()].filter(({ dueDate }) => dueDate < planDate);
}
