import { InputError } from '../../../shared/basics/input-error.ts';
import { countOf } from '../../../shared/basics/wording.ts';
import { LIMITS } from '../../../shared/import/limits.ts';
import type { Receipt } from '../../../shared/inputs/receipt.ts';
import { supplierKey } from '../../../shared/inputs/suppliers.ts';
import { forEachInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';

interface LineKind<Line> {
  noun: string;
  most: number;
  /** The same for lines that are the same. */
  contentOf(line: Line): string;
}

/** For a list of lines with ids. Exports overlap, so a line that it already has is not added again. */
export async function mergeLines<Line>(
  { mode, format, signal }: MergeTarget,
  before: ReadonlyMap<string, NoInfer<Line> & { id: number }>,
  lines: Iterable<Line>,
  { noun, most, contentOf }: LineKind<Line>,
): Promise<{ stored: Map<string, Line & { id: number }>; messages: string[] }> {
  const stored = new Map<string, Line & { id: number }>();
  const unmatched = new Map<string, number>();
  let [lastId, knownCount] = [0, 0];
  await forEachInSlices(mode === 'extend' ? before : [], ([key, line]) => {
    stored.set(key, line);
    unmatched.set(contentOf(line), (unmatched.get(contentOf(line)) ?? 0) + 1);
    lastId = Math.max(lastId, line.id);
  });

  function take(line: Line): void {
    const count = unmatched.size > 0 && unmatched.get(contentOf(line));
    if (count) {
      unmatched.set(contentOf(line), count - 1);
      knownCount++;
    } else stored.set(String(++lastId), { ...line, id: lastId });
  }
  await forEachInSlices(lines, take, signal);
  if (stored.size > most) {
    throw new InputError(
      `A scenario holds at most ${countOf(most, noun, format)}. Replace them with the latest ones.`,
    );
  }
  const known = `Already here, so not added again: ${countOf(knownCount, noun, format)}.`;
  return { stored, messages: knownCount > 0 ? [known] : [] };
}

export async function mergeReceipts(
  target: MergeTarget,
  lines: Iterable<Receipt>,
): Promise<Merged> {
  const { inputs } = target;
  const { stored, messages } = await mergeLines(target, inputs.receipts, lines, {
    noun: 'receipt',
    most: LIMITS.receipts,
    contentOf: ({ supplier, item, orderDate, dueDate, receivedDate, quantity, reference }) =>
      [supplierKey(supplier), item, orderDate, dueDate, receivedDate, quantity, reference].join(
        '\n',
      ),
  });
  return { inputs: { ...inputs, receipts: stored }, messages };
}
