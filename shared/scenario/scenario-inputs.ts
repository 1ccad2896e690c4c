import { z } from 'zod';
import type { HistoryCalendar } from '../demand/history.ts';
import { isoDateSchema } from '../inputs/field.ts';
import {
  itemSettingsSchema,
  DEFAULTS_ITEM,
  ITEM_FIELDS,
  itemCodeSchema,
  type ItemFields,
  type ItemSettings,
} from '../inputs/item-settings.ts';
import {
  adjustmentRowSchema,
  customerOrderSchema,
  forecastRowSchema,
} from '../inputs/known-demand-rows.ts';
import { openOrderSchema } from '../inputs/open-order.ts';
import { receiptSchema } from '../inputs/receipt.ts';
import { supplierRowKey, supplierRowSchema } from '../inputs/supplier-columns.ts';
import { WORKING_DAYS } from '../inputs/working-days.ts';
import { POLICY_NAMES } from '../policy/policies/policies.ts';
import { SOURCES } from '../supply/suppliers.ts';
import { addPeriods, type IsoDate } from '../time/calendar.ts';

// All that a planner puts into a scenario. The database and scenario files both hold these shapes.

export const LONGEST_SCENARIO_NAME = 120;

export const detailsSchema = z.object({
  name: z.string().trim().min(1, 'cannot be empty').max(LONGEST_SCENARIO_NAME),
  notes: z.string().max(20_000),
  currency: z.string().regex(/^[A-Z]{3}$/, 'must be a code such as EUR'),
  isSample: z.boolean(),
  /** null plans the period after the history ends. */
  planDate: isoDateSchema.nullable(),
  /** Left out, the history decides. */
  workingDays: z.enum(WORKING_DAYS).exclude(['auto']).optional(),
  /** Defaults that the app made up, and that the planner has neither changed nor confirmed. */
  placeholders: z.array(z.enum(ITEM_FIELDS)),
  /** The placeholder service level was confirmed, but only for the items that were using it. */
  pricesComeFirst: z.literal(true).optional(),
  /** The date of the first plan that was placed since stock on hand was last given. */
  stockUsedOn: isoDateSchema.optional(),
});

const trackedOrderSchema = openOrderSchema.extend({
  id: z.int().positive(),
  /**
   * Set on an order that was marked as ordered here: what the last open-orders file said of it.
   * One that has `left-file` is not in that file, but was in an earlier one.
   */
  placed: z.enum(['no-file-yet', 'in-file', 'not-in-file', 'left-file']).optional(),
});

const storedReceiptSchema = receiptSchema.extend({ id: z.int().positive() });

const storedCustomerOrderSchema = customerOrderSchema.extend({ id: z.int().positive() });

/** They apply in the order of their ids. */
const storedAdjustmentSchema = adjustmentRowSchema.extend({
  id: z.int().positive(),
  /** The plan's date when it was made in the app. Left out: it came from a file. */
  madeOn: isoDateSchema.optional(),
});

const orderFaultSchema = z.object({ item: itemCodeSchema, reason: z.string() });

const overrideSchema = z.object({
  item: itemCodeSchema,
  /** The first day of the period that it holds for, whichever of its days the plan is dated. */
  planDate: isoDateSchema,
  quantities: z.partialRecord(z.enum(SOURCES), openOrderSchema.shape.quantity),
});

export const placedPlanSchema = z.object({
  id: z.int().positive(),
  planDate: isoDateSchema,
  /** An ISO timestamp. */
  placedAt: z.iso.datetime(),
  /** As they were then, so that a second export is the same as the first. */
  scenarioName: detailsSchema.shape.name,
  currency: detailsSchema.shape.currency,
  suppliers: z.array(z.string()),
  lineCount: z.int().min(0),
  value: z.number(),
});

const { quantity } = openOrderSchema.shape;

export const placedLineSchema = z.object({
  item: itemCodeSchema,
  description: z.string().optional(),
  source: z.enum(SOURCES),
  supplier: z.string(),
  quantity,
  suggested: quantity.optional(),
  ruleQuantity: z.number().optional(),
  overrideCost: z.number().optional(),
  unitPrice: z.number(),
  value: z.number(),
  orderDate: isoDateSchema,
  dueDate: isoDateSchema,
  deliveryDate: isoDateSchema.optional(),
  reason: z.string(),
});

const level = z.number().optional();

const placedPoliciesSchema = z.object({
  item: itemCodeSchema,
  /** In the item's last placed plans, the latest first. */
  policies: z.array(
    z.object({
      date: isoDateSchema,
      policy: z.enum(POLICY_NAMES),
      parameters: z.object({
        standingOrder: level,
        expressLevel: level,
        regularLevel: level,
        cap: level,
        expressReorderPoint: level,
        regularReorderPoint: level,
      }),
    }),
  ),
});

