import { InputError } from '../../basics/input-error.ts';
import { negated, type LatticeDistribution } from '../../numerics/lattice-distribution.ts';
import { lotsOf, SLACK } from '../../supply/lots.ts';
import type { Source } from '../../supply/suppliers.ts';
import { Model } from '../model.ts';
import { mostDemand } from '../policies/limiting-cases.ts';
import { decayRate, surplusDistribution } from '../policies/standing-order-overshoot.ts';
import { isLostSales, type SourcingProblem } from '../problem.ts';
import { SteadyModel } from '../steady-model.ts';

/** The ordering limits leave no policy a long-run cost that can be worked out. */
export class NoSteadyStateError extends InputError {}

/** Whether a supplier's limits ever change an order under this demand. */
export function limitsBind(model: Model, source: Source): boolean {
  if (!model.problem[source] || model.volume === 0) return false;
  return (
    model.hasLotSizes(source) || model.lots(source).largest < model.units(mostDemand(model, 1), 1)
  );
}

export function anyLimitsBind(model: Model): boolean {
  return model.sources.some((source) => limitsBind(model, source));
}

/** Whether so many units a period keep the backlog from growing, by a margin that can be costed. */
export function keepsUp(model: Model, capacity: number): boolean {
  if (capacity + SLACK >= model.units(model.grid.pmf.length - 1, 1)) return true;
  return capacity > model.volume && backlogWalk(model, capacity).decay > 0;
}

/** One period's demand less the capacity, in steps, and the decay rate of the backlog it builds. */
export function backlogWalk(
  model: Model,
  capacity: number,
): { excess: LatticeDistribution; decay: number } {
  const steps = model.steps(capacity, 1);
  const excess = negated(surplusDistribution(model, steps));
  return { excess, decay: decayRate(excess, steps - model.mean) };
}

/** Throws an InputError where the limits leave no policy. Lost sales need no capacity to settle. */
export function checkProblem(problem: SourcingProblem): void {
  if (isLostSales(problem)) checkLots(new SteadyModel(problem));
  else checkLimits(new Model(problem));
}

/** Throws an InputError that says which limits cannot be met. */
export function checkLimits(model: Model): void {
  const { sources } = model;
  checkLots(model);

  const rateOf = (source: Source): number =>
    model.lots(source).largest / (model.problem[source]?.orderEvery ?? 1);
  const total = sources.reduce((sum, source) => sum + rateOf(source), 0);
  if (keepsUp(model, total)) return;
  const each = sources.map((source) => `${source} ${figure(rateOf(source))}`).join(', ');
  const inLots = sources.some(
    (source) => model.lots(source).largest !== model.problem[source]?.capacity,
  );
  const supply =
    sources.length === 1
      ? `The ${sources[0]} capacity allows ${figure(total)} a period`
      : `The capacities allow ${figure(total)} a period (${each})`;
  const verdict = total < model.volume ? 'is below' : 'leaves no room above';
  throw new NoSteadyStateError(
    `${supply}${inLots ? ' in whole lots' : ''}, which ${verdict} the mean demand of ${figure(model.volume)}, ` +
      `so backorders would grow without end. Raise a capacity${sources.length === 1 ? ' or add a second supplier' : ''}.`,
  );
}

/** Throws an InputError where a supplier's limits leave no order that it accepts. */
function checkLots(model: SteadyModel): void {
  for (const source of model.sources) checkLotsOf(model, source);
}

function checkLotsOf({ problem, grid }: SteadyModel, source: Source): void {
  const { minOrder = 0, multiple = 0, capacity = Infinity } = problem[source] ?? {};
  const { smallest, largest } = lotsOf({ minOrder, multiple, capacity }, grid.wholeUnits);
  if (smallest <= largest + SLACK) return;
  const limit = `its capacity of ${figure(capacity)} ${(problem[source]?.orderEvery ?? 1) > 1 ? 'an order' : 'a period'}`;
  if (minOrder > capacity) {
    throw new InputError(
      `The ${source} minimum order of ${figure(minOrder)} is above ${limit}. Lower the minimum or raise the capacity.`,
    );
  }
  const cause = multiple > 0 ? `in multiples of ${figure(multiple)}` : 'in whole units';
  throw new InputError(
    `The smallest ${source} order ${cause} is ${figure(smallest)}, which is above ${limit}. Raise the capacity or allow smaller orders.`,
  );
}

function figure(units: number): string {
  return String(Number(units >= 1000 ? units.toFixed(1) : units.toPrecision(4)));
}
