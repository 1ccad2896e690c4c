import type { Scenario } from '../../../../shared/api/contract.ts';
import { ITEM_COLUMNS } from '../../../../shared/inputs/item-columns.ts';
import { hasTarget, isDemandLost } from '../../../../shared/inputs/item-defaults.ts';
import {
  ITEM_FIELDS,
  NO_SUPPLIER,
  itemFieldsWhere,
  type ItemField,
} from '../../../../shared/inputs/item-settings.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { policyOptions } from '../../../components/labels.ts';
import { fieldWording } from '../field-wording.ts';
import type { GridColumn } from '../grid/sheet.ts';
import type { ItemKey } from './item-edits.ts';

const MAIN_FIELDS = itemFieldsWhere(({ isAlwaysShown }) => isAlwaysShown);

export function itemGridColumns(scenario: Scenario, period: Period): GridColumn<ItemKey>[] {
  const inUse = new Set([
    ...MAIN_FIELDS,
    ...scenario.fieldsInUse,
    ...Object.keys(scenario.defaults),
  ]);
  // Typed demand is the fix for an item without a history.
  if (scenario.itemsWithoutHistory > 0) inUse.add('demandMean').add('demandSd');
  // With no typed target, lost sales are costed from the selling price.
  const { defaults, targetIsMadeUp } = scenario;
  if (isDemandLost(defaults) && (targetIsMadeUp || !hasTarget(defaults))) inUse.add('sellingPrice');
  const suppliers = [...scenario.suppliers, NO_SUPPLIER];
  const policies = policyOptions(scenario.itemsLosingSales > 0).map(({ value }) => value);
  const fields = new Set<ItemField>(['description', ...MAIN_FIELDS, ...ITEM_FIELDS]);
  const fieldColumns = [...fields].map((field): GridColumn<ItemKey> => {
    const { label, type, options, width } = ITEM_COLUMNS[field];
    const { unit, hint } = fieldWording(field, period);
    const numeric = ['number', 'money', 'rate', 'duration'].includes(type);
    const labelWidth = Math.round(label.length * 6.2) + 18;
    return {
      key: field,
      label,
      unit,
      hint,
      numeric,
      sortable: true,
      hidden: !inUse.has(field),
      grow: !numeric,
      width: width ?? Math.max(labelWidth, 84),
      suggestions: field.endsWith('Supplier') ? suppliers : field === 'policy' ? policies : options,
    };
  });
  const tagWidth = scenario.itemsWithoutHistory > 0 ? 80 : 0;
  const width = Math.min(Math.max(scenario.longestItemCode * 8 + 28, 104), 280) + tagWidth;
  const hint = 'Faint values follow the defaults. Rows pasted with their codes go to those items.';
  return [{ key: 'item', label: 'Item', width, grow: true, sortable: true, hint }, ...fieldColumns];
}
