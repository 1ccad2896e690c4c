import { readFileSync } from 'node:fs';
import type { PolicyName } from '../../shared/policy/policies/policies.ts';
import type { PolicyParameters } from '../../shared/simulation/order-rule.ts';
import type { PlainConditions, PlainLostSales, PlainProblem } from './plain-problem.ts';
import { countPmf } from './problem-families.ts';

const read = (name: string) =>
  JSON.parse(readFileSync(new URL(`../fixtures/reference/${name}.json`, import.meta.url), 'utf8'));

export const PUBLISHED: {
  problem: PlainProblem;
  optimalCost?: number;
  percentAboveOptimalTotalCost?: Partial<Record<PolicyName, number>>;
}[] = read('published');

export const COMPUTED: {
  name: string;
  problem: PlainProblem;
  expected: Record<PolicyName, PolicyParameters & { cost: number; standardError?: number }> & {
    optimal?: { cost: number };
    lowerBound: number;
  };
}[] = read('computed');

interface BestKnown<Problem> {
  problem: Problem;
  best: number;
  isOptimal: boolean;
}

const withPmfs = (name: string) =>
  read(name).map((row) => {
    const { mean, sd = Math.sqrt(mean), pmf = countPmf(mean, sd ** 2 / mean) } = row.problem.demand;
    return { ...row, problem: { ...row.problem, demand: { pmf } } };
  });

export const LOST_SALES: BestKnown<PlainLostSales>[] = withPmfs('lost-sales');
export const CONDITIONS: BestKnown<PlainConditions>[] = withPmfs('conditions');
export const ORDER_COSTS: BestKnown<PlainConditions>[] = withPmfs('order-costs');

/** Demand uniform on 0 to 4, the usual example in the literature. */
export function uniformExample(regularLeadTime: number, premium = 20): PlainProblem {
  return {
    demand: { pmf: [0.2, 0.2, 0.2, 0.2, 0.2] },
    holdingCost: 5,
    backorderCost: 495,
    regular: { unitCost: 0, leadTime: regularLeadTime },
    express: { unitCost: premium, leadTime: 0 },
  };
}
