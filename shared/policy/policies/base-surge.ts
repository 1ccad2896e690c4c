import { cheapestOnLine } from '../../numerics/line-search.ts';
import { dualIndexRule } from '../../simulation/order-rule.ts';
import { SOURCES } from '../../supply/suppliers.ts';
import { limitedBaseSurge } from '../limits/limited-base-surge.ts';
import type { Model } from '../model.ts';
import { likelyStandingOrder, likelyTopUpLevel } from '../simulated/guesses.ts';
import { aloneAs, withoutTopUps } from '../simulated/limiting-cases.ts';
import type { Policy, Tuned } from './policy.ts';
import { soleSource } from './sole-source.ts';
import {
  baseSurgeAt,
  largestStandingOrder,
  likelyShortfall,
  tunedBaseSurge,
} from './standing-order.ts';

export const BASE_SURGE: Policy<'tailored-base-surge'> = {
  name: 'tailored-base-surge',
  label: 'Tailored base-surge',
  action: 'Standing order and top-up',
  meaning: 'A fixed standing order from regular; express tops up when stock runs low.',
  sources: () => SOURCES,
  rule: dualIndexRule,
  backorders: { free: bestBaseSurge, limited: limitedBaseSurge },
  bySimulation: {
    start: (model) => ({
      standingOrder: likelyStandingOrder(model, model.roles.slow, model.premium),
      expressLevel: likelyTopUpLevel(model),
    }),
    limitingCases(model, bestOf) {
      const { fast, slow } = model.roles;
      const fastOnly = aloneAs('express', fast, bestOf);
      const cases: Tuned[] = [
        { ...fastOnly, parameters: { standingOrder: 0, ...fastOnly.parameters } },
      ];
      if (model.isLost && slow === soleSource(model.problem))
        cases.push(withoutTopUps(bestOf('constant-order')));
      return cases;
    },
  },
};

/**
 * The cheapest tailored base-surge policy (Xin and Goldberg, equation 3).
 * Its cost is convex in the standing order and does not depend on the slow lead time.
 */
function bestBaseSurge(model: Model): Tuned {
  const { mean, grain, premium } = model;
  if (premium <= 0) return tunedBaseSurge(model, baseSurgeAt(model, model.steps(0, 1)));

  const shortfall = likelyShortfall(model);
  let costToBeat = Infinity;
  const best = cheapestOnLine(
    (grains) => {
      const candidate = baseSurgeAt(model, grains * grain, costToBeat);
      costToBeat = Math.min(costToBeat, candidate.cost);
      return candidate;
    },
    {
      low: 0,
      high: Math.floor(largestStandingOrder(model) / grain),
      start: Math.floor((mean - shortfall) / grain),
      stride: shortfall / 5 / grain,
      tolerance: grain < 1 ? 2e-4 : 0,
    },
  );
  return tunedBaseSurge(model, best.topUp ? best : baseSurgeAt(model, 0));
}
