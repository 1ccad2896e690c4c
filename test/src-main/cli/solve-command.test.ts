import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { example, folderWith, jsonOf, refusalOf } from './run-cli.ts';

const PROBLEMS = example('problems.json');

it('answers each problem in order, with the optimum where it is small enough', async () => {
  const [small, large] = await jsonOf(['solve', PROBLEMS]);
  expect(small.policies['tailored-base-surge']).toMatchObject({
    standingOrder: 1,
    cost: expect.closeTo(31.903, 3),
  });
  expect(small.lowerBound).toBeCloseTo(22.714, 1);
  expect(small.policies.optimal.cost).toBeGreaterThan(small.lowerBound);
  expect(Object.keys(large.policies)).toHaveLength(6);
  const { cost, standardError } = large.policies[large.recommended];
  expect((cost + 2 * standardError) / large.lowerBound - 1).toBeCloseTo(large.gap, 9);
});

it('solves only the policies named, from a file that PowerShell saved', async () => {
  const path = folderWith({
    'p.json': Buffer.from(`\uFEFF${readFileSync(PROBLEMS, 'utf8')}`, 'utf16le'),
  });
  const [answer] = await jsonOf([
    'solve',
    path('p.json'),
    '--policies',
    'regular-only, dual-index',
  ]);
  expect(Object.keys(answer.policies)).toEqual(['regular-only', 'dual-index']);
  expect(answer.lowerBound).toBeCloseTo(22.714, 1);
});

it('answers no problems with an empty array', async () => {
  expect(await jsonOf(['solve', folderWith({ 'p.json': '[]' })('p.json')])).toEqual([]);
});

it('refuses a missing file, a bad problem and an unknown policy', async () => {
  const path = folderWith({ 'p.json': readFileSync(PROBLEMS, 'utf8').replace('0.1', '-0.1') });
  expect(await refusalOf(['solve', path('none.json')])).toMatch(/none\.json.*no such file/);
  expect(await refusalOf(['solve', path('p.json')])).toMatch(/p\.json, problem 2: holdingCost/);
  expect(await refusalOf(['solve', PROBLEMS, '--policies', 'tbs'])).toContain('no policy “tbs”');
});
