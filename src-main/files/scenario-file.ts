import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { InputError } from '../../shared/basics/input-error.ts';
import type { ItemOrderLine } from '../../shared/export/plan-document.ts';
import {
  SCENARIO_FORMAT,
  checkScenarioDocument,
  notAScenario,
  type PlainCollection,
  type ScenarioDocument,
} from '../../shared/scenario/scenario-document.ts';
import type { Collected, PlacedPlan } from '../../shared/scenario/scenario-inputs.ts';
import {
  prepareHistory,
  type PackedHistory,
  type PreparedHistory,
} from '../packed/packed-history.ts';
import { pack, packLists, unpack, type Packed } from '../packed/packed.ts';
import { writeAtomically } from './write/write-atomically.ts';

// A scenario file is one JSON document, compressed with gzip, whose checksum shows any damage.

export type PackedScenario<History> = {
  [Name in PlainCollection]: Packed<Collected[Name]>;
} & {
  details: ScenarioDocument['details'];
  history: History | null;
  placedPlans: (Omit<PlacedPlan, 'id'> & { lines: Packed<ItemOrderLine> })[];
};

/** Unpacked. Just under the longest text that JavaScript can hold. */
const LARGEST_BYTES = 500_000_000;

export async function writeScenarioFile(request: {
  path: string;
  scenario: PackedScenario<PackedHistory>;
}): Promise<void> {
  const { details, history, placedPlans, ...collections } = request.scenario;
  const lists = Object.entries<Packed<unknown>>(collections).map(([name, values]) => [
    name,
    [...unpack(values)],
  ]);
  const document = {
    ...SCENARIO_FORMAT,
    details,
    history: history && historyToWrite(history),
    ...Object.fromEntries(lists),
    placedPlans: placedPlans.map((plan) => ({ ...plan, lines: [...unpack(plan.lines)] })),
  };
  await writeAtomically(request.path, gzipSync(jsonBytes(document, basename(request.path))));
}

export async function readScenarioFile(request: {
  path: string;
}): Promise<PackedScenario<PreparedHistory>> {
  const name = basename(request.path);
  const document = checkScenarioDocument(await readJson(request.path, name), name);
  const { history, placedPlans, ...rest } = document;
  return {
    ...(await packLists(rest)),
    history: history && (await historyRead(history)),
    placedPlans: await Promise.all(
      placedPlans.map(async (plan) => ({ ...plan, lines: await pack(plan.lines) })),
    ),
  };
}

/** Refuses to write what could not be read back. */
function jsonBytes(document: object, name: string): Buffer {
  try {
    const bytes = Buffer.from(JSON.stringify(document));
    if (bytes.length <= LARGEST_BYTES) return bytes;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw tooLarge(name);
}

function tooLarge(name: string): InputError {
  return new InputError(
    `${name} comes to more than ${LARGEST_BYTES / 1e6} MB, the most that a scenario file can hold. Export one with fewer items or a shorter history.`,
  );
}

function historyToWrite({ summary, items }: PackedHistory): ScenarioDocument['history'] {
  const { fileName, warnings, calendar } = summary;
  // JSON writes unknown demand, NaN, as null.
  const plain = Array.from(unpack(items), (item) => ({ ...item, demand: Array.from(item.demand) }));
  return { fileName, warnings, calendar, items: plain };
}

function historyRead(written: NonNullable<ScenarioDocument['history']>): Promise<PreparedHistory> {
  const items = written.items.map((item) => ({
    ...item,
    demand: Float64Array.from(item.demand, (units) => units ?? NaN),
  }));
  return prepareHistory({ calendar: written.calendar, items }, written);
}

async function readJson(path: string, name: string): Promise<unknown> {
  const unreadable = (): never => {
    throw new InputError(
      `${name} could not be read. Check that it exists and that you may open it.`,
    );
  };
  if ((await stat(path).catch(unreadable)).size > LARGEST_BYTES) throw tooLarge(name);
  const bytes = await readFile(path).catch(unreadable);
  try {
    return JSON.parse(gunzipSync(bytes, { maxOutputLength: LARGEST_BYTES }).toString());
  } catch (error) {
    throw error instanceof RangeError ? tooLarge(name) : notAScenario(name);
  }
}
