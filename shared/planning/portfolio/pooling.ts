import { InputError } from '../../basics/input-error.ts';
import { seedOf } from '../../basics/random.ts';
import { fitDemand } from '../../demand/demand-model.ts';
import { promotedShares } from '../../demand/known-demand.ts';
import { poolDemand } from '../../demand/pooling/pool-demand.ts';
import type { ItemInput, PlanContext, Pooled } from '../../inputs/item-input.ts';
import { groupOf } from '../../inputs/known-demand-rows.ts';
import { periodIndex } from '../../time/calendar.ts';
import { fitRequestOf } from '../item/decide.ts';
import { isDiscontinued } from '../item/discontinued.ts';
import { servicePromiseOf, typedTargetOf, type ServicePromise } from '../item/service-promise.ts';
import { termsFor } from '../item/terms.ts';
import { quickSafetyTerms, type PromisedItem } from './quick-replay.ts';
import { canLearnFrom } from './safety-feedback.ts';

// The stage before the items: what can only be seen in many of them together.

/** More items than these would no longer sharpen a season or a shift, only slow each plan. */
const MOST_POOLED = { portfolio: 4000, group: 100, quickReplay: 1000 };

type Member = Pick<ItemInput, 'settings' | 'replacedBy'> & { history?: unknown };

/** The items that pooling reads. They are drawn by their codes, so the order of a file does not matter. */
export function itemsToPool<Item>(items: Iterable<Item>, inputOf: (item: Item) => Member): Item[] {
  const drawn = [];
  for (const item of items) {
    const { settings, history, replacedBy } = inputOf(item);
    // A successor's history holds that of the item that it replaces.
    if (history && replacedBy === undefined)
      drawn.push({ item, settings, draw: seedOf(settings.item) });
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
  const pooled = poolDemandOf(context, inputs);
  const promises = promisingItems(context, inputs, MOST_POOLED.quickReplay);
  if (promises.length === 0) return pooled;
  const items = promises.flatMap(({ input, promise }): PromisedItem | [] => {
    const model = unlessRefused(() =>
      fitDemand(fitRequestOf({ ...context, pooled }, input, input.settings)),
    );
    return model ? { promise, model } : [];
  });
  const { first, period, periodCount } = context.calendar;
  const now = Math.min(periodIndex(first, period, context.date), periodCount);
  return { ...pooled, safety: quickSafetyTerms(items, now, period) };
}

/** The same without the safety terms. */
export function poolDemandOf({ calendar, date }: PlanContext, inputs: ItemInput[]): Pooled {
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
  const now = periodIndex(calendar.first, calendar.period, date);
  return { ...poolDemand(calendar, members, now), safety: {} };
}

/** The items that the safety terms are learnt from. None where they are too few to learn anything. */
export function promisingItems(
  context: PlanContext,
  inputs: ItemInput[],
  most = MOST_POOLED.portfolio,
): { input: ItemInput; promise: ServicePromise }[] {
  const items = [];
  for (const input of itemsToPool(inputs, (each) => each)) {
    const promise = promiseOf(context, input);
    if (promise && items.push({ input, promise }) === most) break;
  }
  return canLearnFrom(items.map(({ promise }) => promise)) ? items : [];
}

/** All of an item's input that pooling reads, but for its history. */
export function pooledFieldsOf(context: PlanContext, input: Omit<ItemInput, 'history'>): object {
  const { settings, known: { forecast, adjustments = [] } = {} } = input;
  const { item, replaces, historyWindow, excludedPeriods, divisible } = settings;
  const past = adjustments.filter(({ from }) => from < context.date);
  return {
    item,
    replaces,
    group: groupOf(settings),
    promise: promiseOf(context, input),
    fit: [historyWindow, excludedPeriods, divisible],
    forecast,
    past: past.map((adjustment) => ({ ...adjustment, note: undefined })),
  };
}

function promiseOf(
  context: PlanContext,
  input: Omit<ItemInput, 'history'>,
): ServicePromise | undefined {
  if (!typedTargetOf(input.settings) || isDiscontinued(input)) return undefined;
  return unlessRefused(() => servicePromiseOf(input.settings, termsFor(context, input)));
}

/** An item that is refused is named when it is planned. Here it is only left out. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
