import type { Request, SupplierTableRow } from '../../../../shared/api/contract.ts';
import { parseCell, type CellStyle } from '../../../../shared/import/field-cells.ts';
import { parseSource, parseSupplierName } from '../../../../shared/import/supplier-cells.ts';
import {
  SUPPLIER_COLUMNS,
  supplierRowKey,
  type SupplierColumn,
  type SupplierRow,
} from '../../../../shared/inputs/supplier-columns.ts';
import { supplierFault } from '../../../../shared/inputs/supplier-fault.ts';
import { without } from '../../../../shared/scenario/edit-settings.ts';
import type { Period } from '../../../../shared/time/calendar.ts';
import { isBlank, refusalOf, type Refusal, type RowEntry } from '../grid/sheet.ts';

export type SupplierEdit = Request<'editSupplierRows'>['edits'][number];

export function withEdit(own: SupplierRow, { set, clear }: SupplierEdit): SupplierRow {
  return without({ ...own, ...set }, clear);
}

/**
 * Turns typed or pasted texts into edits. An entry with a supplier's name goes to that supplier,
 * whichever row it was pasted on. A row with a refused cell is left out whole.
 */
export function supplierEditsOf(
  entries: RowEntry<SupplierTableRow, SupplierColumn>[],
  style: CellStyle,
  period: Period,
): { edits: SupplierEdit[]; refusals: Refusal[] } {
  const edits: SupplierEdit[] = [];
  const refusals: Refusal[] = [];
  for (const [index, entry] of entries.entries()) {
    const { row, texts } = entry;
    if (!row && isBlank(entry)) continue;
    const whose = texts.has('supplier') ? undefined : row?.own;
    const edit: SupplierEdit = {
      supplier: whose?.supplier ?? '',
      source: whose?.source,
      set: {},
      clear: [],
    };
    const earlierCount = refusals.length;
    for (const [key, text] of whose ? texts : new Map([['supplier' as const, ''], ...texts])) {
      const message = refusalOf(() => {
        if (key === 'supplier') edit.supplier = parseSupplierName(text);
        else if (key === 'source') edit.source = parseSource(text);
        else {
          const value = parseCell(SUPPLIER_COLUMNS[key], text, style);
          if (value === undefined) edit.clear.push(key);
          else Object.assign(edit.set, { [key]: value });
        }
      });
      if (message) refusals.push({ entry: index, key, message });
    }
    const isOwn = row && supplierRowKey(row.own) === supplierRowKey(edit);
    const fault = supplierFault(isOwn ? withEdit(row.own, edit) : edit.set, period);
    if (fault) refusals.push({ entry: index, key: fault.field, message: fault.message });
    if (refusals.length === earlierCount) edits.push(edit);
  }
  return { edits, refusals };
}
