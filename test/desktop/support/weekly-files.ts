import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { addPeriods } from '../../../shared/time/calendar.ts';
import { temporaryFolder } from '../harness.ts';

const HISTORY_WEEKS = 40;

/** Week 0 is the first to be planned. */
export const weekStart = (week: number) => addPeriods('2025-10-13', 'week', week);

const ITEMS = [
  { item: '0042', mean: 100, onHand: 40, policy: 'tailored-base-surge' },
  { item: 'B-7', mean: 30, onHand: 70, policy: 'dual-index' },
  { item: 'C9', mean: 60, onHand: 130, policy: 'regular-only' },
];

const demandOf = (mean: number, week: number) =>
  Math.round(mean * (0.7 + 0.06 * (((week + HISTORY_WEEKS) ** 2 * 7) % 11)));

/** Ordered before the first plan: three weeks of each item's demand. */
const EARLIER_ORDERS = ITEMS.flatMap(({ item, mean }) =>
  [1, 2, 3].map((week) => ({ item, source: 'Ningbo', quantity: mean, due_date: weekStart(week) })),
);

export type ErpOrder = (typeof EARLIER_ORDERS)[number];

/** The files that an ERP would give at the start of week 0 or 1, once `placed` is keyed into it. */
export function writeWeek(week: 0 | 1, placed: ErpOrder[] = []) {
  const folder = temporaryFolder();
  function write(name: string, rows: object[]) {
    writeFileSync(join(folder, name), Papa.unparse(rows));
    return join(folder, name);
  }
  const pastWeeks = Array.from({ length: HISTORY_WEEKS + week }, (_, n) => n - HISTORY_WEEKS);
  const history = ITEMS.flatMap(({ item, mean }) =>
    pastWeeks.map((past) => ({ item, date: weekStart(past), quantity: demandOf(mean, past) })),
  );
  // Nothing is due in week 0, so a week later the stock has only fallen by that week's demand.
  const items = ITEMS.map(({ item, mean, onHand, policy }) => ({
    item,
    on_hand: onHand - week * demandOf(mean, 0),
    regular_supplier: 'Ningbo',
    regular_unit_cost: 10,
    regular_lead_time: 4,
    express_supplier: 'Monterrey',
    express_unit_cost: 10.2,
    express_lead_time: 2,
    holding_rate: 0.3,
    service_level: 0.95,
    policy,
  }));
  return {
    history: write('history.csv', history),
    items: write('items.csv', items),
    openOrders: write('open-orders.csv', [...EARLIER_ORDERS, ...placed]),
  };
}
