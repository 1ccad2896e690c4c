import type { RuleSetting } from '../../simulation/order-rule.ts';
import { closureBetween } from '../../supply/closures.ts';
import { delayQuantile } from '../../supply/delays.ts';
import { scheduleOf, type Clock, type OrderSlot, type Schedule } from '../../supply/schedule.ts';
import {
  SOURCES,
  plannedLeadTime,
  usualLeadTime,
  type Source,
  type Supplies,
} from '../../supply/suppliers.ts';
import type { DateRange, IsoDate } from '../../time/calendar.ts';
import type { Terms } from './terms.ts';

/** What one order must see to, in periods from the one in which it is placed. */
export interface Cover {
  slot: OrderSlot;
  /** Until it is expected. */
  leadTime: number;
  /** Until the order after it is expected. */
  periods: number;
}

/** When an item's suppliers take orders, and when those are expected. Periods count from the plan's. */
export class OrderDates {
  readonly schedules: Partial<Record<Source, Schedule>> = {};
  readonly #terms: Supplies;

  constructor(terms: Supplies, timings: Terms['timings'], clock: Clock) {
    this.#terms = terms;
    for (const source of SOURCES) {
      const supply = terms[source];
      if (!supply) continue;
      const timing = timings?.[source] ?? {
        leadTime: { amount: supply.leadTime, unit: 'period' },
        orderEvery: { amount: supply.orderEvery ?? 1, unit: 'period' },
      };
      this.schedules[source] = scheduleOf(timing, clock);
    }
  }

  of(source: Source): Schedule {
    const schedule = this.schedules[source];
    if (!schedule) throw new Error(`The item has no ${source} supplier.`);
    return schedule;
  }

  takesOrder(source: Source, ahead = 0): boolean {
    return this.schedules[source]?.slotIn(ahead) !== undefined;
  }

  /** The period in which an order is expected: after its supplier's median delay. */
  expectedIn(source: Source, { dueIn }: OrderSlot): number {
    const delayPmf = this.#terms[source]?.delayPmf;
    return delayPmf ? dueIn + delayQuantile(delayPmf, 0.5) : dueIn;
  }

  /** The period from which a rule counts on an order that has not come. */
  countedIn(source: Source, slot: OrderSlot): number {
    return this.expectedIn(source, slot) + this.#safetyMargin(source);
  }

  /** The expected period of the first order that can be placed. Infinite for a supplier that the item lacks. */
  firstArrival(source: Source): number {
    const slot = this.schedules[source]?.slotFrom(0);
    return slot ? this.expectedIn(source, slot) : Infinity;
  }

  /** The expected arrivals of new orders at or before a period, or else period 0, and after it. */
  stretchAround(source: Source, ahead: number): { from: number; to: number } {
    const schedule = this.of(source);
    let [from, slot] = [0, schedule.slotFrom(0)];
    while (this.expectedIn(source, slot) <= ahead) {
      from = this.expectedIn(source, slot);
      slot = schedule.slotFrom(slot.placedIn + 1);
    }
    return { from, to: this.expectedIn(source, slot) };
  }

  /** The expected period of an order that is placed today, on the calendar or not. */
  todaysArrival(source: Source): number {
    return this.expectedIn(source, this.of(source).today);
  }

  /** Of the first order that can be placed in that period or later. */
  coverFrom(source: Source, ahead: number): Cover {
    const schedule = this.of(source);
    const slot = schedule.slotFrom(ahead);
    const next = schedule.slotFrom(slot.placedIn + 1);
    const leadTime = this.expectedIn(source, slot) - slot.placedIn;
    return { slot, leadTime, periods: leadTime + Math.max(next.dueIn - slot.dueIn, 1) };
  }

  /** The closure that the first order from a supplier must last through, as it delays the one after. */
  closureCovered(source: Source): DateRange | undefined {
    const schedule = this.of(source);
    const first = schedule.slotFrom(0);
    const next = schedule.slotFrom(first.placedIn + 1);
    const isHeldLonger = schedule.pausedDays(next.orderDate) > schedule.pausedDays(first.orderDate);
    const closure =
      schedule.closureDroppingOrders(first.placedIn + 1, next.placedIn) ??
      (isHeldLonger ? schedule.pausingClosure(next.orderDate) : undefined);
    return next.dueIn > first.dueIn + 1 ? closure : undefined;
  }

  /** Whether a closure falls between an earlier date and the day on which the order after next is due. */
  isNearClosure(source: Source, since: IsoDate): boolean {
    const schedule = this.of(source);
    const { dueDate } = schedule.slotFrom(schedule.slotFrom(0).placedIn + 1);
    return closureBetween(schedule.closures, since, dueDate) !== undefined;
  }

  /** The periods that an order covers in the steady model. */
  usualCover(source: Source): number {
    const supply = this.#terms[source];
    return supply ? usualLeadTime(supply) + (supply.orderEvery ?? 1) : 1;
  }

  /** Who takes an order in that period, and the last period for which any order is the latest chance. */
  settingAt(ahead: number): Required<Pick<RuleSetting, 'open' | 'farthest'>> {
    const open: RuleSetting['open'] = {};
    let farthest = 0;
    for (const source of SOURCES) {
      const supply = this.#terms[source];
      if (!supply) continue;
      const { slot, leadTime, periods } = this.coverFrom(source, ahead);
      const isOpen = slot.placedIn === ahead;
      const margin = this.#safetyMargin(source);
      const horizon = Math.max(leadTime, periods - (supply.orderEvery ?? 1));
      if (isOpen) open[source] = { leadTime: leadTime + margin, horizon: horizon + margin };
      farthest = Math.max(
        farthest,
        slot.placedIn - ahead + (isOpen ? periods : leadTime) + margin - 1,
      );
    }
    return { open, farthest };
  }

  #safetyMargin(source: Source): number {
    const supply = this.#terms[source];
    return supply ? plannedLeadTime(supply) - usualLeadTime(supply) : 0;
  }
}
