import type { PolicyName } from '../../shared/policy/policies/policies.ts';
import { solve } from '../../shared/policy/solve.ts';
import { COMPUTED, LOST_SALES, PUBLISHED } from '../reference/figures.ts';
import { lostSalesOptimum } from '../reference/lost-sales-optimum.ts';
import {
  forEngine,
  meanOf,
  type PlainLostSales,
  type PlainProblem,
} from '../reference/plain-problem.ts';
import { plainIndexTrials } from '../reference/plain-solvers.ts';
import {
  smallLostSales,
  smallProblem,
  wideProblem,
  withLimits,
  withLostSales,
} from '../reference/problem-families.ts';
import { ordererOf, simulateWarehouse } from '../reference/simulator.ts';

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(share * values.length), values.length - 1)
  ];
}

const family = <Problem>(count: number, make: (seed: number) => Problem) =>
  Array.from({ length: count }, (_, seed) => make(seed));
const largest = (values: number[]) => Math.max(...values.map(Math.abs)).toPrecision(2);

function percentages(shares: number[]): string {
  const [median, high, most] = [0.5, 0.9, 1].map((share) =>
    (100 * quantile(shares, share)).toFixed(2),
  );
  return `median ${median}%, 9 in 10 within ${high}%, worst ${most}% (of ${shares.length})`;
}

function solved(problem: PlainProblem | PlainLostSales, optimum = false) {
  const solution = solve(forEngine(problem), { optimum });
  const policy = (name: PolicyName) => solution.policies.find((each) => each.name === name);
  return { ...solution, policy };
}

function printAgainstFigures() {
  const optima = PUBLISHED.filter((row) => row.optimalCost).map(
    (row) => solved(row.problem, true).optimalCost - row.optimalCost,
  );
  console.log(`Published optima: off by at most ${largest(optima)}`);
  const gaps = PUBLISHED.filter((row) => !row.optimalCost).flatMap((row) => {
    const { policy, optimalCost } = solved(row.problem, true);
    const bill = row.problem.regular.unitCost * meanOf(row.problem.demand.pmf);
    return Object.entries(row.percentAboveOptimalTotalCost).map(
      ([name, gap]) =>
        100 * ((policy(name as PolicyName).cost + bill) / (optimalCost + bill) - 1) - gap,
    );
  });
  console.log(`Published heuristic gaps: off by at most ${largest(gaps)} points`);

  const rows = COMPUTED.map(({ problem, expected }) => ({ expected, ...solved(problem, true) }));
  const exact = rows.flatMap(({ expected, policy, optimalCost }) => [
    ...(['regular-only', 'express-only', 'tailored-base-surge'] as const).map(
      (name) => policy(name).cost - expected[name].cost,
    ),
    expected.optimal ? optimalCost - expected.optimal.cost : 0,
  ]);
  console.log(`Computed exact costs: off by at most ${largest(exact)}`);
  console.log(
    `Computed bounds, below by: ${percentages(rows.map((row) => 1 - row.lowerBound / row.expected.lowerBound))}`,
  );
  const capped = rows.map(
    (row) => row.policy('capped-dual-index').cost / row.expected['capped-dual-index'].cost - 1,
  );
  console.log(`Computed capped dual index, above by: ${percentages(capped)}`);
}

/** What the best neighbouring band and cap would save, on a long path of its own. */
function savingNearby(problem: PlainProblem): number {
  const { regularLevel, expressLevel, cap } =
    solved(problem).policy('capped-dual-index').parameters;
  const band = regularLevel - expressLevel;
  const trial = plainIndexTrials(problem, 300_000);
  const nearby = [-1, 0, 1].flatMap((more) =>
    [-3, -1, 0, 1, 3].map(
      (wider) => trial(Math.max(band + wider, 0), Math.max(cap + more, 0)).cost,
    ),
  );
  return trial(band, cap).cost / Math.min(...nearby) - 1;
}

