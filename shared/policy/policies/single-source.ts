import { ALWAYS_ZERO } from '../../numerics/lattice-distribution.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import { bestLevel, performanceAt, type Overshoot } from '../performance.ts';
import type { Tuned } from './policy.ts';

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
