import { clamp } from '../../basics/numbers.ts';
import { cheapestOnLine, type SearchRange } from '../../numerics/line-search.ts';
import { dualIndexRule, type PolicyParameters } from '../../simulation/order-rule.ts';
import type { Model } from '../model.ts';
import { SEARCH_TOLERANCE } from '../policies/index-search.ts';
import { unlessMatched } from '../policies/limiting-cases.ts';
import { onlyFrom, type Companions, type Tuned } from '../policies/policy.ts';
import {
  baseSurgeAt,
  largestStandingOrder,
  likelyShortfall,
  tunedBaseSurge,
} from '../policies/standing-order.ts';
import { limitsBind } from './feasibility.ts';
import { limitedTrials, simulated } from './limited-trial.ts';
import { slowOrderLadder, type OrderLadder } from './order-ladder.ts';

/** The best standing order that the slow supplier accepts, unless none lets the fast one keep up. */
export function limitedBaseSurge(model: Model, { limited }: Companions): Tuned | undefined {
  const { fast } = model.roles;
  const alone = limited(onlyFrom(fast));
  const expressLevel = alone?.parameters[`${fast}Level`];
  const without = alone ? [{ ...alone, parameters: { standingOrder: 0, expressLevel } }] : [];
  const ladder = slowOrderLadder(model, model.grain);
  const rungs = sustainableRungs(model, ladder);
  if (rungs.high < rungs.low) return without[0];

  if (!limitsBind(model, fast)) {
    const best = cheapestOnLine(
      (rung) => baseSurgeAt(model, model.steps(ladder.orderAt(rung), 1)),
      rungs,
    );
    return best.topUp ? unlessMatched(tunedBaseSurge(model, best), without) : without[0];
  }
  const candidate = (rung: number): PolicyParameters => ({
    standingOrder: ladder.orderAt(rung),
    expressLevel: 0,
  });
  const trial = limitedTrials(model, dualIndexRule, candidate(rungs.start));
  const best = cheapestOnLine((rung) => trial(candidate(rung)), rungs);
  return unlessMatched(simulated(model, dualIndexRule, best, without), without);
}

/** High enough to meet demand with the fast supplier's help, and too low for stock to pile up. */
function sustainableRungs(model: Model, { orderAt, rungOf, lowest }: OrderLadder): SearchRange {
  const { volume, grid } = model;
  const most = largestStandingOrder(model);
  const units = Math.min(grid.origin + most * grid.step, model.lots(model.roles.slow).largest);
  let high = Math.ceil(rungOf(units));
  while (high >= lowest && model.steps(orderAt(high), 1) > most) high--;

  const shortfall = model.premium > 0 ? likelyShortfall(model) * grid.step : volume;
  return {
    low: lowest,
    high,
    start: clamp(Math.round(rungOf(volume - shortfall)), lowest, high),
    stride: (rungOf(Math.min(shortfall, model.sd * grid.step)) - rungOf(0)) / 4,
    tolerance: SEARCH_TOLERANCE,
  };
}
