import { isDeepStrictEqual } from 'node:util';
import type { ItemEdit, Request } from '../../../shared/api/contract.ts';
import { InputError } from '../../../shared/basics/input-error.ts';
import { changedFields } from '../../../shared/inputs/bulk-change.ts';
import { ITEM_COLUMNS } from '../../../shared/inputs/item-columns.ts';
import { hasTarget, overlayFields } from '../../../shared/inputs/item-defaults.ts';
import {
  DEFAULTS_ITEM,
  itemFieldsSchema,
  type ItemField,
  type ItemFields,
} from '../../../shared/inputs/item-settings.ts';
import { inputOfRows } from '../../../shared/inputs/join-tables.ts';
import { fieldsSetIn, without } from '../../../shared/scenario/edit-settings.ts';
import { defaultsFor, isTargetMadeUp } from '../../../shared/scenario/placeholders.ts';
import { defaultsOf } from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';
import { filterItems } from '../lists/filter.ts';
import type { OpenScenario } from './open-scenario.ts';

/**
 * The edits that make a bulk change, and how many items it changes. A change to every item is
 * made to the defaults where that has the same effect, so that later items get it too.
 */
export async function bulkEdits(
  scenario: OpenScenario,
  { filter, change }: Request<'bulkChange'>,
): Promise<{ edits: ItemEdit[]; changedCount: number }> {
  const period = scenario.catalogue.basis?.context.calendar.period ?? 'week';
  const defaults = defaultsOf(scenario.inputs);
  const isForAll = Object.values(filter).every((value) => !value);
  // An item may take a price from the defaults and yet name another supplier.
  const isByName = 'supplier' in change && 'name' in change.supplier;
  const forDefaults = isForAll && !isByName ? changedFields(defaults, change, period) : {};
  const newDefaults = overlayFields(defaults, forDefaults);
  const targetIsMadeUp = isTargetMadeUp(scenario.inputs) && !hasTarget(forDefaults);

  const edits: ItemEdit[] = [];
  let changedCount = 0;
  await forEachInSlices(filterItems(scenario, filter), (entry) => {
    const { item, own, settings } = entry;
    const wanted = checked(changedFields(settings, change, period), item);
    if (differingFrom(settings, wanted).length > 0) changedCount++;
    const defaults = { item: DEFAULTS_ITEM, ...defaultsFor(own, newDefaults, targetIsMadeUp) };
    const differing = differingFrom(inputOfRows({ ...entry, defaults }).settings, wanted);
    const inherited = fieldsSetIn(wanted).filter((field) => !differing.includes(field));
    if (differing.length > 0) edits.push({ item, set: without(wanted, inherited) });
  });
  if (fieldsSetIn(forDefaults).length > 0) {
    edits.push({ item: DEFAULTS_ITEM, set: checked(forDefaults, 'the defaults') });
  }
  return { edits, changedCount };
}

function differingFrom(settings: ItemFields, wanted: ItemFields): ItemField[] {
  return fieldsSetIn(wanted).filter((field) => !isDeepStrictEqual(settings[field], wanted[field]));
}

function checked(fields: ItemFields, owner: string): ItemFields {
  const issue = itemFieldsSchema.safeParse(fields).error?.issues[0];
  if (!issue) return fields;
  const { label } = ITEM_COLUMNS[issue.path[0] as ItemField];
  throw new InputError(
    `${label} ${issue.message}, and this change would break that for ${owner}. Nothing was changed. Use another amount, or fewer items.`,
  );
}
