import type { OrderLimits } from './problem.ts';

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
  const multiple = wholeUnits ? wholeMultiple(limits.multiple || 1) : (limits.multiple ?? 0);
  return {
    smallest: Math.max(roundUp(limits.minOrder ?? 0, multiple), multiple),
    multiple,
    largest: roundDown(limits.capacity ?? Infinity, multiple),
  };
}

/** Whether some order that could be wanted would be refused. */
export function isLimited(limits: OrderLimits | undefined, wholeUnits: boolean): boolean {
  if (!limits) return false;
  const { smallest, largest } = lotsOf(limits, wholeUnits);
  return smallest > (wholeUnits ? 1 : 0) || largest < Infinity;
}

/** The smallest order that covers what is wanted, or else the largest that `room` allows. */
export function coveringOrder(wanted: number, lots: Lots, room: number): number {
  if (wanted <= SLACK) return 0;
  const order = Math.max(roundUp(wanted, lots.multiple), lots.smallest);
  if (order <= room + SLACK) return order;
  return room + SLACK < lots.smallest ? 0 : roundDown(room, lots.multiple);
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

function roundUp(amount: number, multiple: number): number {
  return multiple > 0 ? Math.ceil(amount / multiple - SLACK) * multiple : amount;
}

function roundDown(amount: number, multiple: number): number {
  return multiple > 0 ? Math.floor(amount / multiple + SLACK) * multiple : amount;
}

/** In whole units, packs of 2.5 come in fives. */
function wholeMultiple(multiple: number): number {
  for (let packs = 1; packs <= 1000; packs++) {
    const units = Math.round(packs * multiple);
    if (units > 0 && Math.abs(packs * multiple - units) < SLACK) return units;
  }
  return Math.ceil(multiple);
}
