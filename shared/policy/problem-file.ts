import { z } from 'zod';
import { InputError } from '../basics/input-error.ts';
import { sum } from '../basics/numbers.ts';
import { gridOfDistribution, gridOfPmf } from '../demand/discretise.ts';
import { isWholeUnitDistribution } from '../demand/distributions/distribution.ts';
import { distributionSchema } from '../demand/distributions/schema.ts';
import type { DemandGrid } from '../demand/grid.ts';
import { losesSales, shortageCostOf, type Shortage } from '../simulation/costs.ts';
import { isEverLate, LONGEST_DELAY } from '../supply/delays.ts';
import { LONGEST_ORDER_INTERVAL } from '../supply/suppliers.ts';
import { checkProblem } from './limits/feasibility.ts';
import type { SourcingProblem } from './problem.ts';

const LONGEST_LEAD_TIME = 1000;
const LONGEST_PMF = 1_000_000;
/** Probabilities typed to a few decimals rarely add up exactly. */
const PMF_TOLERANCE = 0.011;
/** Beyond this ratio of shortage to holding cost, the answer would rest on rounding errors. */
const WIDEST_COST_RATIO = 1e9;

const number = z.number('must be a number').max(1e15, 'is too large');
const amount = number.min(0, 'cannot be negative');
const positive = number.min(1e-15, 'must be above 0');

function probabilities(most: number, whenTooLong: string): z.ZodType<number[]> {
  return z
    .array(amount, 'must be a list of probabilities')
    .max(most, whenTooLong)
    .check((context) => {
      const total = sum(context.value);
      if (Math.abs(total - 1) <= PMF_TOLERANCE) return;
      const message = `must add up to 1, and adds up to ${Number(total.toPrecision(6))}`;
      context.issues.push({ code: 'custom', input: context.value, message });
    });
}

const supplySchema = z.strictObject(
  {
    name: z.string('must be text').optional(),
    unitCost: amount,
    leadTime: amount
      .int('must be a whole number of periods')
      .max(LONGEST_LEAD_TIME, `can be at most ${LONGEST_LEAD_TIME} periods`),
    minOrder: amount.optional(),
    multiple: positive.optional(),
    capacity: positive.optional(),
    orderEvery: number
      .int('must be a whole number of periods')
      .min(1, 'must be 1 or more')
      .max(LONGEST_ORDER_INTERVAL, `can be at most ${LONGEST_ORDER_INTERVAL} periods`)
      .optional(),
    orderCost: amount.optional(),
    safetyLeadTime: amount
      .int('must be a whole number of periods')
      .max(LONGEST_DELAY, `can be at most ${LONGEST_DELAY} periods`)
      .optional(),
    delayPmf: probabilities(
      LONGEST_DELAY + 1,
      `can give delays of at most ${LONGEST_DELAY} periods`,
    )
      .transform((pmf) => pmf.map((chance) => chance / sum(pmf)))
      .optional(),
  },
  'must be an object such as { "unitCost": 10, "leadTime": 4 }',
);

const pmfSchema = z.object({
  pmf: probabilities(LONGEST_PMF, 'is too long; name a family instead'),
});

const problemSchema = z.strictObject(
  {
    name: z.string('must be text').optional(),
    demand: z.looseObject(
      {},
      'must be an object such as { "pmf": [0.5, 0.5] } or { "family": "poisson", "mean": 5 }',
    ),
    wholeUnits: z.boolean('must be true or false').optional(),
    holdingCost: positive,
    backorderCost: positive.optional(),
    lostSaleCost: positive.optional(),
    regular: supplySchema.optional(),
    express: supplySchema.optional(),
  },
  'must be an object with demand, holdingCost, backorderCost or lostSaleCost, regular and express',
);

/** The problems in a file for `basesurge solve`: a JSON array of them, or one alone. */
export function parseProblems(text: string, fileName: string): SourcingProblem[] {
  let content: unknown;
  try {
    content = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const cause = text.trim() === '' ? 'it is empty' : (error as Error).message;
    throw new InputError(
      `${fileName} is not valid JSON (${cause}). It must hold an array of problems.`,
    );
  }
  const entries: unknown[] = Array.isArray(content) ? content : [content];
  return entries.map((entry, index) => {
    try {
      return problemOf(entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${fileName}, problem ${index + 1}: ${error.message}`);
    }
  });
}

function problemOf(entry: unknown): SourcingProblem {
  const { demand, wholeUnits, holdingCost, backorderCost, lostSaleCost, regular, express } =
    checked(problemSchema, entry, []);
  if (!regular && !express) {
    throw new InputError('regular and express are both missing. Give at least one supplier.');
  }
  for (const [source, supply] of Object.entries({ regular, express })) {
    if (supply?.safetyLeadTime && !isEverLate(supply.delayPmf)) {
      throw new InputError(
        `${source}.safetyLeadTime is for a supplier that can be late. Add a delayPmf, or remove it.`,
      );
    }
  }
  const shortage = shortageOf(backorderCost, lostSaleCost);
  const ratio = shortageCostOf(shortage) / holdingCost;
  if (ratio > WIDEST_COST_RATIO || ratio < 1 / WIDEST_COST_RATIO) {
    throw new InputError(
      losesSales(shortage)
        ? 'lostSaleCost and holdingCost are more than a billion times apart. Check that both are for one unit.'
        : 'backorderCost and holdingCost are more than a billion times apart. Check that both are for one unit and one period.',
    );
  }
  const problem = {
    demand: gridOf(demand, wholeUnits),
    holdingCost,
    ...shortage,
    regular,
    express,
  };
  checkProblem(problem);
  return problem;
}

function shortageOf(backorderCost?: number, lostSaleCost?: number): Shortage {
  if (backorderCost !== undefined && lostSaleCost !== undefined) {
    throw new InputError(
      'backorderCost and lostSaleCost are both given. Keep backorderCost if unmet demand waits, or lostSaleCost if it is lost.',
    );
  }
  if (backorderCost !== undefined) return { backorderCost };
  if (lostSaleCost !== undefined) return { lostSaleCost };
  throw new InputError(
    'backorderCost is missing. Add it, or lostSaleCost if unmet demand is lost.',
  );
}

/** Unless the problem says otherwise, goods are divisible where their distribution is. */
function gridOf(demand: Record<string, unknown>, wholeUnits: boolean | undefined): DemandGrid {
  if (!('family' in demand)) {
    const grid = gridOfPmf(checked(pmfSchema, demand, ['demand']).pmf);
    return { ...grid, wholeUnits: wholeUnits ?? true };
  }
  const distribution = checked(distributionSchema, demand, ['demand']);
  return gridOfDistribution(distribution, wholeUnits ?? isWholeUnitDistribution(distribution));
}

function checked<Value>(schema: z.ZodType<Value>, input: unknown, within: string[]): Value {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field also shows as a missing one, and the spelling is the thing to fix.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const field = z.core.toDotPath([...within, ...issue.path]) || 'it';
  if (issue.code === 'unrecognized_keys') {
    throw new InputError(
      `${field} has an unknown field, "${issue.keys[0]}". Check its spelling, or remove it.`,
    );
  }
  if (issue.code === 'invalid_type' && issue.input === undefined) {
    throw new InputError(`${field} is missing. Add it.`);
  }
  const shown = ['number', 'string', 'boolean'].includes(typeof issue.input);
  const found = shown ? ` (it is ${JSON.stringify(issue.input).slice(0, 40)})` : '';
  throw new InputError(`${field} ${issue.message}${found}.`);
}
