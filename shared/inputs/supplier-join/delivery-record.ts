import { LONGEST_DELAY } from '../../supply/delays.ts';
import { SOURCES, type Source } from '../../supply/suppliers.ts';
import type { IsoDate, Period } from '../../time/calendar.ts';
import { isBeforeItsOrder, type Receipt } from '../receipt.ts';
import { measureDelivery, type Delivery, type StatedLeadTime } from './deliveries.ts';

/** How many of a supplier's receipts are no evidence, by cause. */
export interface LeftOutReceipts {
  beforeOrder: number;
  afterPlanDate: number;
  /** Further lines of a delivery that is already counted: the same order number and dates. */
  sameDelivery: number;
  /** With no due date, from a supplier with no lead time. */
  noPromise: number;
}

/** What a supplier's receipts say of it. */
export interface DeliveryRecord {
  /** All of its lines, in either role: those that are used and those left out. */
  receiptCount: number;
  leftOut: LeftOutReceipts;
  /** The deliveries that are used. The figures below are of these. */
  deliveryCount: number;
  /** Received by the due date, or within the stated lead time where there is none. */
  onTimeShare?: number;
  /** Of the late ones. */
  meanDaysLate?: number;
  /** In days from the order, by promised and then by actual. Only deliveries with an order date. */
  leadTimes: { promised: number; actual: number; count: number }[];
  /** Of all deliveries, rising. Early is negative. */
  daysLate: { days: number; count: number }[];
}

/** Gathers one supplier's receipts. */
export class DeliveryLog {
  readonly deliveries: Delivery[] = [];
  readonly leftOut = { beforeOrder: 0, afterPlanDate: 0, sameDelivery: 0, noPromise: 0 };
  /** For each role, how many deliveries were 0, 1, 2 … periods late. */
  readonly delayCounts: Record<Source, number[]> = { regular: [], express: [] };
  readonly lastOrderDate: Partial<Record<Source, IsoDate>> = {};
  receiptCount = 0;
  readonly #counted = new Set<string>();

  add(
    receipt: Receipt,
    stated: readonly StatedLeadTime[],
    plan: { date: IsoDate; period: Period },
  ): void {
    const { reference, orderDate, dueDate, receivedDate } = receipt;
    this.receiptCount++;
    if (isBeforeItsOrder(receipt)) return void this.leftOut.beforeOrder++;
    if (receivedDate > plan.date) return void this.leftOut.afterPlanDate++;
    const delivery = measureDelivery(receipt, stated, plan.period);
    if (!delivery) return void this.leftOut.noPromise++;
    if (reference !== undefined) {
      const key = [delivery.sources, orderDate, dueDate, receivedDate, reference].join();
      if (this.#counted.has(key)) return void this.leftOut.sameDelivery++;
      this.#counted.add(key);
    }
    this.deliveries.push(delivery);
    const delay = Math.min(delivery.delay, LONGEST_DELAY);
    for (const source of SOURCES) {
      if (!delivery.sources.includes(source)) continue;
      const counts = this.delayCounts[source];
      while (counts.length <= delay) counts.push(0);
      counts[delay]++;
      if (orderDate && orderDate > (this.lastOrderDate[source] ?? '')) {
        this.lastOrderDate[source] = orderDate;
      }
    }
  }
}

/** A supplier's record in one of its roles, or in both. */
export function deliveryRecordOf(log: DeliveryLog, source?: Source): DeliveryRecord {
  const used = log.deliveries.filter(({ sources }) => !source || sources.includes(source));
  const leadTimes = new Map<string, DeliveryRecord['leadTimes'][number]>();
  const byDaysLate = new Map<number, number>();
  let [lateCount, totalDaysLate] = [0, 0];
  for (const { daysLate, actualDays: actual } of used) {
    byDaysLate.set(daysLate, (byDaysLate.get(daysLate) ?? 0) + 1);
    if (daysLate > 0) [lateCount, totalDaysLate] = [lateCount + 1, totalDaysLate + daysLate];
    if (actual === undefined) continue;
    const promised = Math.max(actual - daysLate, 0);
    const pair = leadTimes.get(`${promised} ${actual}`);
    if (pair) pair.count++;
    else leadTimes.set(`${promised} ${actual}`, { promised, actual, count: 1 });
  }
  return {
    receiptCount: log.receiptCount,
    leftOut: { ...log.leftOut },
    deliveryCount: used.length,
    onTimeShare: used.length > 0 ? (used.length - lateCount) / used.length : undefined,
    meanDaysLate: lateCount > 0 ? totalDaysLate / lateCount : undefined,
    leadTimes: [...leadTimes.values()].sort(
      (a, b) => a.promised - b.promised || a.actual - b.actual,
    ),
    daysLate: Array.from(byDaysLate, ([days, count]) => ({ days, count })).sort(
      (a, b) => a.days - b.days,
    ),
  };
}
