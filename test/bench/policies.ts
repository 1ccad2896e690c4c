import { gridOfDistribution } from '../../shared/demand/discretise.ts';
import { exactOptimum } from '../../shared/policy/exact-optimum.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import { solve } from '../../shared/policy/solve.ts';
import { uniformExample } from '../reference/figures.ts';
import { forEngine, meanOf, type PlainProblem } from '../reference/plain-problem.ts';
import {
  plainBaseSurge,
  plainIndexPolicies,
  plainLowerBound,
  plainSingleIndex,
  plainSingleSource,
} from '../reference/plain-solvers.ts';
import { wideProblem, withLimits, withLostSales } from '../reference/problem-families.ts';
import { printAccuracy, printLostSalesAccuracy, quantile } from './policy-accuracy.ts';

// `npm run bench policies` times the engine on one core; `npm run bench policies accuracy` checks it.
// `npm run bench policies lost-sales` does both for lost sales alone.

const ITEMS = 300;
const PLAIN_ITEMS = 8;
/** About as many periods as the engine's closer look at its candidates. */
const PLAIN_PERIODS = 20_000;

/** The least of a few runs, which is the one least disturbed by other work. */
function milliseconds(work: () => unknown, runs = 3): number {
  return Math.min(
    ...Array.from({ length: runs }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
}

/** The same in processor time, which other work on the machine disturbs less. */
function cpuMilliseconds(work: () => unknown): number {
  return Math.min(
    ...[1, 2].map(() => {
      const start = process.cpuUsage();
      work();
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000;
    }),
  );
}

function print(what: string, figure: string, target = '') {
  console.log(`${what.padEnd(58)}${figure.padStart(12)}   ${target}`.trimEnd());
}

const ms = (time: number) => `${time.toPrecision(3)} ms`;
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const baseSurge = (problem: SourcingProblem) =>
  solve(problem, { policies: ['tailored-base-surge'], bound: false });

function solvePlainly(problem: PlainProblem) {
  plainSingleSource(problem, 'regular');
  plainSingleSource(problem, 'express');
  plainBaseSurge(problem);
  plainSingleIndex(problem);
  plainIndexPolicies(problem, PLAIN_PERIODS);
  plainLowerBound(problem, 16);
}

function gammaProblem(volume: number, premium: number): SourcingProblem {
  return {
    demand: gridOfDistribution({ family: 'gamma', mean: volume, sd: 0.3 * volume }, true),
    holdingCost: 1,
    backorderCost: 49,
    regular: { unitCost: 0, leadTime: 8 },
    express: { unitCost: premium, leadTime: 1 },
  };
}

function printTimings() {
  const items = Array.from({ length: ITEMS }, (_, seed) => wideProblem(seed));
  const problems = items.map(forEngine);
  problems.forEach((problem) => solve(problem));

  const alone = problems.map((problem) => milliseconds(() => baseSurge(problem)));
  print(`Base-surge, median of ${ITEMS} items`, ms(quantile(alone, 0.5)), 'target 1 ms');
  const expensive = milliseconds(() => baseSurge(gammaProblem(1000, 200)));
  print('Base-surge, premium 200 times the holding cost', ms(expensive), 'target 50 ms');
  const [thousand, million] = [1e3, 1e6].map((volume) =>
    milliseconds(() => baseSurge(gammaProblem(volume, 5)), 100),
  );
  print(
    'Base-surge at a mean of a million, against a thousand',
    `${(million / thousand).toFixed(2)} ×`,
    'target 1 ×',
  );

  const all = problems.map((problem) => milliseconds(() => solve(problem)));
  print('All policies and the bound, median', ms(quantile(all, 0.5)), 'target 10 ms');
  print('All policies and the bound, mean', ms(mean(all)));
  const limited = items.slice(0, ITEMS / 3).map((item, seed) => forEngine(withLimits(item, seed)));
  print(
    'The same under ordering limits, mean',
    ms(mean(limited.map((problem) => milliseconds(() => solve(problem), 2)))),
  );

  const optimum = milliseconds(() => exactOptimum(forEngine(uniformExample(4))), 5);
  print('Exact optimum, demand uniform on 0..4, lead time 4', ms(optimum), 'target 50 ms');

  // Left out are the items on which the plain solvers take minutes: that favours the plain solvers.
  const sample = [...items.keys()]
    .filter((k) => {
      const { demand, regular, express } = items[k];
      return (
        meanOf(demand.pmf) % 1 > 0.2 &&
        demand.pmf.length * (regular.leadTime - express.leadTime) < 700
      );
    })
    .slice(0, PLAIN_ITEMS);
  const plain = sample.map((k) => milliseconds(() => solvePlainly(items[k]), 1));
  const ratio = mean(plain) / mean(sample.map((k) => all[k]));
  print(`Plain solvers, mean of ${PLAIN_ITEMS} of those items`, ms(mean(plain)));
  print('Faster than the plain solvers on those', `${ratio.toFixed(0)} ×`, 'target 100 ×');
}

function printLostSalesTimings() {
  for (const [suppliers, what, target] of [
    ['regular', 'one supplier', 8],
    ['both', 'two suppliers', 20],
  ] as const) {
    const times = Array.from({ length: ITEMS }, (_, seed) => {
      const problem = forEngine(withLostSales(wideProblem(seed), suppliers));
      return cpuMilliseconds(() => solve(problem));
    });
    print(
      `Lost sales, ${what}, median processor time`,
      ms(quantile(times, 0.5)),
      `target ${target} ms`,
    );
    print(`Lost sales, ${what}, mean processor time`, ms(mean(times)));
  }
}

const RUNS = {
  all: [printTimings, printLostSalesTimings],
  accuracy: [printAccuracy, printLostSalesAccuracy],
  'lost-sales': [printLostSalesTimings, printLostSalesAccuracy],
};
for (const run of RUNS[process.argv[2] as keyof typeof RUNS] ?? RUNS.all) run();
