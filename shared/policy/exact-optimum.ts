import { InputError } from '../basics/input-error.ts';
import type { ReportProgress } from '../basics/progress.ts';
import { anyConditions } from '../supply/suppliers.ts';
import { anyLimitsBind, checkLimits } from './limits/feasibility.ts';
import { Model } from './model.ts';
import { exactSingleIndex } from './policies/single-index.ts';
import { bestSingleSource } from './policies/single-source.ts';
import { isLostSales, type SourcingProblem } from './problem.ts';
import { iterateValues, stateSpaceOf } from './value-iteration.ts';

interface Budget {
  states: number;
  /** Multiplications in one sweep, and in all. */
  sweep: number;
  total: number;
}

const QUICK: Budget = { states: 1e6, sweep: 2e6, total: 4e8 };
const ON_REQUEST: Budget = { states: 8e6, sweep: 3e8, total: 6e10 };
const MOST_SWEEPS = 100_000;
const STILL_HOLDS = 'The lower bound still holds.';

/** The least cost a period of any policy. Throws an InputError, at once, where it is out of reach. */
export function exactOptimum(problem: SourcingProblem, progress?: ReportProgress): number {
  if (isLostSales(problem)) {
    throw new InputError(
      `The exact optimum is only worked out where unmet demand waits. ${STILL_HOLDS}`,
    );
  }
  if (anyConditions(problem)) {
    throw new InputError(
      `The exact optimum is only worked out for punctual suppliers with no order calendar or order cost. ${STILL_HOLDS}`,
    );
  }
  const model = new Model(problem);
  checkLimits(model);
  const optimum = optimumWithin(model, ON_REQUEST, progress);
  if ('refusal' in optimum) throw new InputError(`${optimum.refusal} ${STILL_HOLDS}`);
  progress?.(1);
  return optimum.cost;
}

/** The same where it takes a fraction of a second. */
export function optimumIfQuick(model: Model): number | undefined {
  const optimum = optimumWithin(model, QUICK);
  return 'cost' in optimum ? optimum.cost : undefined;
}

function optimumWithin(
  model: Model,
  budget: Budget,
  progress?: ReportProgress,
): { cost: number } | { refusal: string } {
  const { sources, grid, leadTimeGap } = model;
  if (anyLimitsBind(model)) {
    return {
      refusal: 'The exact optimum is only worked out for suppliers without ordering limits.',
    };
  }
  if (sources.length === 1 || model.hasEvidentSupplier) {
    return { cost: Math.min(...sources.map((source) => bestSingleSource(model, source).cost)) };
  }
  // With a gap of one period an index policy is optimal (Fukuda, 1964).
  if (leadTimeGap === 1) return exactSingleIndex(model);
  if (!grid.wholeUnits || grid.step !== 1) {
    const demand = grid.wholeUnits ? 'too large to count unit by unit' : 'not in whole units';
    return {
      refusal: `The exact optimum looks at every possible stock, and this demand is ${demand}.`,
    };
  }

  const space = stateSpaceOf(model);
  const states = space.positions * space.pipelines;
  const sweep = states * grid.pmf.length;
  if (states > budget.states || sweep > budget.sweep) {
    const digits =
      Math.log10(space.positions) + (leadTimeGap - 1) * Math.log10(space.mostDemand + 1);
    const count = digits < 9 ? `${Math.ceil(states / 1e6)} million` : `10^${Math.round(digits)}`;
    return {
      refusal:
        `This item is too large for the exact optimum: lead times ${leadTimeGap} periods apart and demand of up to ` +
        `${space.mostDemand} a period make about ${count} combinations of stock and open orders.`,
    };
  }
  const cost = iterateValues(model, space, Math.min(budget.total / sweep, MOST_SWEEPS), progress);
  return cost === undefined
    ? { refusal: 'The search for the exact optimum did not settle: this item sells too rarely.' }
    : { cost };
}
