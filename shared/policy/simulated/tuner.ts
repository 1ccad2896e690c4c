import { cheapestOf, cheapestOnLine } from '../../numerics/line-search.ts';
import { cheapestOnLattice } from '../../numerics/pattern-search.ts';
import { criticalRatio } from '../../simulation/costs.ts';
import type { PolicyParameters, SupplierRule } from '../../simulation/order-rule.ts';
import type { Roles } from '../../supply/suppliers.ts';
import type { BestOf, Policy, Tuned } from '../policies/policy.ts';
import type { Performance } from '../solution.ts';
import { PARAMETERS, type Axis, type ParameterName } from './axes.ts';
import { bestShift } from './best-shift.ts';
import { simulatedPerformance, trialCost } from './estimate.ts';
import { performanceOf } from './flows.ts';
import { formulaFor } from './formula.ts';
import type { SimulatedModel } from './model.ts';
import { pathsFor, type Paths } from './paths.ts';
import { parametersAt, withLots, withReorderPoints } from './reorder-points.ts';
import { LONGEST_MEMORY, memoryOf } from './settling.ts';

/** Savings below this share of the cost are not pursued. */
const TOLERANCE = 5e-4;
/** A candidate may have this many times the memory that the paths were sized for. */
const MEMORY_LEEWAY = 3;
/** Levels are set again where shortages come this share more often than they should. */
const SERVICE_TOLERANCE = 0.02;
const MOST_LENGTHENINGS = 4;
/** What the search found is kept, for its working levels, unless a limiting case saves this share. */
const NOTICEABLE_SAVING = 0.002;

/**
 * The best parameters of any policy, from its declaration alone. Candidates are compared by formula
 * where there is one, and otherwise on common paths of demand; the winner is costed on fresh ones.
 */
export function tune(model: SimulatedModel, policy: Policy, bestOf: BestOf): Tuned {
  const { start, exact, limitingCases } = policy.bySimulation;
  const known = exact?.(model);
  if (known) return known;
  const roles = rolesIn(model, policy);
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
  const idle = Object.fromEntries(Object.keys(guess).map((name) => [name, 0]));
  const noOrders = { parameters: idle, ...withoutOrders(model) };
  const cases = model.volume > 0 ? (limitingCases?.(model, bestOf) ?? []) : [];
  const simplest = cheapestOf([...cases, noOrders]);
  const simpler = { ...simplest, parameters: withReorderPoints(model, roles, simplest.parameters) };
  if (model.volume === 0) return simpler;

  function bestFrom(from: PolicyParameters, roundsLeft: number): Candidate {
    let paths: Paths | undefined;
    const best = search(axesOf(model, roles, from), (point) => {
      const parts = partsOf(parametersAt(point));
      if (!parts.every(({ source }) => model.canPay(source))) return UNUSABLE;
      const flows = formula(parts);
      if (flows) return performanceOf(model, flows, 0);
      const memory = memoryOf(model, parts);
      if (memory > LONGEST_MEMORY) return UNUSABLE;
      paths ??= pathsFor(model, 'tuning', memory);
      if (memory > MEMORY_LEEWAY * paths.memory) return UNUSABLE;
      return model.isLost
        ? { cost: trialCost(model, parts, paths) }
        : bestShift(model, parts, paths);
    });
    // A winner near the limit of its paths may have been held back by it.
    const memory = memoryOf(model, partsOf(parametersAt(best.point)));
    const isHeldBack =
      paths && memory > (MEMORY_LEEWAY / 2) * paths.memory && memory <= LONGEST_MEMORY;
    return isHeldBack && roundsLeft > 0 ? bestFrom(best.point, roundsLeft - 1) : best;
  }
  const best = bestFrom(withLots(model, roles, guess), MOST_LENGTHENINGS);
  if (best.cost === Infinity) return simpler;
  let found = costed(parametersAt(best.point, best.shift));
  // The tuning paths are short for a quantile, and a service level that is asked for must be met.
  const allowed = 1 - criticalRatio(model.problem);
  if (!model.isLost && 1 - found.serviceLevel > allowed * (1 + SERVICE_TOLERANCE)) {
    const parts = partsOf(found.parameters);
    const { shift } = bestShift(model, parts, pathsFor(model, 'costing', memoryOf(model, parts)));
    if (shift > 0) found = costed(parametersAt(best.point, (best.shift ?? 0) + shift));
  }
  return isWorthKeeping(found, simpler) ? found : simpler;
}

