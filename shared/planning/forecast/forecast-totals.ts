import { groupKey } from '../../inputs/known-demand-rows.ts';
import { totalErrors, totalLift } from './accuracy.ts';
import { unitsAt, type ItemForecast } from './item-forecast.ts';

interface Group<Item> {
  /** As its first item spells it. Empty for the items without a group. */
  name: string;
  items: Item[];
}

/** In the order of their names, with the items without a group last. None where no item has one. */
export function groupsOf<Item extends { group?: string }>(
  items: Item[],
  locale: string,
): Group<Item>[] {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const name = item.group?.trim() ?? '';
    const group = groups.get(groupKey(name)) ?? { name, items: [] };
    group.items.push(item);
    groups.set(groupKey(name), group);
  }
  if (groups.size === 1 && groups.has('')) return [];
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return [...groups.values()].sort(
    (a, b) => Number(!a.name) - Number(!b.name) || compare(a.name, b.name),
  );
}

/** The sum of some items, as a line of its own. Errors add up item by item, so none cancels another. */
export function totalForecast(items: ItemForecast[]): ItemForecast {
  const actual: (number | null)[] = [];
  const baseline: number[] = [];
  const units: number[] = [];
  const isEdited: boolean[] = [];
  for (const item of items) {
    item.actual.forEach((demand, k) => {
      actual[k] = demand === null ? (actual[k] ?? null) : (actual[k] ?? 0) + demand;
    });
    item.baseline.forEach((mean, k) => {
      baseline[k] = (baseline[k] ?? 0) + mean;
      units[k] = (units[k] ?? 0) + (unitsAt(item, k) ?? 0);
      isEdited[k] ||= item.planned[k] !== undefined;
    });
  }
  return {
    item: '',
    actual,
    baseline,
    planned: units.map((total, k) => (isEdited[k] ? total : undefined)),
    errors: totalErrors(items.map(({ errors }) => errors)),
    lift: totalLift(items.map(({ lift }) => lift)),
  };
}
