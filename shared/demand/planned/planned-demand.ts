import { STRATA, strataOf } from '../../numerics/latin-hypercube.ts';
import type { IsoDate } from '../../time/calendar.ts';
import {
  distributionOf,
  momentsFromToday,
  totalMoments,
  type DemandModel,
  type FitRequest,
} from '../demand-model.ts';
import { gridOfDistribution } from '../discretise.ts';
import type { Moments } from '../distributions/distribution.ts';
import { futuresOf, stratumMeans, type Futures } from '../futures.ts';
import type { DemandGrid } from '../grid.ts';
import { bookingsOf, momentsAtLeast, overdueUnits, type Booking } from './bookings.ts';
import { fitStatedDemand } from './stated-demand.ts';

/** An item's demand with all that the planner knows: their own forecast, and then customer orders. */
export class PlannedDemand {
  /** With the planner's forecast, but without customer orders. */
  readonly model: DemandModel;
  readonly bookings: Map<number, Booking>;
  /** Units on customer orders that are past their due date. */
  readonly overdue: number;
  /** The planner has said something of a period that is still to come. */
  readonly isInformed: boolean;
  /** The item has no level but the planner's. */
  readonly isLaunch: boolean;
  readonly isStated: (ahead: number) => boolean;
  /** With customer orders in its `momentsAt`. */
  readonly #booked: DemandModel;

  /** Throws an InputError where there is nothing to plan from, unless the item `mayBeIdle`. */
  constructor(request: FitRequest, date: IsoDate, mayBeIdle = false) {
    const orders = request.known?.customerOrders ?? [];
    const { model, isStated, isLaunch } = fitStatedDemand(request, mayBeIdle || orders.length > 0);
    this.model = model;
    this.bookings = bookingsOf(orders, date, request.calendar.period);
    this.overdue = overdueUnits(orders, date, 0);
    this.isInformed = isStated !== undefined || this.bookings.size > 0;
    this.isLaunch = isLaunch ?? false;
    this.isStated = isStated ?? (() => false);
    const moments: Moments[] = [];
    this.#booked =
      this.bookings.size === 0
        ? model
        : { ...model, momentsAt: (ahead) => (moments[ahead] ??= this.#withBooking(ahead)) };
  }

  momentsAt(ahead: number): Moments {
    return this.#booked.momentsAt(ahead);
  }

  /** Units on customer orders that are due in that period. */
  bookedAt(ahead: number): number {
    const { least = 0, extra = 0 } = this.bookings.get(ahead) ?? {};
    return least + extra;
  }

  /** The mean demand of those periods that the planner has stated or booked. */
  statedOver(from: number, periods: number): number {
    let units = 0;
    for (let ahead = from; this.isInformed && ahead < from + periods; ahead++)
      units += this.isStated(ahead) ? this.momentsAt(ahead).mean : this.bookedAt(ahead);
    return units;
  }

  /** The same as a share of all their demand. */
  statedShare(from: number, periods: number): number {
    const units = this.statedOver(from, periods);
    return units > 0 ? Math.min(units / this.totalOver(from, periods).mean, 1) : 0;
  }

  /**
   * As `totalMoments`. A surprise lasts in standard deviations, not in units, so one in a promotion
   * adds little to the weeks after it, and nothing to those that are fully booked or idle.
   */
  totalOver(from: number, periods: number, persistence = this.model.persistence): Moments {
    const total = totalMoments(this.#booked, from, periods, persistence);
    if (!this.isInformed) return total;
    let [variance, run, drift, isKnown] = [0, 0, 0, false];
    for (let ahead = from + periods - 1; ahead >= from; ahead--) {
      drift += persistence * run;
      run = Math.sqrt(this.momentsAt(ahead).variance) + this.model.carryOver * run;
      variance += (run + drift) ** 2;
      isKnown ||= this.isStated(ahead) || this.bookings.has(ahead);
    }
    return isKnown ? { mean: total.mean, variance } : total;
  }

  /** As `futuresOf`. Customer orders come last, so they move no future's level. */
  futuresOver(typical: DemandGrid, periods: number, isMoreUncertain: boolean): Futures {
    const futures = futuresOf(this.model, typical, periods, isMoreUncertain);
    if (!this.isInformed) return futures;
    futures.demand.forEach((units, ahead) => {
      if (this.isStated(ahead) && futures.count === STRATA) this.#redraw(units, ahead);
      const { least = 0, extra = 0 } = this.bookings.get(ahead) ?? {};
      for (let future = 0; future < units.length; future++)
        units[future] = Math.max(units[future], least) + extra;
    });
    return futures;
  }

  /**
   * Gives a stated period exactly its own distribution, where a slow mover's futures would sell a
   * promotion in a few of them only. The futures keep their order, so one that runs high still does.
   */
  #redraw(units: Float64Array, ahead: number): void {
    const strata = stratumMeans(this.#gridOf(momentsFromToday(this.model, ahead)));
    const [ranks, roundings] = [strataOf(ahead), strataOf(ahead + 1)];
    const order = Array.from(units.keys()).sort(
      (a, b) => units[a] - units[b] || ranks[a] - ranks[b],
    );
    order.forEach((future, rank) => {
      const chance = (roundings[rank] + 0.5) / STRATA;
      units[future] = this.model.shape.wholeUnits
        ? Math.floor(strata[rank] + chance)
        : strata[rank];
    });
  }

  #withBooking(ahead: number): Moments {
    const random = this.model.momentsAt(ahead);
    const { least = 0, extra = 0 } = this.bookings.get(ahead) ?? {};
    const { mean, variance } = least > 0 ? momentsAtLeast(this.#gridOf(random), least) : random;
    return { mean: mean + extra, variance };
  }

  #gridOf(moments: Moments): DemandGrid {
    return gridOfDistribution(distributionOf(this.model, moments), this.model.shape.wholeUnits);
  }
}
