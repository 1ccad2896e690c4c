import { dualIndexRule, type PolicyParameters } from '../../simulation/order-rule.ts';
import type { IndexTrial } from '../kernels/index-trial.ts';
import { simulate } from '../kernels/simulate.ts';
import type { Model } from '../model.ts';
import { bestLevel, performanceAt } from '../performance.ts';
import { hasSmallChain, solveIndexChain } from './index-chain.ts';
import type { Tuned } from './policy.ts';

/** A tuned dual index, with its cap if `capped`: exactly where that is cheap, else on a fresh path. */
export function evaluateIndex(
  model: Model,
  trial: IndexTrial,
  { capped, rivalCost }: { capped: boolean; rivalCost: number },
): Tuned | undefined {
  const { band, cap } = trial;
  const { fast } = model.roles;
  function parametersAt(level: number): PolicyParameters {
    const periods = model.leadTime(fast) + 1;
    return {
      expressLevel: model.units(level, periods),
      regularLevel: model.units(level + band, periods + model.leadTimeGap),
      ...(capped && { cap: model.units(cap, 1) }),
    };
  }

  const exact = hasSmallChain(model, band, cap) && solveIndexChain(model, band, cap);
  if (exact) {
    const { level } = bestLevel(model, fast, exact.overshoot);
    const fastUnits = exact.fastSteps * model.grid.step;
    const performance = performanceAt(model, fast, exact.overshoot, level, fastUnits);
    return { parameters: parametersAt(level), ...performance };
  }
  const parameters = parametersAt(trial.level);
  const rule = dualIndexRule(model.problem, parameters);
  const performance = simulate(model, rule, rivalCost);
  return performance && { parameters, ...performance };
}
