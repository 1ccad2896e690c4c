import { lengthInPeriods } from '../../../shared/planning/duration.ts';
import { withDefaults } from '../../../shared/planning/item-defaults.ts';
import type { OpenOrder } from '../../../shared/planning/open-order.ts';
import { reconcileOrders, type Fate } from '../../../shared/planning/reconcile.ts';
import { collect, defaultsOf, nextOrderId } from '../../../shared/scenario/scenario-inputs.ts';
import type { Collected, TrackedOrder } from '../../../shared/scenario/scenario-inputs.ts';
import { sourceNamed } from '../../../shared/scenario/suppliers.ts';
import { report } from '../../../shared/scenario/wording.ts';
import { forEachInSlices, groupInSlices } from '../../slices.ts';
import type { Merged, MergeTarget } from './merged.ts';

const HEADINGS: Record<Fate, string> = {
  missing:
    'Placed here and not in this file, so kept as on order. Enter them in your ERP, or delete them if they were received or cancelled',
  'found-changed': 'Placed here and in this file with another quantity, which now counts',
  found: 'Placed here and found in this file, so counted once',
  received: 'Placed here, due by now and not in this file, so taken as received',
  closed: 'Open before and not in this file, so taken as received or cancelled',
};

/** Takes in a file of open orders, reconciled item by item with those that the scenario has. */
export async function mergeOpenOrders(
  { inputs, basis, mode, format, signal }: MergeTarget,
  lines: Iterable<OpenOrder>,
  faults: Collected['orderFaults'][],
): Promise<Merged> {
  const freshOf = await groupInSlices(lines, ({ item }) => item);
  const existingOf = await groupInSlices(inputs.openOrders.values(), ({ item }) => item);
  const defaults = defaultsOf(inputs);
  const unit = basis?.context.calendar.period ?? 'week';
  let nextId = nextOrderId(inputs);
  const rules = {
    mode,
    planDate: basis?.context.date,
    periodDays: Math.ceil(lengthInPeriods({ amount: 1, unit }, 'day')),
    nextId: () => nextId++,
  };

  const openOrders = new Map<string, TrackedOrder>();
  const itemsByFate = new Map(Object.keys(HEADINGS).map((fate) => [fate as Fate, [] as string[]]));
  function reconcile(item: string): void {
    const settings = withDefaults(inputs.items.get(item) ?? { item }, defaults);
    const { orders, fates } = reconcileOrders(existingOf.get(item) ?? [], freshOf.get(item) ?? [], {
      ...rules,
      sourceOf: ({ source }) => sourceNamed(source, settings),
    });
    for (const order of orders) openOrders.set(String(order.id), order);
    for (const fate of fates) itemsByFate.get(fate)?.push(item);
  }
  await forEachInSlices(new Set([...freshOf.keys(), ...existingOf.keys()]), reconcile, signal);

  const messages = [...itemsByFate].flatMap(([fate, items]) =>
    report(HEADINGS[fate], 'order', items, format),
  );
  const keptFaults = [...inputs.orderFaults.values()].filter(
    ({ item }) => mode === 'extend' && !freshOf.has(item),
  );
  const orderFaults = collect('orderFaults', [...keptFaults, ...faults]);
  return { inputs: { ...inputs, openOrders, orderFaults }, messages };
}
