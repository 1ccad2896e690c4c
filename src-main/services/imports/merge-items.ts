import { DEFAULTS_ITEM } from '../../../shared/planning/item-settings.ts';
import type { ItemField, ItemSettings } from '../../../shared/planning/item-settings.ts';
import { choicesOf, fieldsSetIn, importSettings } from '../../../shared/scenario/edit-settings.ts';
import { withoutMadeUpSuppliers } from '../../../shared/scenario/placeholders.ts';
import { withSettledDefaults } from '../../../shared/scenario/placeholders.ts';
import { report } from '../../../shared/scenario/wording.ts';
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
  const faulty: string[] = [];
  let givenDefaults: ItemField[] = [];
  let givesPrices = false;

  function take(line: ItemSettings): void {
    const { item } = line;
    const isDefaults = item === DEFAULTS_ITEM;
    items.set(item, importSettings(items.get(item), line, isDefaults ? 'extend' : mode));
    inFile.add(item);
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

  const inputs = withSettledDefaults({ ...before, items }, givenDefaults);
  return {
    inputs: givesPrices ? withoutMadeUpSuppliers(inputs) : inputs,
    messages: [
      ...report('Not planned until their unreadable cells are mended', 'item', faulty, format),
      ...report('Not in this file, so their settings were removed', 'item', dropped, format),
    ],
  };
}
