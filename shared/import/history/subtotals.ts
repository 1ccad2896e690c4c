import type { ItemHistory } from '../../demand/history.ts';
import { quoted } from '../cells/cell.ts';
import { HAS_TOTAL } from '../sheet/header-names.ts';
import { wordsOf } from '../sheet/header-words.ts';
import type { Reading } from '../sheet/reading.ts';
import { listed } from '../sheet/row-tally.ts';

const LARGEST_GROUP = 500;
/** A slow item's few sales may equal its neighbours' by chance. */
const FEWEST_SALES = 3;

/** Points out items that look like subtotals, as a pivot table's groups do, by name or by figures. */
export function noteSubtotals(reading: Reading, items: ItemHistory[]): void {
  const suspects = items.filter(
    ({ item }, at) =>
      HAS_TOTAL.test(wordsOf(item)) ||
      sumsNeighbours(items, at, 1) ||
      sumsNeighbours(items, at, -1),
  );
  if (suspects.length === 0) return;
  const codes = listed(suspects.map(({ item }) => quoted(item)));
  reading.note(
    `These are read as items, and look like subtotals: ${codes}. Take any subtotal out of the file, or its demand counts twice.`,
  );
}

/** Whether the item's demand in every period is that of the next few items in that direction. */
function sumsNeighbours(items: ItemHistory[], at: number, direction: 1 | -1): boolean {
  const { total, start, demand } = items[at];
  const isZero = (units: number): boolean => Math.abs(units) < 1e-6 * total;
  let [rest, size] = [total, 0];
  while (rest > 0 && !isZero(rest) && size < LARGEST_GROUP) {
    rest -= items[at + direction * ++size]?.total ?? Infinity;
  }
  if (!isZero(rest)) return false;
  const group = Array.from({ length: size }, (_, step) => items[at + direction * (step + 1)]);
  const sellers = group.filter((each) => each.total > 0);
  if (sellers.length < 2 || demand.filter(Boolean).length < FEWEST_SALES) return false;
  const sumIn = (period: number): number =>
    group.reduce((sum, each) => sum + (each.demand[period - each.start] || 0), 0);
  return demand.every((units, offset) => isZero((units || 0) - sumIn(start + offset)));
}
