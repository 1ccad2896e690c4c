import { likelyLevelAndCap } from '../simulated/guesses.ts';
import { withIdleCap, withIdleLevel } from '../simulated/limiting-cases.ts';
import type { SimulatedModel } from '../simulated/model.ts';
import { onlyFrom, type BestOf, type Policy, type Tuned } from './policy.ts';
import { soleSource, soleSourceRule } from './sole-source.ts';

/** For lost sales only: under backorders a cap on the one supplier never helps. */
export const CAPPED_BASE_STOCK: Policy<'capped-base-stock'> = {
  name: 'capped-base-stock',
  label: 'Capped base-stock',
  action: 'One supplier, with a limit',
  meaning:
    'One supplier fills up to a level, with a limit on each order. Only where unmet demand is lost.',
  sources: (supplies) => [soleSource(supplies)],
  rule: soleSourceRule,
  bySimulation: {
    start(model, bestOf) {
      const { regularLevel = 0 } = uncapped(model, bestOf).parameters;
      return likelyLevelAndCap(model, soleSource(model.problem), regularLevel);
    },
    limitingCases(model, bestOf) {
      const source = soleSource(model.problem);
      return [
        withIdleCap(model, source, uncapped(model, bestOf)),
        withIdleLevel(model, source, bestOf('constant-order')),
      ];
    },
  },
};

function uncapped({ problem }: SimulatedModel, bestOf: BestOf): Tuned {
  const source = soleSource(problem);
  const alone = bestOf(onlyFrom(source));
  return { ...alone, parameters: { regularLevel: alone.parameters[`${source}Level`] } };
}
