import { z } from 'zod';
import { InputError } from '../basics/input-error.ts';
import { isoDateSchema } from '../inputs/field.ts';
import { itemCodeSchema, itemSettingsSchema } from '../inputs/item-settings.ts';
import { SOURCES } from '../supply/suppliers.ts';
import { PERIODS } from '../time/calendar.ts';
import {
  KEY_OF,
  detailsSchema,
  orderFaultSchema,
  overrideSchema,
  placedPlanSchema,
  placedPoliciesSchema,
  trackedOrderSchema,
} from './scenario-inputs.ts';

// What a .basesurge file holds. Files of every earlier version must go on opening.

export const SCENARIO_FORMAT = { format: 'basesurge-scenario', version: 1 } as const;

/** A century of days. */
const MOST_PERIODS = 36_600;

const index = z.int().min(0);
const units = z.number().min(0);

function distinct<Value extends z.ZodType>(
  value: Value,
  keyOf: (value: z.output<Value>) => string,
): z.ZodArray<Value> {
  return z
    .array(value)
    .refine((values) => new Set(values.map(keyOf)).size === values.length, 'holds an entry twice');
}

const itemHistorySchema = z.object({
  item: z.string(),
  description: z.string().optional(),
  start: index,
  /** null where demand is unknown. */
  demand: z.array(units.nullable()),
  outOfStock: z.array(index).optional(),
  total: z.number(),
});

const historySchema = z
  .object({
    fileName: z.string(),
    warnings: z.array(z.string()),
    calendar: z.object({
      period: z.enum(PERIODS),
      first: isoDateSchema.refine((date) => date < '6000', 'is too far ahead'),
      periodCount: z.int().min(1).max(MOST_PERIODS),
      firstNumber: z.number().optional(),
    }),
    items: distinct(itemHistorySchema, ({ item }) => item),
  })
  .refine(
    ({ calendar: { periodCount }, items }) =>
      items.every(
        ({ start, demand, outOfStock = [] }) =>
          start + demand.length <= periodCount && outOfStock.every((at) => at < periodCount),
      ),
    'has periods beyond its calendar',
  );

const placedLineSchema = z.object({
  item: itemCodeSchema,
  description: z.string().optional(),
  source: z.enum(SOURCES),
  supplier: z.string(),
  quantity: units,
  suggested: units.optional(),
  unitPrice: z.number(),
  value: z.number(),
  orderDate: isoDateSchema,
  dueDate: isoDateSchema,
  reason: z.string(),
});

const documentSchema = z.object({
  details: detailsSchema,
  history: historySchema.nullable(),
  items: distinct(itemSettingsSchema, KEY_OF.items),
  openOrders: distinct(trackedOrderSchema, KEY_OF.openOrders),
  orderFaults: distinct(orderFaultSchema, KEY_OF.orderFaults),
  overrides: distinct(overrideSchema, KEY_OF.overrides),
  placedPolicies: distinct(placedPoliciesSchema, KEY_OF.placedPolicies),
  placedPlans: z.array(
    placedPlanSchema.omit({ id: true }).extend({ lines: z.array(placedLineSchema) }),
  ),
});

export type ScenarioDocument = z.infer<typeof documentSchema>;

const headingSchema = z.object({
  format: z.literal(SCENARIO_FORMAT.format),
  version: z.int().min(1),
});

/** Checks parsed JSON, or throws an InputError that names the first place at fault. */
export function checkScenarioDocument(json: unknown, fileName: string): ScenarioDocument {
  const heading = headingSchema.safeParse(json).data;
  if (!heading) throw notAScenario(fileName);
  if (heading.version > SCENARIO_FORMAT.version) {
    throw new InputError(
      `${fileName} was exported by a newer version of Basesurge. Update Basesurge to open it.`,
    );
  }
  const checked = documentSchema.safeParse(json);
  if (checked.success) return checked.data;
  const [{ path, message }] = checked.error.issues;
  throw new InputError(
    `${fileName} is damaged at ${z.core.toDotPath(path)} (${message}). Export the scenario again.`,
  );
}

export function notAScenario(fileName: string): InputError {
  return new InputError(
    `${fileName} is not a Basesurge scenario, or is damaged or cut short. Export the scenario again.`,
  );
}
