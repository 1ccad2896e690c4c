import { z } from 'zod';
import { InputError } from '../../shared/basics/input-error.ts';
import { LARGEST_FIGURE } from '../../shared/inputs/field.ts';

// JSON is checked on its way into the database and on its way out. The value itself is kept, not
// the schema's copy of it, so a check never drops a property.

/** Some stored data is not what it should be. The rest of the database may well be sound. */
export class DamagedDataError extends InputError {
  constructor(what: string, fault: string) {
    super(
      `The stored data of ${what} is damaged (${fault}). Nothing has been changed. Use File › Restore a Backup, or open an exported copy of the scenario.`,
    );
  }
}

/** `what` names it in the error, such as “a placed line”. */
export function readJson<Value>(schema: z.ZodType<Value>, text: string, what: string): Value {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new DamagedDataError(what, 'it is not JSON');
  }
  const fault = faultIn(schema, value);
  if (fault) throw new DamagedDataError(what, fault);
  return value as Value;
}

/** For what the app can do without, or work out again. */
export function readJsonIfSound<Value>(schema: z.ZodType<Value>, text: string): Value | undefined {
  try {
    return readJson(schema, text, 'a cache');
  } catch (error) {
    if (error instanceof DamagedDataError) return undefined;
    throw error;
  }
}

/** Refuses what `readJson` would, since the scenario could then not be opened again. */
export function writeJson(schema: z.ZodType, value: unknown, what: string): string {
  const fault = faultIn(schema, value);
  if (fault)
    throw new InputError(
      `The data of ${what} cannot be saved (${fault}). Nothing has been changed.`,
    );
  return JSON.stringify(value);
}

/** Compiled schemas check a large scenario's records in under half the time. */
const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

function faultIn(schema: z.ZodType, value: unknown): string | undefined {
  const compiled = compiledSchemas.get(schema) ?? z.compile(schema);
  compiledSchemas.set(schema, compiled);
  if (z.validate(compiled, value)) return undefined;
  // That limit is for typed figures. A sum of them, or an order worked out from them, may exceed it.
  const issue = schema
    .safeParse(value)
    .error?.issues.find((each) => each.code !== 'too_big' || each.maximum !== LARGEST_FIGURE);
  return issue && [z.core.toDotPath(issue.path), issue.message].filter(Boolean).join(': ');
}
