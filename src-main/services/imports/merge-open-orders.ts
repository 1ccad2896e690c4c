import { itemsUnder } from '../../../shared/basics/wording.ts';
import { withDefaults } from '../../../shared/inputs/item-defaults.ts';
import type { OpenOrder } from '../../../shared/inputs/open-order.ts';
import { sourceNamed } from '../../../shared/inputs/suppliers.ts';
import { takeOffOverride } from '../../../shared/scenario/overrides.ts';
import { reconcileOrders, type Fate } from '../../../shared/scenario/reconcile.ts';
import {
  collect,
  defaultsOf,
  nextOrderId,
  type Collected,
  type TrackedOrder,
} from '../../../shared/scenario/scenario-inputs.ts';
import type { Source } from '../../../shared/supply/suppliers.ts';
import { lengthInPeriods } from '../../../shared/time/duration.ts';
import { forEachInSlices, groupInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';
import { orderNews } from './order-news.ts';

/** Takes in a file of open orders, reconciled item by item with those that the scenario has. */
export async function mergeOpenOrders(
  { inputs, basis, mode, format, signal }: MergeTarget,
  lines: Iterable<OpenOrder>,
  faults: Iterable<Collected['orderFaults']>,
): Promise<Merged> {
  const freshOf = await groupInSlices(lines, ({ item }) => item);
  const existingOf = await groupInSlices(inputs.openOrders.values(), ({ item }) => item);
  const defaults = defaultsOf(inputs);
  const unit = basis?.context.calendar.period ?? 'week';
  let nextId = nextOrderId(inputs);
  const rules = {
    mode,
    dates: basis && { planDate: basis.context.date, thisPeriod: basis.thisPeriod },
    periodDays: Math.ceil(lengthInPeriods({ amount: 1, unit }, 'day')),
    nextId: () => nextId++,
  };

  const openOrders = new Map<string, TrackedOrder>();
  const overrides = new Map(inputs.overrides);
  const outcomes: { item: string; fate: Fate }[] = [];
  const typedAndOrdered: string[] = [];
  function reconcile(item: string): void {
    const settings = withDefaults(inputs.items.get(item) ?? { item }, defaults);
    const sourceOf = ({ source }: OpenOrder): Source | undefined => sourceNamed(source, settings);
    const { orders, fates } = reconcileOrders(existingOf.get(item) ?? [], freshOf.get(item) ?? [], {
      ...rules,
      sourceOf,
    });
    for (const fate of fates) outcomes.push({ item, fate });
    for (const order of orders) {
      openOrders.set(String(order.id), order);
      const isNew = !order.placed && !inputs.openOrders.has(String(order.id));
      if (isNew && basis && takeOffOverride(overrides, order, sourceOf(order), basis.thisPeriod)) {
        typedAndOrdered.push(item);
      }
    }
  }
  await forEachInSlices(new Set([...freshOf.keys(), ...existingOf.keys()]), reconcile, signal);

  const messages = [
    ...orderNews(outcomes, format),
    ...itemsUnder(
      'Typed here and in this file as ordered already, so taken off the typed quantity',
      typedAndOrdered,
      format,
      'order',
    ),
  ];
  const keptFaults = [...inputs.orderFaults.values()].filter(
    ({ item }) => mode === 'extend' && !freshOf.has(item),
  );
  const orderFaults = collect('orderFaults', [...keptFaults, ...faults]);
  return { inputs: { ...inputs, openOrders, orderFaults, overrides }, messages };
}
