import { SOURCES, type Source } from '../supply/suppliers.ts';
import { NO_SUPPLIER, type ItemFields } from './item-settings.ts';

const UNNAMED: Record<Source, string> = {
  regular: 'Regular supplier',
  express: 'Express supplier',
};

/** The same for names that differ only in case or outer spaces, which are one supplier. */
export function supplierKey(name: string): string {
  return name.trim().toLowerCase();
}

/** Whether the item is bought from that source at all, however completely its terms are given. */
export function buysFrom(settings: ItemFields, source: Source): boolean {
  const name = settings[`${source}Supplier`];
  if (name?.toLowerCase() === NO_SUPPLIER) return false;
  return (name ?? settings[`${source}UnitCost`] ?? settings[`${source}LeadTime`]) !== undefined;
}

export function supplierName(settings: ItemFields, source: Source): string {
  return settings[`${source}Supplier`] ?? UNNAMED[source];
}

/** A supplier's name as it reads inside a sentence. */
export function called(name: string): string {
  return Object.values(UNNAMED).includes(name) ? `the ${name.toLowerCase()}` : name;
}

export function supplierNames(settings: ItemFields): string[] {
  return SOURCES.filter((source) => buysFrom(settings, source)).map((source) =>
    supplierName(settings, source),
  );
}

/** Which of the item's suppliers an open order names, by role or by name, if either. */
export function sourceNamed(written: string, settings: ItemFields): Source | undefined {
  const plain = supplierKey(written);
  return (
    SOURCES.find((source) => source === plain) ??
    SOURCES.find((source) => supplierKey(supplierName(settings, source)) === plain)
  );
}
