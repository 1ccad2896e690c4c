import { positive } from '../basics/numbers.ts';
import type { OrderLimits } from './suppliers.ts';

/** The orders that a supplier accepts besides 0: multiples from the smallest to the largest. */
export interface Lots {
  smallest: number;
  /** 0 where any amount will do. */
  multiple: number;
  largest: number;
}

/** Amounts this close to a multiple are that multiple: the rest is rounding error. */
export const SLACK = 1e-9;

export function lotsOf(limits: OrderLimits, wholeUnits: boolean): Lots {
  const multiple = multipleOf(limits.multiple, wholeUnits);
  return {
    smallest: Math.max(roundUp(limits.minOrder ?? 0, multiple), multiple),
    multiple,
    largest: roundDown(limits.capacity ?? Infinity, multiple),
  };
}

/** Whether some order that could be wanted would be refused. */
export function isLimited(limits: OrderLimits | undefined, wholeUnits: boolean): boolean {
  if (!limits) return false;
  const lots = lotsOf(limits, wholeUnits);
  return hasLotSizes(lots, wholeUnits) || lots.largest < Infinity;
}

/** Whether a minimum or a multiple can make an order larger than what is wanted. */
export function hasLotSizes({ smallest, multiple }: Lots, wholeUnits: boolean): boolean {
  return wholeUnits ? smallest > 1 || multiple !== 1 : smallest > 0;
}

/** The smallest order that covers what is wanted, or else the largest that `room` allows. */
export function coveringOrder(wanted: number, lots: Lots, room: number): number {
  if (wanted <= SLACK) return 0;
  const order = Math.max(roundUp(wanted, lots.multiple), lots.smallest);
  if (order <= room + SLACK) return order;
  return room + SLACK < lots.smallest ? 0 : roundDown(room, lots.multiple);
}

/** Replaces each amount by its `coveringOrder`. The usual lots take a loop without branches, twice as fast. */
export function coverEach(amounts: Float64Array, lots: Lots): void {
  const { smallest, multiple, largest } = lots;
  if (multiple === 0 || smallest > multiple || largest < Infinity) {
    for (let k = 0, end = amounts.length | 0; k < end; k++)
      amounts[k] = coveringOrder(amounts[k], lots, largest);
    return;
  }
  const perMultiple = 1 / multiple;
  for (let k = 0, end = amounts.length | 0; k < end; k++) {
    amounts[k] = positive(Math.ceil(amounts[k] * perMultiple - SLACK)) * multiple;
  }
}

/** The order closest to what is wanted, which may be none. */
export function nearestOrder(wanted: number, lots: Lots, room: number): number {
  if (wanted < lots.smallest / 2) return 0;
  return coveringOrder(Math.max(wanted - lots.multiple / 2, lots.smallest), lots, room);
}

/** A cap that the supplier would refuse as an order acts as the nearest order that it accepts. */
export function largestUnderCap(lots: Lots, cap: number | undefined): number {
  if (cap === undefined) return lots.largest;
  return cap > 0 ? nearestOrder(Math.max(cap, lots.smallest), lots, lots.largest) : 0;
}

/** A capacity is for one order, so it follows the interval. It must still hold one whole lot. */
export function scaledCapacity(
  { capacity, minOrder = 0, multiple }: OrderLimits,
  factor: number,
): number | undefined {
  const scaled = capacity && Math.max(capacity * factor, minOrder);
  return scaled && multiple ? Math.ceil(scaled / multiple - 1e-9) * multiple : scaled;
}

function roundUp(amount: number, multiple: number): number {
  return multiple > 0 ? Math.ceil(amount / multiple - SLACK) * multiple : amount;
}

function roundDown(amount: number, multiple: number): number {
  return multiple > 0 ? Math.floor(amount / multiple + SLACK) * multiple : amount;
}

/** Goods sold in whole units may come in sacks of 22.68. Packs that make up one unit are no limit. */
function multipleOf(typed: number | undefined, wholeUnits: boolean): number {
  if (!typed) return Number(wholeUnits);
  const packsInUnit = Math.round(1 / typed);
  return wholeUnits && Math.abs(packsInUnit * typed - 1) < SLACK ? 1 : typed;
}

/** The economic order quantity, for demand of `rate` units a period. */
export function economicOrderQuantity(
  orderCost: number,
  rate: number,
  holdingCost: number,
): number {
  return Math.sqrt((2 * orderCost * rate) / holdingCost);
}
