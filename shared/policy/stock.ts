import type { Source } from '../supply/suppliers.ts';

/** What an item has and is owed at the start of a period, in units. */
export interface Stock {
  /** On hand less backlog. */
  netStock: number;
  /** `arrivals[k]` is due in k periods, from either supplier. Today's is `arrivals[0]`. */
  arrivals: ArrayLike<number>;
  /** The part of `arrivals` ordered in this period, which has used up that much of each limit. */
  orderedThisPeriod?: Record<Source, number>;
}

/** What a policy orders from one supplier now, with the figures that explain it. */
export interface OrderAdvice {
  /** What to order, within the supplier's limits. */
  quantity: number;
  /** What the rule asks for, before the supplier's limits. */
  wanted: number;
  /** The level that the rule fills up to, and the position it compared with that level. */
  target?: { level: number; position: number; counts: 'due-within-lead-time' | 'all-orders' };
  /** The standing order or cap that applies to this supplier. */
  standingOrder?: number;
  cap?: number;
}
