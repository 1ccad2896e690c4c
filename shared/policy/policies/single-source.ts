import { ALWAYS_ZERO } from '../../numerics/lattice-distribution.ts';
import { baseStockRule } from '../../simulation/order-rule.ts';
import type { Source } from '../../supply/suppliers.ts';
import { keepsUp, limitsBind } from '../limits/feasibility.ts';
import { limitedTrials, simulated } from '../limits/limited-trial.ts';
import { singleSourceOvershoot } from '../limits/single-source-overshoot.ts';
import { Model } from '../model.ts';
import { bestLevel, performanceAt, type Overshoot } from '../performance.ts';
import { isLostSales } from '../problem.ts';
import { likelyLevel } from '../simulated/guesses.ts';
import { bestPeriodicReview } from './periodic-review.ts';
import { onlyFrom, type Policy, type Tuned } from './policy.ts';

export const REGULAR_ONLY = singleSource('regular', 'Regular only');
export const EXPRESS_ONLY = singleSource('express', 'Express only');

function singleSource(source: Source, label: string): Policy<`${Source}-only`> {
  return {
    name: onlyFrom(source),
    label,
    action: label,
    meaning: `Buy everything from the ${source} supplier.`,
    sources: () => [source],
    rule: baseStockRule(source),
    backorders: {
      free: (model) => bestSingleSource(model, source),
      limited: (model) => limitedSingleSource(model, source),
    },
    bySimulation: {
      exact: ({ problem }) =>
        isLostSales(problem) ? undefined : bestPeriodicReview(new Model(problem), source),
      start: (model) => ({ [`${source}Level`]: likelyLevel(model, source) }),
    },
  };
}

/** The best order-up-to level for one supplier alone: a newsvendor over its lead time and a period. */
export function bestSingleSource(
  model: Model,
  source: Source,
  overshoot: Overshoot = ALWAYS_ZERO,
): Tuned {
  const { level } = bestLevel(model, source, overshoot);
  return {
    parameters: { [`${source}Level`]: model.units(level, model.leadTime(source) + 1) },
    ...performanceAt(model, source, overshoot, level, model.volume),
  };
}

/** The best level for one supplier under its limits, unless it cannot meet demand alone. */
function limitedSingleSource(model: Model, source: Source): Tuned | undefined {
  if (!keepsUp(model, model.lots(source).largest)) return undefined;
  if (!limitsBind(model, source)) return bestSingleSource(model, source);
  const overshoot = singleSourceOvershoot(model, source);
  if (overshoot) return bestSingleSource(model, source, overshoot);
  const [rule, atZero] = [baseStockRule(source), { [`${source}Level`]: 0 }];
  return simulated(model, rule, limitedTrials(model, rule, atZero)(atZero));
}
