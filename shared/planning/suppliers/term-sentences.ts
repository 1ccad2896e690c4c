import type { Format } from '../../basics/format.ts';
import { LAST_DAY } from '../../inputs/supplier-columns.ts';
import type { DeliveryRecord } from '../../inputs/supplier-join/delivery-record.ts';
import type { SupplierRole } from '../../inputs/supplier-join/join-suppliers.ts';
import type { AssumedDate } from '../../inputs/supplier-join/order-calendar.ts';
import type { Clock } from '../../supply/schedule.ts';
import type { Period } from '../../time/calendar.ts';
import { unitWord, lengthInPeriods, type Duration } from '../../time/duration.ts';
import { sentences } from '../wording/phrases.ts';
import { intervalText, latenessText } from './conditions.ts';
import { daysText } from './next-purchase-orders.ts';

export interface Term {
  label: string;
  text: string;
}

const CLOSURES_NAMED = 3;

const ASSUMED_DATES: Record<AssumedDate, string> = {
  'open-order': 'No order date is given, so that counts from its latest open order.',
  receipt: 'No order date is given, so that counts from its latest order received.',
  'plan-date': 'No order date is given, so every plan takes it to be open for an order.',
};

/** A supplier's terms in one role, as the plan understands them. */
export function termSentences(
  role: SupplierRole,
  { deliveryCount }: Pick<DeliveryRecord, 'deliveryCount'>,
  clock: Clock,
  format: Format,
): Term[] {
  const { orderCost } = role.fields;
  const terms = {
    'Lead time': leadTimeText(role, clock.period, format),
    Orders: sentences(
      calendarText(role, clock.period, format),
      Boolean(orderCost) && `Each purchase order costs ${format.money(orderCost ?? 0)}.`,
    ),
    Closed: closuresText(role, clock, format),
    Deliveries: deliveriesText(role, deliveryCount, clock.period, format),
  };
  return Object.entries(terms).flatMap(([label, text]) => (text ? { label, text } : []));
}

function leadTimeText({ leadTimes, fields }: SupplierRole, period: Period, format: Format): string {
  const write = (time: Duration): string =>
    format.periods(time.amount, unitWord(time.unit, period));
  const sorted = [...leadTimes.values()].sort(
    (a, b) => lengthInPeriods(a, period) - lengthInPeriods(b, period),
  );
  if (sorted.length === 0) return 'None is given, so its items cannot be planned.';
  const [shortest, longest] = [write(sorted[0]), write(sorted[sorted.length - 1])];
  const { productionTime, receivingTime } = fields;
  return sentences(
    shortest === longest
      ? `${shortest} from order to delivery.`
      : `From ${shortest} to ${longest}, by item.`,
    productionTime?.amount
      ? `Production takes the first ${write(productionTime)}, and a closure pauses it.`
      : '',
    receivingTime?.amount ? `Receiving takes ${write(receivingTime)} more.` : '',
  );
}

function calendarText(
  { terms, fields, assumedDate }: SupplierRole,
  period: Period,
  format: Format,
): string {
  const { orderEvery, nextOrderDate } = terms.input ?? {};
  if (!orderEvery) return `It takes an order ${period === 'day' ? 'on' : 'in'} any ${period}.`;
  const unit = unitWord(orderEvery.unit, period);
  const inMonths = unit === 'month' && Number.isInteger(orderEvery.amount);
  const day = fields.orderDay ?? (inMonths && nextOrderDate ? Number(nextOrderDate.slice(8)) : 0);
  const onDay = day === 0 ? '' : day === LAST_DAY ? ', on the last day' : `, on day ${day}`;
  return sentences(
    `It takes one order ${intervalText(orderEvery.amount, unit, format)}${onDay}.`,
    assumedDate && ASSUMED_DATES[assumedDate],
  );
}

function closuresText({ fields }: SupplierRole, { date }: Clock, format: Format): string {
  const ahead = (fields.closed ?? [])
    .filter(({ to }) => to >= date)
    .sort((a, b) => a.from.localeCompare(b.from));
  const named = ahead.slice(0, CLOSURES_NAMED).map((closure) => daysText(closure, format));
  if (ahead.length > named.length)
    named.push(`and ${format.number(ahead.length - named.length)} more`);
  return named.length > 0 ? `${named.join('; ')}.` : '';
}

function deliveriesText(
  { terms }: SupplierRole,
  deliveryCount: number,
  period: Period,
  format: Format,
): string {
  const { delayPmf } = terms.input ?? {};
  if (!delayPmf) {
    return deliveryCount > 0
      ? `The plan allows for no delay, as none went beyond the lead time rounded up to whole ${period}s.`
      : 'The plan counts on them to be on time.';
  }
  const evidence = deliveryCount > 0 ? 'its receipts' : 'the standard deviation given';
  return `Going by ${evidence}, the plan allows for ${latenessText(delayPmf, period, format)}.`;
}
