import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/basics/input-error.ts';
import { answerProblem } from '../../../shared/policy/problem-answer.ts';
import { parseProblems } from '../../../shared/policy/problem-file.ts';
import { uniformExample } from '../../reference/figures.ts';
import { BACKORDER_POLICIES } from './helpers.ts';

const example = uniformExample(2);
const parse = (...changes: object[]) =>
  parseProblems(JSON.stringify(changes.map((change) => ({ ...example, ...change }))), 'p.json');

describe('parseProblems', () => {
  it('reads one problem alone, after a byte-order mark, with a name of its own', () => {
    expect(parseProblems(`\uFEFF${JSON.stringify({ ...example, name: 'A' })}`, 'p.json')).toEqual(
      parse({}),
    );
  });

  it('reads a lost-sale cost, and then accepts a capacity below mean demand', () => {
    const terms = { express: undefined, regular: { unitCost: 0, leadTime: 2, capacity: 1 } };
    const [problem] = parse({ ...terms, backorderCost: undefined, lostSaleCost: 9 });
    const answer = answerProblem(problem, ['constant-order']);
    expect(answer.policies['constant-order']).toMatchObject({ standingOrder: 1 });
    expect(() => parse(terms)).toThrow('backorders would grow without end');
  });

  it('takes goods to be divisible where their distribution is, unless told', () => {
    const gamma = { family: 'gamma', mean: 5, sd: 2 };
    const problems = parse(
      { demand: { family: 'poisson', mean: 5 } },
      { demand: gamma },
      { demand: gamma, wholeUnits: true },
      { wholeUnits: false },
    );
    expect(problems.map(({ demand }) => demand.wholeUnits)).toEqual([true, false, true, false]);
  });

  it.each([
    [{ holdingCost: -1 }, 'holdingCost must be above 0 (it is -1).'],
    [{ backorderCost: '9' }, 'backorderCost must be a number (it is "9").'],
    [{ backorderCost: 1e12 }, 'backorderCost and holdingCost are more than a billion times apart.'],
    [{ lostSaleCost: 9 }, 'backorderCost and lostSaleCost are both given.'],
    [{ backorderCost: undefined }, 'backorderCost is missing. Add it, or lostSaleCost if'],
    [{ backorderCost: undefined, lostSaleCost: 0 }, 'lostSaleCost must be above 0 (it is 0).'],
    [{ backorderCost: undefined, lostSalesCost: 9 }, 'it has an unknown field, "lostSalesCost".'],
    [{ regular: { unitCost: 1 } }, 'regular.leadTime is missing.'],
    [{ regular: { unitCost: 1, leadtime: 2 } }, 'regular has an unknown field, "leadtime".'],
    [
      { express: { unitCost: 1, leadTime: 1.5 } },
      'express.leadTime must be a whole number of periods (it is 1.5).',
    ],
    [{ regular: undefined, express: undefined }, 'regular and express are both missing.'],
    [{ demand: undefined }, 'demand is missing.'],
    [{ demand: { pmf: [0.5, 0.2] } }, 'demand.pmf must add up to 1, and adds up to 0.7.'],
    [{ demand: { pmf: [1.2, -0.2] } }, 'demand.pmf[1] cannot be negative (it is -0.2).'],
    [{ demand: { family: 'weibull' } }, 'demand.family must be one of poisson'],
    [{ demand: { family: 'gamma', mean: 5 } }, 'demand.sd is missing.'],
    [
      { regular: { unitCost: 0, leadTime: 2, minOrder: 9, capacity: 4 } },
      'The regular minimum order of 9',
    ],
  ])('names the problem and the field for %j', (change, message) => {
    expect(() => parse({}, change)).toThrow(InputError);
    expect(() => parse({}, change)).toThrow(`p.json, problem 2: ${message}`);
  });

  it.each([
    ['', 'p.json is not valid JSON (it is empty)'],
    ['[{', 'p.json is not valid JSON'],
    ['[3]', 'p.json, problem 1: it must be an object with demand'],
  ])('refuses the text %j', (text, message) => {
    expect(() => parseProblems(text, 'p.json')).toThrow(message);
  });
});

describe('answerProblem', () => {
  const [problem] = parse({});

  it('gives every policy with its parameters and figures, the optimum and the bound', () => {
    const answer = answerProblem(problem);
    expect(Object.keys(answer)).toEqual(['policies', 'recommended', 'lowerBound', 'gap']);
    expect(Object.keys(answer.policies)).toEqual([...BACKORDER_POLICIES, 'optimal']);
    expect(answer.policies['express-only']).toEqual({
      expressLevel: 4,
      cost: expect.closeTo(50),
      standardError: 0,
      premiumCost: expect.closeTo(40),
      holdingCost: expect.closeTo(10),
      backorderCost: 0,
      averageStock: expect.closeTo(2),
      expressShare: 1,
      fillRate: 1,
      serviceLevel: 1,
    });
    expect(answer.gap).toBeCloseTo(
      answer.policies[answer.recommended].cost / answer.policies.optimal.cost - 1,
    );
  });

  it('solves only what is named, and gives the bound either way', () => {
    const answer = answerProblem(problem, ['tailored-base-surge']);
    expect(Object.keys(answer.policies)).toEqual(['tailored-base-surge']);
    expect(answer.lowerBound).toBeCloseTo(22.714, 3);
    expect(Object.keys(answerProblem(problem, ['regular-only', 'optimal']).policies)).toEqual([
      'regular-only',
      'optimal',
    ]);
  });
});
