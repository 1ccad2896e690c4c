import type { ItemInput } from '../../inputs/item-input.ts';
import type { DelayPmf } from '../../supply/delays.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { Period } from '../../time/calendar.ts';
import { lengthInPeriods } from '../../time/duration.ts';
import { scaledCapacity } from './steady-item.ts';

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
    const before = supplier.orderEvery
      ? Math.round(lengthInPeriods(supplier.orderEvery, period))
      : 1;
    const limits = {
      capacity: settings[`${source}Capacity`],
      minOrder: settings[`${source}MinOrder`],
      multiple: settings[`${source}Multiple`],
    };
    settings[`${source}Capacity`] = scaledCapacity(limits, orderEvery / Math.max(before, 1));
    supplier.orderEvery = orderEvery > 1 ? { amount: orderEvery, unit: period } : undefined;
  }
  return { ...input, settings, suppliers };
}

/** A late order stays as late as it was. */
function withLateShare(pmf: DelayPmf | undefined, share: number): DelayPmf | undefined {
  if (!pmf || pmf[0] >= 1 || share === 0) return undefined;
  return pmf.map((chance, delay) => (delay === 0 ? 1 - share : (chance * share) / (1 - pmf[0])));
}
