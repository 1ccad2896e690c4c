import type { ItemEdit } from '../../../shared/api/contract.ts';
import { DEFAULTS_ITEM } from '../../../shared/inputs/item-settings.ts';
import { editSettings, fieldsSetIn } from '../../../shared/scenario/edit-settings.ts';
import { withSettledDefaults } from '../../../shared/scenario/placeholders.ts';
import { withFreshStock, type ScenarioInputs } from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';

/** Adds the items that do not exist yet. A default that is edited is no longer a placeholder. */
export async function withItemEdits(
  inputs: ScenarioInputs,
  edits: ItemEdit[],
): Promise<ScenarioInputs> {
  const items = new Map(inputs.items);
  await forEachInSlices(edits, ({ item, set, clear }) =>
    items.set(item, editSettings(items.get(item) ?? { item }, set, clear)),
  );
  const settled = edits
    .filter(({ item }) => item === DEFAULTS_ITEM)
    .flatMap(({ set = {}, clear = [] }) => [...fieldsSetIn(set), ...clear]);
  const edited = withSettledDefaults({ ...inputs, items }, settled);
  return edits.some(({ set }) => set?.onHand !== undefined) ? withFreshStock(edited) : edited;
}
