import type { Format } from '../../shared/basics/format.ts';
import { choiceLabel, intervalAdvice } from '../../shared/planning/suppliers/page-wording.ts';
import type { Period } from '../../shared/time/calendar.ts';
import type { PlannedSupplier } from './plan-suppliers.ts';
import { printable } from './terminal.ts';
import { textTable } from './text-table.ts';

/** The suppliers that have a record of deliveries, and the order intervals that are recommended. */
export function supplierLines(
  suppliers: PlannedSupplier[],
  period: Period,
  format: Format,
): string[] {
  const records = textTable<PlannedSupplier>(
    [
      { heading: 'Supplier', text: (supplier) => supplier.name },
      { heading: 'Items', text: (supplier) => format.number(supplier.itemCount), alignRight: true },
      {
        heading: 'Spend a year',
        text: (supplier) => format.moneyLike(0)(supplier.yearlySpend),
        alignRight: true,
      },
      {
        heading: 'Deliveries',
        text: ({ record }) => format.number(record.deliveryCount),
        alignRight: true,
      },
      {
        heading: 'On time',
        text: ({ record }) => format.percent(record.onTimeShare ?? 0, 0),
        alignRight: true,
      },
    ],
    suppliers.filter(({ record }) => record.deliveryCount > 0),
  );
  const advice = suppliers.flatMap(({ intervals, ...supplier }) =>
    intervals.map(({ source, interval, isEstimate }) => {
      const name =
        supplier.sources.length > 1 ? `${supplier.name}, as the ${source} supplier` : supplier.name;
      const money = format.moneyLike(interval.choices[0].yearlyCost);
      const adopt =
        interval.recommended === interval.present
          ? ''
          : ' The plan follows that only once you set its order_every.';
      return [
        `${printable(name)}. ${intervalAdvice(interval, period, format)}${adopt}`,
        ...textTable(
          [
            { heading: 'Interval', text: (choice) => choiceLabel(choice, period, format) },
            {
              heading: 'Orders a year',
              text: ({ purchaseOrders }) => format.number(purchaseOrders, 0),
              alignRight: true,
            },
            {
              heading: isEstimate ? 'Cost a year, from a sample' : 'Cost a year',
              text: ({ yearlyCost }) => money(yearlyCost),
              alignRight: true,
            },
          ],
          interval.choices,
        ),
      ];
    }),
  );
  return [records, ...advice]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, place) => (place > 0 ? ['', ...lines] : lines));
}
