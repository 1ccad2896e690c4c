import { z } from 'zod';
import { InputError } from '../basics/input-error.ts';
import { calendarSchema } from './history-summary.ts';
import {
  COLLECTIONS,
  COLLECTION_NAMES,
  placedLineSchema,
  detailsSchema,
  placedPlanSchema,
  type Collected,
  type Collection,
} from './scenario-inputs.ts';

// What a .basesurge file holds. Files of every earlier version must go on opening.

type Json = Record<string, unknown>;

const LISTS_OF_VERSION_1 = [
  'items',
  'openOrders',
  'orderFaults',
  'overrides',
  'placedPlans',
  'placedPolicies',
];

/** The steps from each version to the next, from version 1. Never edit a released one: add another. */
const UPGRADES: ((document: Json) => Json)[] = [
  // Version 2 only adds: optional fields, and lists that count as empty where they are left out.
  (document) => document,
];

export const SCENARIO_FORMAT = {
  format: 'basesurge-scenario',
  version: UPGRADES.length + 1,
} as const;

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
    calendar: calendarSchema,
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

/** A placed plan carries its lines in a file. Every other collection is written as it is. */
export type PlainCollection = Exclude<Collection, 'placedPlans'>;
export const PLAIN_COLLECTIONS = COLLECTION_NAMES.filter((name) => name !== 'placedPlans');

function listOf<Name extends Collection>(name: Name): z.ZodType<Collected[Name][]> {
  const list = distinct(COLLECTIONS[name].schema, COLLECTIONS[name].keyOf);
  return LISTS_OF_VERSION_1.includes(name) ? list : list.default([]);
}

const lists: { [Name in PlainCollection]: z.ZodType<Collected[Name][]> } = Object.fromEntries(
  PLAIN_COLLECTIONS.map((name): unknown[] => [name, listOf(name)]),
);

const documentSchema = z.object({
  details: detailsSchema,
  history: historySchema.nullable(),
  ...lists,
  placedPlans: z.array(
    placedPlanSchema.omit({ id: true }).extend({ lines: z.array(placedLineSchema) }),
  ),
});

export type ScenarioDocument = z.infer<typeof documentSchema>;

const headingSchema = z.object({
  format: z.literal(SCENARIO_FORMAT.format),
  version: z.int().min(1),
});

/** Upgrades and checks parsed JSON, or throws an InputError that names the first place at fault. */
export function checkScenarioDocument(json: unknown, fileName: string): ScenarioDocument {
  const heading = headingSchema.safeParse(json).data;
  if (!heading) throw notAScenario(fileName);
  if (heading.version > SCENARIO_FORMAT.version) {
    throw new InputError(
      `${fileName} was exported by a newer version of Basesurge. Update Basesurge to open it.`,
    );
  }
  const steps = UPGRADES.slice(heading.version - 1);
  const checked = documentSchema.safeParse(
    steps.reduce((older, step) => step(older), json as Json),
  );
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
