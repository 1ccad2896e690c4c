import { cheapestOf, cheapestOnLine } from '../../numerics/line-search.ts';
import { cheapestOnLattice } from '../../numerics/pattern-search.ts';
import type { PolicyParameters, SupplierRule } from '../../simulation/order-rule.ts';
import type { BestOf, Policy, Tuned } from '../policies/policy.ts';
import { PARAMETERS, type Axis, type ParameterName } from './axes.ts';
import { simulatedPerformance, trialCost } from './estimate.ts';
import { performanceOf } from './flows.ts';
import { formulaFor } from './formula.ts';
import type { SimulatedModel } from './model.ts';
import { pathsFor, type Paths } from './paths.ts';
import { LONGEST_MEMORY, memoryOf } from './settling.ts';

/** Savings below this share of the cost are not pursued. */
const TOLERANCE = 5e-4;
/** A candidate may have this many times the memory that the paths were sized for. */
const MEMORY_LEEWAY = 3;
const MOST_LENGTHENINGS = 4;
/** What the search found is kept, for its working levels, unless a limiting case saves this share. */
const NOTICEABLE_SAVING = 0.002;

/**
 * The best parameters of any policy, from its declaration alone. Candidates are compared by formula
 * where there is one, and otherwise on common paths of demand; the winner is costed on fresh ones.
 */
export function tune(model: SimulatedModel, policy: Policy, bestOf: BestOf): Tuned {
  const { start, limitingCases } = policy.bySimulation;
  const formula = formulaFor(model);
  const partsOf = (parameters: PolicyParameters): SupplierRule[] =>
    model.activeParts(policy.rule(model.problem, parameters));
  function costed(parameters: PolicyParameters): Tuned {
    const parts = partsOf(parameters);
    const flows = formula(parts);
    const performance = flows ? performanceOf(model, flows, 0) : simulatedPerformance(model, parts);
    return { parameters, ...performance };
  }

  const guess = start(model, bestOf);
  const names = Object.keys(guess) as ParameterName[];
  const noOrders = costed(Object.fromEntries(names.map((name) => [name, 0])));
  if (model.volume === 0) return noOrders;
  const simpler = cheapestOf([...(limitingCases?.(model, bestOf) ?? []), noOrders]);

  function bestFrom(from: PolicyParameters, roundsLeft: number): Candidate {
    let paths: Paths | undefined;
    const best = search(axesOf(model, policy, from), (parameters) => {
      const parts = partsOf(parameters);
      if (!parts.every(({ source }) => model.canPay(source))) return Infinity;
      const flows = formula(parts);
      if (flows) return performanceOf(model, flows, 0).cost;
      const memory = memoryOf(model, parts);
      if (memory > LONGEST_MEMORY) return Infinity;
      paths ??= pathsFor(model, 'tuning', memory);
      return memory > MEMORY_LEEWAY * paths.memory ? Infinity : trialCost(model, parts, paths);
    });
    // A winner near the limit of its paths may have been held back by it.
    const memory = memoryOf(model, partsOf(best.parameters));
    const isHeldBack =
      paths && memory > (MEMORY_LEEWAY / 2) * paths.memory && memory <= LONGEST_MEMORY;
    return isHeldBack && roundsLeft > 0 ? bestFrom(best.parameters, roundsLeft - 1) : best;
  }
  const best = bestFrom(guess, MOST_LENGTHENINGS);
  if (best.cost === Infinity) return simpler;
  const found = costed(best.parameters);
  return isWorthKeeping(found, simpler) ? found : simpler;
}

function isWorthKeeping(found: Tuned, simpler: Tuned): boolean {
  // Against an exact cost, a saving within the noise is no saving. But a capped rule's exact case is
  // a standing order, whose level is too high to react to a surplus.
  const prefersExact = simpler.standardError === 0 && simpler.parameters.cap === undefined;
  if (prefersExact) return found.cost + 2 * found.standardError < simpler.cost;
  return found.cost <= simpler.cost * (1 + NOTICEABLE_SAVING);
}

type NamedAxis = Axis & { name: ParameterName };

function axesOf(model: SimulatedModel, policy: Policy, guess: PolicyParameters): NamedAxis[] {
  const rule = policy.rule(model.problem, guess);
  // A supplier alone plays the fast part, whatever its level is called.
  const [only, second] = policy.sources(model.problem);
  const roles = second ? rule : { fast: only, slow: only };
  return (Object.entries(guess) as [ParameterName, number][]).map(([name, units]) => ({
    name,
    ...PARAMETERS[name].axis(model, roles, units),
  }));
}

interface Candidate {
  parameters: PolicyParameters;
  cost: number;
}

/** One step in the size of orders moves the best levels far, so each size gets its own search for them. */
function search(axes: NamedAxis[], costOf: (parameters: PolicyParameters) => number): Candidate {
  const size = axes.find(({ name }) => PARAMETERS[name].isOrderSize);
  let levels = axes.filter((axis) => axis !== size);
  let lowest = Infinity;

  function withBestLevels(sizePoint: number): Candidate {
    const parametersAt = (points: readonly number[]): PolicyParameters =>
      Object.fromEntries(
        axes.map((axis) => {
          const level = levels.findIndex(({ name }) => name === axis.name);
          return [axis.name, axis.unitsAt(level < 0 ? sizePoint : points[level])];
        }),
      );
    const { points, cost } = cheapestOnLattice((at) => costOf(parametersAt(at)), levels, TOLERANCE);
    if (cost < lowest) {
      lowest = cost;
      levels = levels.map((axis, k) => ({ ...axis, start: points[k] }));
    }
    return { parameters: parametersAt(points), cost };
  }
  return size
    ? cheapestOnLine(withBestLevels, { ...size, tolerance: TOLERANCE })
    : withBestLevels(0);
}
