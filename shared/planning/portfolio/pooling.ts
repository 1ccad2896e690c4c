import { seedOf } from '../../basics/random.ts';
import { promotedShares } from '../../demand/known-demand.ts';
import { poolDemand } from '../../demand/pooling/pool-demand.ts';
import type { ItemInput, PlanContext, Pooled } from '../../inputs/item-input.ts';
import { groupOf } from '../../inputs/known-demand-rows.ts';
import { periodIndex } from '../../time/calendar.ts';

// The stage before the items: what can only be seen in many of them together.

/** More items than these would no longer sharpen a season or a shift, only slow each plan. */
const MOST_POOLED = { portfolio: 4000, group: 100 };

type Member = Pick<ItemInput, 'settings'> & { history?: unknown };

/** The items that pooling reads. They are drawn by their codes, so the order of a file does not matter. */
export function itemsToPool<Item>(items: Iterable<Item>, inputOf: (item: Item) => Member): Item[] {
  const drawn = [];
  for (const item of items) {
    const { settings, history } = inputOf(item);
    if (history) drawn.push({ item, settings, draw: seedOf(settings.item) });
  }
  drawn.sort((a, b) => a.draw - b.draw || (a.settings.item < b.settings.item ? -1 : 1));
  const counts = new Map<string | undefined, number>();
  return drawn
    .filter(({ settings }, place) => {
      const group = groupOf(settings);
      const count = (counts.get(group) ?? 0) + 1;
      counts.set(group, count);
      return place < MOST_POOLED.portfolio || (group !== undefined && count <= MOST_POOLED.group);
    })
    .map(({ item }) => item);
}

/** Uses only the periods before the plan's date. */
export function poolPortfolio(context: PlanContext, inputs: ItemInput[]): Pooled {
  const { calendar, date } = context;
  const members = itemsToPool(inputs, (input) => input).flatMap(
    ({ history, settings, known }, place) =>
      history
        ? {
            history,
            group: groupOf(settings),
            promotions: known && [...promotedShares(known, calendar).keys()],
            isForGroupOnly: place >= MOST_POOLED.portfolio,
          }
        : [],
  );
  const demand = poolDemand(calendar, members, periodIndex(calendar.first, calendar.period, date));
  return { ...demand, safety: {} };
}

/** All of an item's input that pooling reads, but for its history. */
export function pooledFieldsOf({ settings, known }: Omit<ItemInput, 'history'>): object {
  return {
    item: settings.item,
    group: groupOf(settings),
    promotions: known?.adjustments
      ?.filter(({ isPromotion }) => isPromotion)
      .map(({ from, to }) => [from, to]),
  };
}
