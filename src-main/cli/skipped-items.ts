import { basename } from 'node:path';
import type { ItemInput } from '../../shared/inputs/item-input.ts';
import { isSkipped, type SkippedItem } from '../../shared/planning/item-plan.ts';
import { warnOfSome } from './terminal.ts';

/** A fault in a cell names its own file. Any other refusal is fixed in the items file. */
export function withPlacedReasons<Result extends object>(
  results: (Result | SkippedItem)[],
  inputs: ItemInput[],
  itemsPath: string,
): (Result | SkippedItem)[] {
  return results.map((result, place) =>
    isSkipped(result) && !result.failed && !inputs[place].settings.faults
      ? { ...result, reason: `${basename(itemsPath)}, item ${result.item}: ${result.reason}` }
      : result,
  );
}

export function warnOfSkipped(results: object[]): void {
  warnOfSome(
    skippedJson(results).map(({ item, reason }) => `Skipped ${item}. ${reason}`),
    'items are skipped; --json lists them all',
  );
}

export function skippedJson(results: object[]): { item: string; reason: string }[] {
  return results.filter(isSkipped).map(({ item, reason }) => ({ item, reason }));
}
