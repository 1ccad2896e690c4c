import { InputError } from '../../../shared/basics/input-error.ts';
import { itemsUnder } from '../../../shared/basics/wording.ts';
import {
  overlaySupplierFields,
  supplierRowKey,
  type SupplierRow,
} from '../../../shared/inputs/supplier-columns.ts';
import { supplierFault } from '../../../shared/inputs/supplier-fault.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';

/** To extend is to change only the cells that the file fills. */
export async function mergeSuppliers(
  { inputs, basis, mode, format, signal }: MergeTarget,
  lines: Iterable<SupplierRow>,
): Promise<Merged> {
  const suppliers = new Map(mode === 'extend' ? inputs.suppliers : []);
  function take(line: SupplierRow): void {
    const key = supplierRowKey(line);
    const row = { ...line, ...overlaySupplierFields(suppliers.get(key) ?? {}, line) };
    const fault = supplierFault(row, basis?.context.calendar.period ?? 'week');
    if (fault)
      throw new InputError(`${row.supplier}, with the terms that it has here: ${fault.message}`);
    suppliers.set(key, row);
  }
  await forEachInSlices(lines, take, signal);
  const dropped = [...inputs.suppliers].filter(([key]) => !suppliers.has(key));
  const names = dropped.map(([, { supplier }]) => supplier);
  return {
    inputs: { ...inputs, suppliers },
    messages: itemsUnder('Not in this file, so their terms were removed', names, format, 'row'),
  };
}