type ScenarioDetails = z.infer<typeof detailsSchema>;
export type TrackedOrder = z.infer<typeof trackedOrderSchema>;
export type StoredReceipt = z.infer<typeof storedReceiptSchema>;
export type StoredCustomerOrder = z.infer<typeof storedCustomerOrderSchema>;
export type StoredAdjustment = z.infer<typeof storedAdjustmentSchema>;
export type Override = z.infer<typeof overrideSchema>;
export type PlacedPlan = z.infer<typeof placedPlanSchema>;

interface CollectionOf<Value> {
  schema: z.ZodType<Value>;
  keyOf(value: Value): string;
}

function collectionOf<Value>(
  schema: z.ZodType<Value>,
  keyOf: (value: Value) => string,
): CollectionOf<Value> {
  return { schema, keyOf };
}

const DECLARED = {
  /** With the defaults, as the item `*`. */
  items: collectionOf(itemSettingsSchema, ({ item }) => item),
  openOrders: collectionOf(trackedOrderSchema, ({ id }) => String(id)),
  /** Why one of an item's lines in the open-orders file could not be read. */
  orderFaults: collectionOf(orderFaultSchema, ({ item }) => item),
  suppliers: collectionOf(supplierRowSchema, supplierRowKey),
  receipts: collectionOf(storedReceiptSchema, ({ id }) => String(id)),
  forecasts: collectionOf(forecastRowSchema, ({ item }) => item),
  customerOrders: collectionOf(storedCustomerOrderSchema, ({ id }) => String(id)),
  adjustments: collectionOf(storedAdjustmentSchema, ({ id }) => String(id)),
  overrides: collectionOf(overrideSchema, ({ planDate, item }) => overrideKey(planDate, item)),
  placedPlans: collectionOf(placedPlanSchema, ({ id }) => String(id)),
  placedPolicies: collectionOf(placedPoliciesSchema, ({ item }) => item),
};

export type Collection = keyof typeof DECLARED;
export type Collected = { [Name in Collection]: z.output<(typeof DECLARED)[Name]['schema']> };

/** The lists that a scenario holds. Each is stored, checked, undone and exported from its entry. */
export const COLLECTIONS: { [Name in Collection]: CollectionOf<Collected[Name]> } = DECLARED;
export const COLLECTION_NAMES = Object.keys(COLLECTIONS) as Collection[];

type Collections = { readonly [Name in Collection]: ReadonlyMap<string, Collected[Name]> };

/** Never changed in place: a change makes a new one, which shares all that stayed the same. */
export interface ScenarioInputs extends Collections {
  readonly details: ScenarioDetails;
  /** A history is stored once, for all the scenarios that use it. */
  readonly historyId: number | null;
}

export function overrideKey(planDate: IsoDate, item: string): string {
  return `${planDate} ${item}`;
}

export function collect<Name extends Collection>(
  name: Name,
  values: Iterable<Collected[Name]>,
): Map<string, Collected[Name]> {
  const collection = new Map<string, Collected[Name]>();
  for (const value of values) collection.set(COLLECTIONS[name].keyOf(value), value);
  return collection;
}

export function emptyScenario(details: ScenarioDetails): ScenarioInputs {
  const collections = COLLECTION_NAMES.map((name) => [name, new Map()]);
  return { details, historyId: null, ...Object.fromEntries(collections) };
}

export function withDetails(
  inputs: ScenarioInputs,
  details: Partial<ScenarioDetails>,
): ScenarioInputs {
  return { ...inputs, details: { ...inputs.details, ...details } };
}

/** Stock on hand has been given afresh. */
export function withFreshStock(inputs: ScenarioInputs): ScenarioInputs {
  const details = { ...inputs.details };
  delete details.stockUsedOn;
  return { ...inputs, details };
}

export function defaultsOf({ items }: ScenarioInputs): ItemFields {
  const defaults: Partial<ItemSettings> = { ...items.get(DEFAULTS_ITEM) };
  delete defaults.item;
  return defaults;
}

/** Those that came from a file, and were not made in the app. */
export function importedPromotions({ adjustments }: ScenarioInputs): StoredAdjustment[] {
  return [...adjustments.values()].filter(({ madeOn }) => !madeOn).sort((a, b) => a.id - b.id);
}

/** The first day after the history. */
export function dateAfter({ first, period, periodCount }: HistoryCalendar): IsoDate {
  return addPeriods(first, period, periodCount);
}

export function planDateOf(details: ScenarioDetails, calendar: HistoryCalendar): IsoDate {
  return details.planDate ?? dateAfter(calendar);
}

export function isMissingFromFile({ placed }: TrackedOrder): boolean {
  return placed === 'not-in-file' || placed === 'left-file';
}

/** An id that none of the scenario's open orders has, nor any above it. */
export function nextOrderId({ openOrders }: ScenarioInputs): number {
  let highest = 0;
  for (const { id } of openOrders.values()) highest = Math.max(highest, id);
  return highest + 1;
}
