import type { ItemFields } from './item-settings.ts';
import { buysFrom, supplierName } from './terms-of.ts';
import { SOURCES, type Source } from '../policy/problem.ts';

function sourcesOf(settings: ItemFields): Source[] {
  return SOURCES.filter((source) => buysFrom(settings, source));
}

export function supplierNames(settings: ItemFields): string[] {
  return sourcesOf(settings).map((source) => supplierName(settings, source));
}

/** Which of the item's suppliers an open order names, by role or by name, if either. */
export function sourceNamed(written: string, settings: ItemFields): Source | undefined {
  const plain = written.trim().toLowerCase();
  return (
    SOURCES.find((source) => source === plain) ??
    SOURCES.find((source) => supplierName(settings, source).toLowerCase() === plain)
  );
}
