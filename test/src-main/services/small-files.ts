import { addPeriods } from '../../../shared/time/calendar.ts';

/** Mondays. The small history is weeks 0 to 19, so week 20 is the one being planned. */
export const week = (index) => addPeriods('2025-08-18', 'week', index);

export const DEMAND = { bolt: 4, nut: 2, washer: 1 };

/** Weekly demand that swings about each item's mean, and adds up to it over any four weeks. */
export function historyCsv(means, from = 0, to = 20) {
  const lines = Object.entries(means).flatMap(([item, mean]) =>
    Array.from({ length: to - from }, (_, k) => {
      const swing = [1, -1, 0, 0][(from + k) % 4];
      return `${item},${week(from + k)},${mean + swing}`;
    }),
  );
  return ['item,date,quantity', ...lines].join('\n');
}

export const ITEMS_CSV = `item,on_hand,regular_supplier,regular_unit_cost,regular_lead_time,express_supplier,express_unit_cost,express_lead_time,holding_rate,service_level
*,,,,,,,,0.3,0.95
bolt,0,Ningbo,100,4,Monterrey,102,1,,
nut,0,Ningbo,30,4,Monterrey,31,1,,
washer,0,Porto,5,3,,,,,`;

/** Order lines as an ERP would list them, without order dates or numbers. */
export const ordersCsv = (lines) =>
  [
    'item,source,quantity,due_date',
    ...lines.map((line) => [line.item, line.supplier, line.quantity, line.dueDate]),
  ].join('\n');

export const nextWeek = (scenario) =>
  scenario.importText('history', historyCsv(DEMAND, 16, 21), 'extend');

/** The lines that the scenario asks for, once it is solved. */
export async function toOrder(scenario, filter) {
  await scenario.settled();
  return (await scenario.rows('listOrders', { filter })).filter(({ quantity }) => quantity > 0);
}
