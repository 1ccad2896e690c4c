import { likelyLevelAndCap, triggerOf } from '../simulated/guesses.ts';
import { aloneAs, withIdleCap, withIdleLevel } from '../simulated/limiting-cases.ts';
import { onlyFrom, type Policy } from './policy.ts';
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
      const source = soleSource(model.problem);
      return likelyLevelAndCap(
        model,
        source,
        triggerOf(bestOf(onlyFrom(source)).parameters, source),
      );
    },
    limitingCases(model, bestOf) {
      const source = soleSource(model.problem);
      return [
        withIdleCap(model, source, aloneAs('regular', source, bestOf)),
        withIdleLevel(model, source, bestOf('constant-order')),
      ];
    },
  },
};
