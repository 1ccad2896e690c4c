import { tidy } from '../../basics/numbers.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { coveringOrder } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import { onlyFrom, type BestOf, type Tuned } from '../policies/policy.ts';
import { decayRate, surplusDistribution } from '../policies/standing-order-overshoot.ts';
import { triggerOf } from './guesses.ts';
import type { SimulatedModel } from './model.ts';

// Simpler policies, written with the parameters of a richer one that behaves just like them.

/** A standing order piles up stock to the level that replaces it in e to the minus this of periods. */
const LOG_RARITY = 9;

/** For lost sales: no position is below 0, so that level never orders. */
export function withoutTopUps(tuned: Tuned): Tuned {
  return { ...tuned, parameters: { expressLevel: 0, ...tuned.parameters } };
}

/** The best policy of one supplier alone, with its level under the name of that part. */
export function aloneAs(name: Source, source: Source, bestOf: BestOf): Tuned {
  const alone = bestOf(onlyFrom(source));
  const parameters: PolicyParameters = { [`${name}Level`]: alone.parameters[`${source}Level`] };
  const reorderPoint = alone.parameters[`${source}ReorderPoint`];
  if (reorderPoint !== undefined) parameters[`${name}ReorderPoint`] = reorderPoint;
  return { ...alone, parameters };
}

/** Each supplier alone, as an index policy. */
export function eitherSupplierAlone(model: SimulatedModel, bestOf: BestOf): Tuned[] {
  const { fast, slow } = model.roles;
  const [base, topUp] = [aloneAs('regular', slow, bestOf), aloneAs('express', fast, bestOf)];
  // With no band between the levels the slow one is idle, if the fast one orders whenever it is below its own.
  const regularLevel = model.hasConditions
    ? levelNeverReached(model, fast, triggerOf(topUp.parameters, 'express'))
    : topUp.parameters.expressLevel;
  const expressLevel = levelNeverReached(model, slow, triggerOf(base.parameters, 'regular'));
  return [
    { ...base, parameters: { expressLevel, ...base.parameters } },
    { ...topUp, parameters: { ...topUp.parameters, regularLevel } },
  ];
}

/** Below any position that a supplier who orders from `trigger` all but ever leaves. */
function levelNeverReached(model: SimulatedModel, source: Source, trigger: number): number {
  if (model.isLost) return 0;
  const periods = model.longestCover(source);
  const headroom = model.lots(source).largest / model.interval(source) - model.volume;
  const backlog = headroom > 0 ? (LOG_RARITY * model.sdInUnits ** 2) / (2 * headroom) : 0;
  return Math.min(
    Math.floor(trigger - model.units(mostDemand(model, periods), periods) - backlog),
    0,
  );
}

/** An order replaces at most its lot and one interval's sales, so a cap that covers those never binds. */
export function withIdleCap(model: SimulatedModel, source: Source, tuned: Tuned): Tuned {
  const { regularLevel = 0, regularReorderPoint = regularLevel } = tuned.parameters;
  const [lots, interval] = [model.lots(source), model.interval(source)];
  const most =
    regularLevel - regularReorderPoint + model.units(mostDemand(model, interval), interval);
  const sales = model.isLost ? Math.min(most, regularLevel) : most;
  const cap = tidy(coveringOrder(sales, lots, lots.largest));
  return { ...tuned, parameters: { ...tuned.parameters, cap } };
}

/** With a level that is hardly ever reached, the cap is a standing order. */
export function withIdleLevel(model: SimulatedModel, source: Source, tuned: Tuned): Tuned {
  const { standingOrder: cap = 0, ...others } = tuned.parameters;
  const { expressLevel = 0 } = others;
  const interval = model.interval(source);
  const order = model.steps(cap / interval, 1);
  const decay =
    order > 0 ? decayRate(surplusDistribution(model, order), model.mean - order) : Infinity;
  const mostStock = model.units(Math.ceil(LOG_RARITY / decay), 0);
  const topUp = expressLevel > 0 ? expressLevel + model.lots(model.roles.fast).smallest : 0;
  const onOrder = Math.ceil(model.longestCover(source) / interval) * cap;
  const level = cap > 0 ? onOrder + topUp + mostStock : 0;
  const regularLevel = model.grid.wholeUnits ? Math.ceil(level) : tidy(level);
  return { ...tuned, parameters: { ...others, regularLevel, cap } };
}
