export const SOURCES = ['regular', 'express'] as const;
export type Source = (typeof SOURCES)[number];

/** What a supplier accepts, in units. An order is 0, or meets all of these. */
export interface OrderLimits {
  minOrder?: number;
  multiple?: number;
  /** A period. */
  capacity?: number;
}

export interface Supply extends OrderLimits {
  /** Everything paid for one unit: price, freight, duty and capital in transit. */
  unitCost: number;
  /** Whole periods. An order with lead time 0 arrives before that period's demand. */
  leadTime: number;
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
  return regular && express && regular.leadTime < express.leadTime ? SWAPPED : AS_CALLED;
}

export function longestLeadTime({ regular, express }: Supplies): number {
  return Math.max(regular?.leadTime ?? 0, express?.leadTime ?? 0);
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
