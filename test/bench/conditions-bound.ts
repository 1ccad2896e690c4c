import { boundUnderConditions } from '../../shared/policy/bound/conditions-bound.ts';
import { optimumIfSmall } from '../reference/conditions-optimum.ts';
import { forEngine, xorshift } from '../reference/plain-problem.ts';
import {
  smallConditions,
  type Condition,
  type ConditionsKind,
} from '../reference/problem-families.ts';

// Prints how far the bound under supplier conditions is below the exact optimum of small random
// problems, and fails if it is ever above. The argument is the number of problems of each kind.

const count = Number(process.argv[2] ?? 100);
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

let seed = 1e5;
function distances(kindOf: () => ConditionsKind, losesSales: boolean): string {
  const below: number[] = [];
  while (below.length < count) {
    const problem = smallConditions(seed++, { ...kindOf(), losesSales });
    const optimum = optimumIfSmall(problem, MOST_STATES);
    if (optimum === undefined) continue;
    below.push(1 - boundUnderConditions(forEngine(problem)) / optimum);
    if (below.at(-1) >= -1e-7) continue;
    console.error(`The bound is above the optimum of ${JSON.stringify(problem)}`);
    process.exitCode = 1;
  }
  below.sort((a, b) => a - b);
  const at = (share: number) => `${(100 * below[Math.ceil(share * count) - 1]).toFixed(1)}%`;
  return [0.5, 0.9, 1].map(at).join(', ');
}

console.log('| Median, 9 in 10, worst | Backorders | Lost sales |');
for (const [name, kindOf] of Object.entries(KINDS))
  console.log(`| ${name} | ${distances(kindOf, false)} | ${distances(kindOf, true)} |`);
