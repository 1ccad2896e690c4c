import { z } from 'zod';
import { DISTRIBUTION_FAMILIES } from '../demand/distributions/families.ts';
import { POLICY_NAMES } from '../policy/policies/policies.ts';
import { DURATION_UNITS } from '../time/duration.ts';

/** The item whose settings fill every empty cell of every other item. */
export const DEFAULTS_ITEM = '*';

/** As a supplier's name: this item is not bought from that source, whatever the defaults say. */
export const NO_SUPPLIER = 'none';

/** What becomes of demand that stock cannot meet. */
export const UNMET_DEMAND = ['waits', 'lost'] as const;

/** Beyond this a figure is a slip of the keyboard, and sums of such figures lose their cents. */
const LARGEST = 1e12;

const number = z.number('must be a number').max(LARGEST, 'is too large');
const nonNegative = number.min(0, 'cannot be negative');
const positive = number.positive('must be above 0');
const probability = number.gt(0, 'must be above 0%').lt(1, 'must be below 100%');
const name = z.string().min(1, 'cannot be empty').max(500, 'is longer than 500 characters');
const duration = z.strictObject({ amount: nonNegative, unit: z.enum(DURATION_UNITS) });

export const itemCodeSchema = name;
export const isoDateSchema = z.iso.date('must be a date');

/** Everything a planner can set for an item. Money is in the scenario's currency. */
export const itemFieldsSchema = z
  .strictObject({
    description: name,
    /** Negative for a backlog. */
    onHand: number.min(-LARGEST, 'is too large'),

    regularSupplier: name,
    regularUnitCost: nonNegative,
    regularLeadTime: duration,
    /** Money a unit. */
    regularFreight: nonNegative,
    /** Money a unit. */
    regularDuty: nonNegative,
    /** A share of the unit cost. */
    regularDutyRate: nonNegative,
    regularMinOrder: nonNegative,
    regularMultiple: nonNegative,
    /** Units a period. */
    regularCapacity: nonNegative,

    expressSupplier: name,
    expressUnitCost: nonNegative,
    expressLeadTime: duration,
    expressFreight: nonNegative,
    expressDuty: nonNegative,
    expressDutyRate: nonNegative,
    expressMinOrder: nonNegative,
    expressMultiple: nonNegative,
    expressCapacity: nonNegative,

    /** Money a unit a period. */
    holdingCost: positive,
    /** A year, as a share of the regular unit cost. */
    holdingRate: positive,
    /** Cost of capital on goods in transit: a year, as a share of the unit cost. */
    transitRate: nonNegative,

    /** Money a unit a period. */
    backorderCost: positive,
    /** Money for each unit of demand that is lost. It implies that unmet demand is lost. */
    lostSaleCost: positive,
    /** Target share of periods without a shortage. */
    serviceLevel: probability,
    /** Target share of demand met from stock. */
    fillRate: probability,
    unmetDemand: z.enum(UNMET_DEMAND),
    /** Money a unit. Gives the lost-sale cost where demand is lost and no cost or target is typed. */
    sellingPrice: nonNegative,

    /** Whether fractions of a unit can be ordered. By default, whether the history has any. */
    divisible: z.boolean(),
    /** Pins a policy in place of the recommendation. */
    policy: z.enum(POLICY_NAMES),

    /** Pins a demand distribution in place of the best ranked. */
    demandLaw: z.enum(DISTRIBUTION_FAMILIES),
    /** Typed demand a period, used in place of the history. */
    demandMean: nonNegative,
    demandSd: nonNegative,
    /** Multiplies the spread of demand, for what-ifs. 1 leaves it as fitted. */
    variability: positive.max(10, 'must be 10 or less'),
    /** Fit only this many of the latest periods. */
    historyWindow: positive.int('must be a whole number of periods'),
    /** First days of the periods to leave out of the fit. */
    excludedPeriods: z.array(isoDateSchema).max(10_000),
  })
  .partial();

export type ItemFields = z.infer<typeof itemFieldsSchema>;
export type ItemField = keyof ItemFields;

export const ITEM_FIELDS = itemFieldsSchema.keyof().options;

/** Ways to state the same thing. An item that sets one of a group inherits none of that group. */
export const ALTERNATIVE_FIELDS: readonly (readonly ItemField[])[] = [
  ['holdingCost', 'holdingRate'],
  ['backorderCost', 'lostSaleCost', 'serviceLevel', 'fillRate'],
];

export const itemSettingsSchema = itemFieldsSchema.extend({
  item: itemCodeSchema,
  /**
   * Cells of this item that could not be read, each with its message. The item is skipped until
   * they are fixed, because planning it on the defaults would order the wrong goods.
   */
  faults: z.partialRecord(z.enum([...ITEM_FIELDS, 'row', 'openOrders']), z.string()).optional(),
});

export type ItemSettings = z.infer<typeof itemSettingsSchema>;
