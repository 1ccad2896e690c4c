import type { Format } from '../../../shared/basics/format.ts';
import { itemsUnder } from '../../../shared/basics/wording.ts';
import type { Fate } from '../../../shared/scenario/reconcile.ts';

const HEADINGS: Record<Fate, string> = {
  missing:
    'Placed here and not in this file, so kept as on order. Enter them in your ERP, or delete them if they were received or cancelled',
  'found-changed': 'Placed here and in this file with another quantity, which now counts',
  found: 'Placed here and found in this file, so counted once',
  received: 'Placed here, due by now and not in the file of open orders, so taken as received',
  closed: 'Open before and not in the file of open orders, so taken as received or cancelled',
};

/** What became of open orders, a message for each fate. */
export function orderNews(orders: { item: string; fate: Fate }[], format: Format): string[] {
  return Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const items = orders.filter(({ fate }) => fate === kind).map(({ item }) => item);
    return itemsUnder(heading, items, format, 'order');
  });
}
