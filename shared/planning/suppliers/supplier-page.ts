import { formatFor } from '../../basics/format.ts';
import { sum } from '../../basics/numbers.ts';
import type { PlanContext } from '../../inputs/item-input.ts';
import {
  deliveryRecordOf,
  type DeliveryRecord,
} from '../../inputs/supplier-join/delivery-record.ts';
import type { JoinedSupplier, SupplierRole } from '../../inputs/supplier-join/join-suppliers.ts';
import { Schedule } from '../../supply/schedule.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import { PERIODS_PER_YEAR, type IsoDate } from '../../time/calendar.ts';
import type { Duration } from '../../time/duration.ts';
import { leadTimeHistogram, type LeadTimeHistogram } from './lead-time-histogram.ts';
import { purchasesFrom, type ItemsByRole, type SupplierItem } from './supplier-items.ts';
import { termSentences, type Term } from './term-sentences.ts';
import { timelineOf, type Timeline } from './timeline.ts';

export interface SupplierSummary {
  name: string;
  /** The roles in which items buy from it. */
  sources: Source[];
  itemCount: number;
  /** At its own prices, under the steady rules. */
  yearlySpend: number;
}

/** A supplier's terms and record can differ between its roles, as they do by sea and by air. */
export interface RolePage {
  source: Source;
  itemCount: number;
  yearlySpend: number;
  terms: Term[];
  /** For the lead time that most of its items have. Unset where none has any. */
  timeline?: Timeline;
  /** `isNow`: it is placed in this period, so its lines are known. Otherwise they are a forecast. */
  nextOrder?: { orderDate: IsoDate; isNow: boolean; lineCount: number; value: number };
  record: Omit<DeliveryRecord, 'leadTimes' | 'daysLate'>;
  histogram?: LeadTimeHistogram;
  /** For a whole purchase order. */
  orderCost: number;
}

export interface SupplierPage extends SupplierSummary {
  roles: RolePage[];
}

export function supplierSummary(
  { name, roles }: JoinedSupplier,
  items: ItemsByRole,
  context: PlanContext,
): SupplierSummary {
  const sources = SOURCES.filter((source) => roles[source]);
  return {
    name,
    sources,
    itemCount:
      sources.length > 1
        ? new Set([...items.regular, ...items.express]).size
        : items.regular.length + items.express.length,
    yearlySpend: sum(sources.map((source) => yearlySpendOf(items[source], source, context))),
  };
}

export function supplierPage(
  supplier: JoinedSupplier,
  items: ItemsByRole,
  context: PlanContext,
): SupplierPage {
  const { period } = context.calendar;
  const format = formatFor(context.locale, context.currency);
  const roles = SOURCES.flatMap((source): RolePage[] => {
    const role = supplier.roles[source];
    if (!role) return [];
    const schedule = usualSchedule(role, items[source], source, context);
    const { leadTimes, daysLate, ...record } = deliveryRecordOf(supplier.log, source);
    return [
      {
        source,
        itemCount: items[source].length,
        yearlySpend: yearlySpendOf(items[source], source, context),
        terms: termSentences(role, record, { date: context.date, period }, format),
        timeline: schedule && timelineOf(schedule),
        nextOrder: schedule && nextOrderOf(schedule, items[source], source),
        record,
        histogram: leadTimeHistogram({ leadTimes, daysLate }),
        orderCost: role.fields.orderCost ?? 0,
      },
    ];
  });
  return { ...supplierSummary(supplier, items, context), roles };
}

/** The schedule of the lead time that most of its items have. */
export function usualSchedule(
  role: SupplierRole,
  items: SupplierItem[],
  source: Source,
  { date, calendar: { period }, weekdaysOnly }: PlanContext,
): Schedule | undefined {
  const counts = new Map<string, number>();
  let [leadTime, most]: [Duration | undefined, number] = [undefined, 0];
  // An item that was skipped may have a lead time that no calendar reaches.
  for (const { settings } of items.filter(({ plan }) => plan?.figures)) {
    const own = settings[`${source}LeadTime`];
    const key = `${own?.amount} ${own?.unit}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (own && count > most) [leadTime, most] = [own, count];
  }
  return (
    leadTime && new Schedule({ ...role.terms.input, leadTime }, { date, period, weekdaysOnly })
  );
}

function yearlySpendOf(items: SupplierItem[], source: Source, { calendar }: PlanContext): number {
  const spend = sum(items.map((item) => purchasesFrom(item, source)?.spend ?? 0));
  return spend * PERIODS_PER_YEAR[calendar.period];
}

function nextOrderOf(
  schedule: Schedule,
  items: SupplierItem[],
  source: Source,
): RolePage['nextOrder'] {
  const { orderDate, placedIn } = schedule.slotFrom(0);
  const isNow = placedIn === 0;
  const lines = items
    .flatMap(({ plan }) => (isNow ? plan?.orders : plan?.nextOrders) ?? [])
    .filter((line) => line.source === source && line.quantity > 0);
  return { orderDate, isNow, lineCount: lines.length, value: sum(lines.map(({ value }) => value)) };
}
