import { delayQuantile, isEverLate, type DelayPmf } from './delays.ts';

export const SOURCES = ['regular', 'express'] as const;
export type Source = (typeof SOURCES)[number];

/** What a supplier accepts, in units. An order is 0, or meets all of these. */
export interface OrderLimits {
  minOrder?: number;
  multiple?: number;
  /** Of one order. */
  capacity?: number;
}

/** In periods. */
export const LONGEST_ORDER_INTERVAL = 366;

export interface Supply extends OrderLimits {
  /** Everything paid for one unit: price, freight, duty and capital in transit. */
  unitCost: number;
  /** Whole periods. An order with lead time 0 arrives before that period's demand. */
  leadTime: number;
  /** Orders are taken only every so many periods, from period 0. Left out: in every period. */
  orderEvery?: number;
  /** Paid in each period in which an order is placed. */
  orderCost?: number;
  /** The chance that an order is 0, 1, 2 … periods late. Each order is delayed as a whole. */
  delayPmf?: DelayPmf;
  /** Periods after its due date until a top-up counts on an order, where that is more than the median delay. */
  safetyLeadTime?: number;
}

/** Whether a supplier has an order calendar, an order cost or late deliveries, which the paper's has not. */
export function hasConditions(supply: Supply | undefined): boolean {
  const { orderEvery = 1, orderCost = 0, delayPmf } = supply ?? {};
  return orderEvery > 1 || orderCost > 0 || isEverLate(delayPmf);
}

export function anyLate({ regular, express }: Supplies): boolean {
  return isEverLate(regular?.delayPmf) || isEverLate(express?.delayPmf);
}

export function anyConditions({ regular, express }: Supplies): boolean {
  return hasConditions(regular) || hasConditions(express);
}

/** Periods after which an order is expected: the lead time and the median delay. */
export function usualLeadTime({
  leadTime,
  delayPmf,
}: Pick<Supply, 'leadTime' | 'delayPmf'>): number {
  return delayPmf ? leadTime + delayQuantile(delayPmf, 0.5) : leadTime;
}

/** Periods after which a top-up counts on an order that has not come. */
export function plannedLeadTime(supply: Supply): number {
  return Math.max(usualLeadTime(supply), supply.leadTime + (supply.safetyLeadTime ?? 0));
}

/** An item's terms with each supplier that it has. */
export type Supplies = Partial<Record<Source, Supply>>;

/** Which supplier tops stock up, and which supplies the base. The model's regular one is `slow`. */
export interface Roles {
  fast: Source;
  slow: Source;
}

const AS_CALLED: Roles = { fast: 'express', slow: 'regular' };
const SWAPPED: Roles = { fast: 'regular', slow: 'express' };

export function rolesOf({ regular, express }: Supplies): Roles {
  return regular && express && usualLeadTime(regular) < usualLeadTime(express)
    ? SWAPPED
    : AS_CALLED;
}

export function longestLeadTime({ regular, express }: Supplies): number {
  return Math.max(regular ? usualLeadTime(regular) : 0, express ? usualLeadTime(express) : 0);
}

/** Units from each supplier. */
export type Quantities = Record<Source, number>;

export const NO_ORDERS: Readonly<Quantities> = { regular: 0, express: 0 };

export function otherSource(source: Source): Source {
  return source === 'regular' ? 'express' : 'regular';
}

/** What a unit from this supplier costs above the cheaper one's. */
export function premiumOf(supplies: Supplies, source: Source): number {
  const cheapest = Math.min(...SOURCES.map((each) => supplies[each]?.unitCost ?? Infinity));
  return (supplies[source]?.unitCost ?? cheapest) - cheapest;
}