/** Every sale is lost, or the backlog grows without end. */
function withoutOrders(model: SimulatedModel): Performance {
  const short = model.demandOver(1).exceeds(model.steps(0, 1));
  const flows = {
    held: 0,
    lost: model.volume,
    waiting: 0,
    short,
    regular: 0,
    express: 0,
    ordering: 0,
  };
  const performance = performanceOf(model, flows, 0);
  return model.isLost || model.volume === 0 ? performance : { ...performance, cost: Infinity };
}

function isWorthKeeping(found: Tuned, simpler: Tuned): boolean {
  // Against an exact cost, a saving within the noise is no saving. But a capped rule's exact case is
  // a standing order, whose level is too high to react to a surplus.
  const prefersExact = simpler.standardError === 0 && simpler.parameters.cap === undefined;
  if (prefersExact) return found.cost + 2 * found.standardError < simpler.cost;
  return found.cost <= simpler.cost * (1 + NOTICEABLE_SAVING);
}

type NamedAxis = Axis & { name: ParameterName };

/** A supplier alone plays both parts, whatever its level is called. */
function rolesIn(model: SimulatedModel, policy: Policy): Roles {
  const [only, second] = policy.sources(model.problem);
  return second ? model.roles : { fast: only, slow: only };
}

function axesOf(model: SimulatedModel, roles: Roles, guess: PolicyParameters): NamedAxis[] {
  const axes = (Object.entries(guess) as [ParameterName, number][]).map(([name, units]) => ({
    name,
    ...PARAMETERS[name].axis(model, roles, units),
  }));
  // Where demand waits, each trial finds the best shift of all levels, so one of them stays put.
  const anchor = axes.find(({ name }) => !model.isLost && !PARAMETERS[name].sizeRank);
  if (anchor) anchor.low = anchor.high = anchor.start;
  return axes;
}

/** `shift` is how far all levels must move for that cost. */
interface Trial {
  cost: number;
  shift?: number;
}

interface Candidate extends Trial {
  point: PolicyParameters;
}

const UNUSABLE: Trial = { cost: Infinity };

/** One step in the size of orders moves the best levels far, so each size gets its own search for them. */
function search(axes: NamedAxis[], trial: (point: PolicyParameters) => Trial): Candidate {
  const rankOf = ({ name }: NamedAxis): number => PARAMETERS[name].sizeRank ?? 0;
  const size = axes.filter(rankOf).sort((a, b) => rankOf(b) - rankOf(a))[0] as
    NamedAxis | undefined;
  let levels = axes.filter((axis) => axis !== size);
  let lowest = Infinity;

  function withBestLevels(sizePoint: number): Candidate {
    const tried = new Map<string, Candidate>();
    function candidateAt(points: readonly number[]): Candidate {
      const point = Object.fromEntries(
        axes.map((axis) => {
          const level = levels.findIndex(({ name }) => name === axis.name);
          return [axis.name, axis.unitsAt(level < 0 ? sizePoint : points[level])];
        }),
      );
      const candidate = tried.get(points.join()) ?? { ...trial(point), point };
      tried.set(points.join(), candidate);
      return candidate;
    }
    const { points, cost } = cheapestOnLattice((at) => candidateAt(at).cost, levels, TOLERANCE);
    if (cost < lowest) {
      lowest = cost;
      levels = levels.map((axis, k) => ({ ...axis, start: points[k] }));
    }
    return candidateAt(points);
  }
  return size
    ? cheapestOnLine(withBestLevels, { ...size, tolerance: TOLERANCE })
    : withBestLevels(0);
}