function printAgainstSimulator(what: string, problems: (PlainProblem | PlainLostSales)[]) {
  const simulated = problems.flatMap((problem, seed) => {
    const posed = forEngine(problem);
    return solve(posed)
      .policies.filter(({ standardError }) => standardError > 0)
      .map(({ name, parameters, cost, standardError }) => {
        const seen = simulateWarehouse(posed, ordererOf(posed, name, parameters), {
          periods: 600_000,
          seed,
        });
        return {
          share: standardError / cost,
          errors: (cost - seen.cost) / Math.hypot(standardError, seen.standardError),
        };
      });
  });
  const within = simulated.filter(({ errors }) => Math.abs(errors) <= 2).length;
  console.log(`Standard errors ${what}: ${percentages(simulated.map(({ share }) => share))}`);
  console.log(
    `  within two joint standard errors of the simulator: ${within} of ${simulated.length}`,
  );
}

/** The figures in docs/benchmarks.md. */
export function printAccuracy() {
  printAgainstFigures();
  const small = family(400, smallProblem).map((problem) => solved(problem, true));
  console.log(
    `Optimum above the bound: ${percentages(small.map((each) => each.optimalCost / each.lowerBound - 1))}`,
  );
  console.log(`Recommendation above the optimum: ${percentages(small.map(({ gap }) => gap))}`);

  const wide = family(400, wideProblem);
  const limited = wide.slice(0, 200).map(withLimits);
  console.log(`Gap: ${percentages(wide.map((problem) => solved(problem).gap))}`);
  console.log(`Gap under limits: ${percentages(limited.map((problem) => solved(problem).gap))}`);
  console.log(
    `Saving left to neighbouring parameters: ${percentages(wide.slice(0, 100).map(savingNearby))}`,
  );
  printAgainstSimulator('without limits', wide.slice(0, 80));
  printAgainstSimulator('under limits', limited.slice(0, 40));
}

/** What the recommendation costs on the reference simulator, rather than by its own estimate. */
function trueCost(problem: PlainLostSales, periods: number): number {
  const { policy, recommended } = solved(problem);
  const posed = forEngine(problem);
  const order = ordererOf(posed, recommended, policy(recommended).parameters);
  return simulateWarehouse(posed, order, { periods }).cost;
}

export function printLostSalesAccuracy() {
  const testBed = LOST_SALES.filter(({ problem }) => !problem.express);
  const above = testBed.map(({ problem, best }) => trueCost(problem, 2_000_000) / best - 1);
  const mean = (100 * above.reduce((sum, share) => sum + share)) / above.length;
  console.log(
    `Lost sales, test bed, above the best known: mean ${mean.toFixed(2)}%, ${percentages(above)}`,
  );
  console.log(
    `  bound below it: ${percentages(testBed.map(({ problem, best }) => 1 - solved(problem).lowerBound / best))}`,
  );

  const small = family(400, smallLostSales).map((problem) => ({
    problem,
    optimum: lostSalesOptimum(problem),
  }));
  const below = small.map(({ problem, optimum }) => 1 - solved(problem).lowerBound / optimum);
  console.log(`Lost sales, small, bound below the optimum: ${percentages(below)}`);
  console.log(`  bounds above it: ${below.filter((share) => share < 0).length}`);
  console.log(
    `  recommendation above it: ${percentages(small.map(({ problem, optimum }) => trueCost(problem, 400_000) / optimum - 1))}`,
  );

  const wide = family(200, wideProblem);
  for (const suppliers of ['regular', 'both'] as const) {
    const gaps = wide.map((problem) => solved(withLostSales(problem, suppliers)).gap);
    console.log(`Lost sales, wide, gap with ${suppliers}: ${percentages(gaps)}`);
  }
  const sample = wide
    .slice(0, 40)
    .map((problem, seed) => withLostSales(seed < 20 ? problem : withLimits(problem, seed)));
  printAgainstSimulator('under lost sales', sample);
}
