import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import type { Tuned } from '../policies/policy.ts';
import { bestSingleSource } from '../policies/single-source.ts';
import { keepsUp, limitsBind } from './feasibility.ts';
import { limitedTrials, simulated } from './limited-trial.ts';
import { singleSourceOvershoot } from './single-source-overshoot.ts';

/** The best level for one supplier under its limits, unless it cannot meet demand alone. */
export function limitedSingleSource(model: Model, source: Source): Tuned | undefined {
  if (!keepsUp(model, model.lots(source).largest)) return undefined;
  if (!limitsBind(model, source)) return bestSingleSource(model, source);
  const overshoot = singleSourceOvershoot(model, source);
  if (overshoot) return bestSingleSource(model, source, overshoot);
  const [name, atZero] = [`${source}-only` as const, { [`${source}Level`]: 0 }];
  return simulated(model, name, limitedTrials(model, name, atZero)(atZero));
}
