import { tidy } from '../../basics/numbers.ts';
import type { ItemInput, SupplierInput } from '../../inputs/item-input.ts';
import type { ItemFields } from '../../inputs/item-settings.ts';
import type { DelayPmf } from '../../supply/delays.ts';
import { scaledCapacity } from '../../supply/lots.ts';
import { intervalOf } from '../../supply/schedule.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { Period } from '../../time/calendar.ts';

/** Other terms to try with an item's suppliers. `orderEvery` is in periods. */
export type SupplierWhatIf = Partial<Record<Source, { orderEvery?: number; lateShare?: number }>>;

export function withSupplierWhatIf(
  input: ItemInput,
  whatIf: SupplierWhatIf,
  period: Period,
): ItemInput {
  const [settings, suppliers] = [{ ...input.settings }, { ...input.suppliers }];
  for (const source of SOURCES) {
    if (!whatIf[source]) continue;
    const { orderEvery, lateShare } = whatIf[source];
    const supplier = (suppliers[source] = { ...suppliers[source] });
    if (lateShare !== undefined) supplier.delayPmf = withLateShare(supplier.delayPmf, lateShare);
    if (orderEvery === undefined) continue;
    const capacity = capacityUnder(settings, source, supplier, { orderEvery, period });
    if (capacity !== undefined) settings[`${source}Capacity`] = capacity;
    supplier.orderEvery = orderEvery > 1 ? { amount: orderEvery, unit: period } : undefined;
  }
  return { ...input, settings, suppliers };
}

/** What a capacity for one order becomes at another interval. Undefined for none, or one for a period. */
export function capacityUnder(
  settings: ItemFields,
  source: Source,
  before: SupplierInput | undefined,
  { orderEvery, period }: { orderEvery: number; period: Period },
): number | undefined {
  if (settings[`${source}CapacityPer`] === 'period') return undefined;
  const limits = {
    capacity: settings[`${source}Capacity`] || undefined,
    minOrder: settings[`${source}MinOrder`],
    multiple: settings[`${source}Multiple`],
  };
  const capacity = scaledCapacity(limits, orderEvery / intervalOf(before, period));
  return capacity && tidy(capacity);
}

/** A late order stays as late as it was. */
function withLateShare(pmf: DelayPmf | undefined, share: number): DelayPmf | undefined {
  if (!pmf || pmf[0] >= 1 || share === 0) return undefined;
  return pmf.map((chance, delay) => (delay === 0 ? 1 - share : (chance * share) / (1 - pmf[0])));
}
