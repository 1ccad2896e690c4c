import { tidy } from '../../basics/numbers.ts';
import type { PolicyParameters } from '../../simulation/order-rule.ts';
import { SOURCES, type Roles, type Source } from '../../supply/suppliers.ts';
import { economicOrder } from './guesses.ts';
import type { SimulatedModel } from './model.ts';

// The search holds a level with a reorder point as a trigger and a lot: the reorder point in the
// level's place, and in its own place how far the level lies above it.

/** The share of demand that top-ups are guessed to meet, for the size of their lots. */
const TOP_UP_SHARE = 0.05;

/** Adds a likely lot to each guessed level whose supplier has an order cost. */
export function withLots(
  model: SimulatedModel,
  roles: Roles,
  guess: PolicyParameters,
): PolicyParameters {
  const point = { ...guess };
  for (const [name, source] of levelsWithOrderCost(model, roles, guess)) {
    const rate = model.volume * (source === roles.slow ? 1 : TOP_UP_SHARE);
    // The position has passed the reorder point by about half an interval's demand when it is seen.
    const undershoot = (rate * model.interval(source)) / 2;
    const lot = Math.max(economicOrder(model, source, rate) - undershoot, model.levelStep);
    const trigger = guess[`${name}Level`] ?? 0;
    point[`${name}ReorderPoint`] = lot;
    point[`${name}Level`] = Math.max(trigger - Math.min(lot / 2, model.sdInUnits / 2), 0);
  }
  return point;
}

/** A point of the search as a policy's parameters, with every level moved by `shift`. */
export function parametersAt(point: PolicyParameters, shift = 0): PolicyParameters {
  const parameters = { ...point };
  for (const name of SOURCES) {
    const [trigger, lot] = [point[`${name}Level`], point[`${name}ReorderPoint`]];
    if (trigger === undefined) continue;
    parameters[`${name}Level`] = tidy(trigger + shift + (lot ?? 0));
    if (lot !== undefined) parameters[`${name}ReorderPoint`] = tidy(trigger + shift);
  }
  return parameters;
}

/** Gives a level that lacks one the reorder point that holds no order back. */
export function withReorderPoints(
  model: SimulatedModel,
  roles: Roles,
  parameters: PolicyParameters,
): PolicyParameters {
  const complete = { ...parameters };
  for (const [name] of levelsWithOrderCost(model, roles, parameters)) {
    const least = model.grid.wholeUnits ? 1 : 0;
    complete[`${name}ReorderPoint`] ??= (parameters[`${name}Level`] ?? 0) - least;
  }
  return complete;
}

/** Each such level's name, and the supplier that it governs. */
function levelsWithOrderCost(
  model: SimulatedModel,
  { fast, slow }: Roles,
  parameters: PolicyParameters,
): [name: Source, source: Source][] {
  const levels: [Source, Source][] = [
    ['express', fast],
    ['regular', slow],
  ];
  return levels.filter(
    ([name, source]) => parameters[`${name}Level`] !== undefined && model.orderCost(source) > 0,
  );
}
