import { InputError } from '../basics/input-error.ts';
import { DEFAULTS_ITEM } from '../inputs/item-settings.ts';
import { supplierRowSchema } from '../inputs/supplier-columns.ts';
import { SOURCES, type Source } from '../supply/suppliers.ts';
import { folded, isEmptyValue, quoted } from './cells/cell.ts';

// The two cells that say whose row it is. Each throws an InputError with the cause and the fix.

export function parseSupplierName(text: string): string {
  if (text === '') throw new InputError('This row names no supplier. Fill in the name.');
  if (text === DEFAULTS_ITEM) {
    throw new InputError('Suppliers have no * row. Give each supplier a row of its own.');
  }
  const fault = supplierRowSchema.shape.supplier.safeParse(text).error?.issues[0].message;
  if (fault) throw new InputError(`The name ${fault}. Shorten it.`);
  return text;
}

/** Undefined for both roles. */
export function parseSource(text: string): Source | undefined {
  const source = SOURCES.find((name) => name === folded(text));
  if (source || isEmptyValue(text) || folded(text) === 'both') return source;
  throw new InputError(
    `${quoted(text)} is not a source. Write regular or express, or leave it empty for both.`,
  );
}
