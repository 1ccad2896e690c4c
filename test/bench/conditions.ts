import { solve } from '../../shared/policy/solve.ts';
import { conditionsOptimum, optimumIfSmall } from '../reference/conditions-optimum.ts';
import { simulateUnderConditions } from '../reference/conditions-warehouse.ts';
import { CONDITIONS, ORDER_COSTS } from '../reference/figures.ts';
import { forEngine, xorshift, type PlainConditions } from '../reference/plain-problem.ts';
import {
  smallConditions,
  type Condition,
  type ConditionsKind,
} from '../reference/problem-families.ts';

// `npm run bench conditions [problems of each kind]`: the recommendation and the bound under supplier
// conditions, against exact optima. It fails if a bound is ever above one.

const count = Number(process.argv[2] ?? 150);
const MOST_STATES = 30_000;
const ALL: Condition[] = ['calendar', 'order cost', 'delays', 'limits'];
const random = xorshift(1);
const some = () => ALL.filter(() => random() < 0.4);

const KINDS: Record<string, () => ConditionsKind> = {
  'One supplier: calendar': () => ({ slow: ['calendar'] }),
  'One supplier: order cost': () => ({ slow: ['order cost'] }),
  'One supplier: delays': () => ({ slow: ['delays'] }),
  'One supplier: calendar and delays': () => ({ slow: ['calendar', 'delays'] }),
  'One supplier: order cost and delays': () => ({ slow: ['order cost', 'delays'] }),
  'Slower of two: calendar': () => ({ slow: ['calendar'], fast: [] }),
  'Slower of two: order cost': () => ({ slow: ['order cost'], fast: [] }),
  'Slower of two: calendar and order cost': () => ({ slow: ['calendar', 'order cost'], fast: [] }),
  'Slower of two: delays': () => ({ slow: ['delays'], fast: [] }),
  'Slower of two: calendar and delays': () => ({ slow: ['calendar', 'delays'], fast: [] }),
  'Faster of two: calendar': () => ({ slow: [], fast: ['calendar'] }),
  'Both: calendars': () => ({ slow: ['calendar'], fast: ['calendar'] }),
  'Both: order costs': () => ({ slow: ['order cost'], fast: ['order cost'] }),
  'Any mix, with ordering limits': () => ({
    slow: some(),
    fast: random() < 0.8 ? some() : undefined,
  }),
};

const percent = (share: number) => `${(100 * share).toFixed(1).replace(/^-(?=0\.0$)/, '')}%`;

function spreadOf(shares: number[]): string {
  const sorted = shares.toSorted((a, b) => a - b);
  return [0.5, 0.9, 1]
    .map((part) => percent(sorted[Math.ceil(part * sorted.length) - 1]))
    .join(', ');
}

function measured(plain: PlainConditions, optimum: number, rounding: number) {
  const problem = forEngine(plain);
  const { policies, recommended, lowerBound } = solve(problem);
  if (lowerBound > optimum + rounding) {
    console.error(`The bound is above the optimum of ${JSON.stringify(plain)}`);
    process.exitCode = 1;
  }
  const policy = policies.find(({ name }) => name === recommended);
  return { problem, policy, below: 1 - lowerBound / optimum };
}

for (const [name, rows] of Object.entries({ conditions: CONDITIONS, 'order-costs': ORDER_COSTS })) {
  const seen = rows.map(({ problem: plain, best }) => {
    const { problem, policy, below } = measured(plain, best, 5e-4);
    const { cost } = simulateUnderConditions(problem, policy.name, policy.parameters, {
      periods: 1e6,
    });
    return { above: cost / best - 1, below };
  });
  const above = seen.map((row) => row.above);
  const mean = above.reduce((sum, share) => sum + share) / above.length;
  console.log(
    `${name}.json: the recommendation, in the plain warehouse, is ${percent(mean)} above on average ` +
      `(${spreadOf(above)}); the bound is below by ${spreadOf(seen.map((row) => row.below))}`,
  );
}

let seed = 1e5;
function distances(kindOf: () => ConditionsKind, losesSales: boolean): string {
  const seen = [];
  while (seen.length < count) {
    const problem = smallConditions(seed++, { ...kindOf(), losesSales });
    const optimum = optimumIfSmall(problem, MOST_STATES);
    if (optimum === undefined) continue;
    const { policy, below } = measured(problem, optimum, 1e-7 * optimum);
    // A bound holds for any phase of two calendars, while a policy is costed with both starting together.
    const hasTwo = problem.regular?.orderEvery && problem.express?.orderEvery;
    seen.push({ above: policy.cost / (hasTwo ? conditionsOptimum(problem) : optimum) - 1, below });
  }
  return ['above', 'below'].map((side) => spreadOf(seen.map((each) => each[side]))).join(' | ');
}

console.log(
  '| Median, 9 in 10, worst | Backorders: cost above | bound below | Lost sales: cost above | bound below |',
);
for (const [name, kindOf] of Object.entries(KINDS))
  console.log(`| ${name} | ${distances(kindOf, false)} | ${distances(kindOf, true)} |`);
