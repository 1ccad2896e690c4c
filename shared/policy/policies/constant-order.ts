import { likelyStandingOrder } from '../simulated/guesses.ts';
import type { Policy } from './policy.ts';
import { soleSource, soleSourceRule } from './sole-source.ts';

/** For lost sales only: backorders would pile up without end. */
export const CONSTANT_ORDER: Policy<'constant-order'> = {
  name: 'constant-order',
  label: 'Constant order',
  action: 'Standing order alone',
  meaning: 'The same order every period, whatever the stock. Only where unmet demand is lost.',
  sources: (supplies) => [soleSource(supplies)],
  rule: soleSourceRule,
  bySimulation: {
    start: (model) => ({ standingOrder: likelyStandingOrder(model, soleSource(model.problem)) }),
  },
};
