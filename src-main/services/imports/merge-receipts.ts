import { InputError } from '../../../shared/basics/input-error.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import type { Receipt } from '../../../shared/inputs/receipt.ts';
import { supplierKey } from '../../../shared/inputs/suppliers.ts';
import type { StoredReceipt } from '../../../shared/scenario/scenario-inputs.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';

/** Exports overlap, so a line that the scenario already has is not added again. */
export async function mergeReceipts(
  { inputs, mode, format, signal }: MergeTarget,
  lines: Iterable<Receipt>,
): Promise<Merged> {
  const receipts = new Map<string, StoredReceipt>();
  const unmatched = new Map<string, number>();
  let [lastId, knownCount] = [0, 0];
  await forEachInSlices(mode === 'extend' ? inputs.receipts : [], ([key, receipt]) => {
    receipts.set(key, receipt);
    unmatched.set(contentOf(receipt), (unmatched.get(contentOf(receipt)) ?? 0) + 1);
    lastId = Math.max(lastId, receipt.id);
  });

  function take(line: Receipt): void {
    const count = unmatched.size > 0 && unmatched.get(contentOf(line));
    if (count) {
      unmatched.set(contentOf(line), count - 1);
      knownCount++;
    } else receipts.set(String(++lastId), { ...line, id: lastId });
  }
  await forEachInSlices(lines, take, signal);
  if (receipts.size > LIMITS.receipts) {
    throw new InputError(
      `A scenario holds at most ${countOf(LIMITS.receipts, 'receipt', format)}. Replace them with the latest ones.`,
    );
  }
  const known = `Already here, so not added again: ${countOf(knownCount, 'receipt', format)}.`;
  return { inputs: { ...inputs, receipts }, messages: knownCount > 0 ? [known] : [] };
}

function contentOf(receipt: Receipt): string {
  const { supplier, item, orderDate, dueDate, receivedDate, quantity, reference } = receipt;
  return [supplierKey(supplier), item, orderDate, dueDate, receivedDate, quantity, reference].join(
    '\n',
  );
}
