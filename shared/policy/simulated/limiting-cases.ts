import { tidy } from '../../basics/numbers.ts';
import { coveringOrder } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import { onlyFrom, type BestOf, type Tuned } from '../policies/policy.ts';
import { decayRate, surplusDistribution } from '../policies/standing-order-overshoot.ts';
import type { SimulatedModel } from './model.ts';

// Simpler policies, written with the parameters of a richer one that behaves just like them.

/** A standing order piles up stock to the level that replaces it in e to the minus this of periods. */
const LOG_RARITY = 9;

/** No position is below 0, so that level never orders. */
export function withoutTopUps(tuned: Tuned): Tuned {
  return { ...tuned, parameters: { expressLevel: 0, ...tuned.parameters } };
}

/** Each supplier alone, as an index policy. With no band between the levels the slow one is idle. */
export function eitherSupplierAlone({ roles }: SimulatedModel, bestOf: BestOf): Tuned[] {
  return [roles.slow, roles.fast].map((source) => {
    const alone = bestOf(onlyFrom(source));
    const level = alone.parameters[`${source}Level`];
    const expressLevel = source === roles.fast ? level : 0;
    return { ...alone, parameters: { expressLevel, regularLevel: level } };
  });
}

/** An order replaces at most one period's sales, so a cap that covers those never binds. */
export function withIdleCap(model: SimulatedModel, source: Source, tuned: Tuned): Tuned {
  const lots = model.lots(source);
  const sales = Math.min(model.units(mostDemand(model, 1), 1), tuned.parameters.regularLevel ?? 0);
  const cap = tidy(coveringOrder(sales, lots, lots.largest));
  return { ...tuned, parameters: { ...tuned.parameters, cap } };
}

/** With a level that is hardly ever reached, the cap is a standing order. */
export function withIdleLevel(model: SimulatedModel, source: Source, tuned: Tuned): Tuned {
  const { standingOrder: cap = 0, ...others } = tuned.parameters;
  const { expressLevel = 0 } = others;
  const order = model.steps(cap, 1);
  const decay =
    order > 0 ? decayRate(surplusDistribution(model, order), model.mean - order) : Infinity;
  const mostStock = model.units(Math.ceil(LOG_RARITY / decay), 0);
  const topUp = expressLevel > 0 ? expressLevel + model.lots(model.roles.fast).smallest : 0;
  const level = cap > 0 ? (model.leadTime(source) + 1) * cap + topUp + mostStock : 0;
  const regularLevel = model.grid.wholeUnits ? Math.ceil(level) : tidy(level);
  return { ...tuned, parameters: { ...others, regularLevel, cap } };
}
