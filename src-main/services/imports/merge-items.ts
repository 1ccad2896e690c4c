import { itemsUnder } from '../../../shared/basics/wording.ts';
import {
  DEFAULTS_ITEM,
  type ItemField,
  type ItemSettings,
} from '../../../shared/inputs/item-settings.ts';
import { choicesOf, fieldsSetIn, importSettings } from '../../../shared/scenario/edit-settings.ts';
import {
  withoutMadeUpSuppliers,
  withSettledDefaults,
} from '../../../shared/scenario/placeholders.ts';
import { withFreshStock } from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';

/** The defaults are only ever added to, and the planner's pins and exclusions always stay. */
export async function mergeItems(
  target: MergeTarget,
  lines: Iterable<ItemSettings>,
): Promise<Merged> {
  const { inputs: before, mode, format, signal } = target;
  const items = new Map(before.items);
  const inFile = new Set([DEFAULTS_ITEM]);
  const withStock = new Set<string>();
  const faulty: string[] = [];
  let givenDefaults: ItemField[] = [];
  let givesPrices = false;

  function take(line: ItemSettings): void {
    const { item } = line;
    const isDefaults = item === DEFAULTS_ITEM;
    items.set(item, importSettings(items.get(item), line, isDefaults ? 'extend' : mode));
    inFile.add(item);
    if (line.onHand !== undefined) withStock.add(item);
    if (line.faults) faulty.push(item);
    if (isDefaults) givenDefaults = fieldsSetIn(line);
    givesPrices ||= (line.regularUnitCost ?? line.expressUnitCost) !== undefined;
  }
  await forEachInSlices(lines, take, signal);

  const dropped: string[] = [];
  await forEachInSlices(mode === 'replace' ? before.items.values() : [], (own) => {
    if (inFile.has(own.item)) return;
    const choices = choicesOf(own);
    if (choices) items.set(own.item, choices);
    else items.delete(own.item);
    if (fieldsSetIn(own).length > fieldsSetIn(choices ?? {}).length) dropped.push(own.item);
  });

  // An ERP's stock list often leaves out just the items that have run out.
  const withOldStock = (withStock.size > 0 ? [...items.values()] : [])
    .filter(({ item, onHand }) => onHand && item !== DEFAULTS_ITEM && !withStock.has(item))
    .map(({ item }) => item);

  let inputs = withSettledDefaults({ ...before, items }, givenDefaults);
  if (givesPrices) inputs = withoutMadeUpSuppliers(inputs);
  if (withStock.size > 0) inputs = withFreshStock(inputs);
  return {
    inputs,
    messages: [
      ...itemsUnder('Not planned until their unreadable cells are fixed', faulty, format),
      ...itemsUnder('Not in this file, so their settings were removed', dropped, format),
      ...itemsUnder(
        'No stock on hand in this file, so they keep their old figure. If they have run out, set it to 0',
        withOldStock,
        format,
      ),
    ],
  };
}
