import type { Receipt } from '../inputs/receipt.ts';
import type { SupplierRow } from '../inputs/supplier-columns.ts';
import { addPeriods, dayNumber, isWeekend, type IsoDate } from '../time/calendar.ts';
import { ROUTES } from './catalogue.ts';

const [NINGBO, NINGBO_WEEKS] = ROUTES.ningbo.regular;
const [BUSAN, BUSAN_WEEKS] = ROUTES.busan.regular;
const [PORTO] = ROUTES.porto.regular;

/** Of each delivery that has come, the latest first. Early is negative. */
// prettier-ignore
const BUSAN_DAYS_LATE = [
  4, 0, 12, -2, 6, 0, 19, -1, 9, 0, 0, 26, -4, 5, 0, 13, -2, 0, 7, 16, -1, 0, 3, -5, 0, 11, 0, -3, 2, 0,
];
const NINGBO_DAYS_LATE = [0, -1, 0, -3, -1, 0, -2, 0, -1, -5, 0, -2, 0, 0, -1, -4, -2, 0, -1, -3];

/**
 * Ningbo is about to close, Busan ships monthly and is often late, and Porto charges for each
 * order. The dates follow the plan's, so that the sample shows all that in any week.
 */
export function sampleSuppliers(date: IsoDate): SupplierRow[] {
  return [
    {
      supplier: NINGBO,
      closed: [{ from: addPeriods(date, 'week', 2), to: addPeriods(date, 'day', 5 * 7 - 1) }],
      productionTime: { amount: 2, unit: 'week' },
    },
    { supplier: BUSAN, orderEvery: { amount: 1, unit: 'month' }, nextOrderDate: nextShip(date) },
    { supplier: PORTO, orderCost: 120 },
  ];
}

/** The deliveries that had come by `date`, oldest first. */
export function sampleReceipts(date: IsoDate): Receipt[] {
  const receipts = [
    // The two orders after these are still at sea.
    ...BUSAN_DAYS_LATE.map((daysLate, k) =>
      receiptOf(BUSAN, addPeriods(nextShip(date), 'month', -3 - k), BUSAN_WEEKS, daysLate),
    ),
    ...NINGBO_DAYS_LATE.map((daysLate, k) =>
      receiptOf(NINGBO, addPeriods(date, 'week', -NINGBO_WEEKS - 1 - k), NINGBO_WEEKS, daysLate),
    ),
  ];
  return receipts
    .sort((a, b) => a.orderDate.localeCompare(b.orderDate))
    .map((receipt, place) => ({ ...receipt, reference: `PO-${3900 + place}` }));
}

function nextShip(date: IsoDate): IsoDate {
  return addPeriods(date, 'week', 2);
}

function receiptOf(
  supplier: string,
  cycleDate: IsoDate,
  weeks: number,
  daysLate: number,
): Receipt & { orderDate: IsoDate } {
  const orderDate = onWeekday(cycleDate, 1);
  const dueDate = addPeriods(orderDate, 'week', weeks);
  const receivedDate = onWeekday(addPeriods(dueDate, 'day', daysLate), Math.sign(daysLate));
  return { supplier, orderDate, dueDate, receivedDate };
}

/** Moves a date off the weekend, forwards or backwards. */
function onWeekday(date: IsoDate, step: number): IsoDate {
  return isWeekend(dayNumber(date)) ? onWeekday(addPeriods(date, 'day', step), step) : date;
}
