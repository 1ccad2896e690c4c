import { itemsToPool, pooledFieldsOf } from '../../../shared/planning/portfolio/pooling.ts';
import { digestOf } from '../../digest.ts';
import { mapInSlices } from '../../slices.ts';
import type { Basis, Environment } from './basis.ts';
import { inputWith, type Catalogue, type CatalogueItem } from './catalogue.ts';

const pooledDigests = new WeakMap<CatalogueItem, string>();

export function entriesToPool({ items }: Catalogue): CatalogueItem[] {
  return itemsToPool(items.values(), ({ input }) => input);
}

/** Adds what is pooled to the context. The items are pooled again only if what that reads has changed. */
export async function withPooling(
  catalogue: Catalogue,
  { store, pool }: Environment,
  earlier?: Basis,
): Promise<Catalogue> {
  const { basis } = catalogue;
  if (!basis) return catalogue;
  const entries = entriesToPool(catalogue);
  const digests = await mapInSlices(entries, (entry) => {
    if (!pooledDigests.has(entry)) pooledDigests.set(entry, digestOf(pooledFieldsOf(entry.input)));
    return pooledDigests.get(entry);
  });
  const digest = digestOf([basis.hash, basis.history.digest, digests]);
  if (earlier?.pooling?.inputs === digest) {
    const context = { ...basis.context, pooled: earlier.context.pooled };
    return { ...catalogue, basis: { ...basis, context, pooling: earlier.pooling } };
  }

  const { context } = basis;
  const inputs = await mapInSlices(entries, (entry) =>
    inputWith(entry, entry.history && store.histories.readItem(basis.history, entry.history)),
  );
  const [pooled] = await pool.run(
    'poolOnDates',
    { context, inputs, dates: [context.date] },
    { urgent: true },
  );
  const { groups, ...forAll } = pooled;
  const alone = digestOf(forAll);
  const pooling = {
    inputs: digest,
    alone,
    groups: new Map(Array.from(groups, ([group, shared]) => [group, digestOf([alone, shared])])),
  };
  return { ...catalogue, basis: { ...basis, context: { ...context, pooled }, pooling } };
}
