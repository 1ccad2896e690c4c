import { clamp } from '../../basics/numbers.ts';
import { dot, interceptFit } from '../../numerics/least-squares.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import type { Performance } from '../solution.ts';
import { performanceOf, premiumAt, type Flows } from './flows.ts';
import { Luck } from './luck.ts';
import type { SimulatedModel } from './model.ts';
import { pathsFor, type Paths } from './paths.ts';
import { runPaths, type PathFlows } from './run-paths.ts';
import { memoryOf } from './settling.ts';
import { RARE_RATIO } from './surges.ts';

/** A rule's cost on the paths that its rivals run on too. */
export function trialCost(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  paths: Paths,
): number {
  return performanceOf(model, meanFlows(runPaths(model, parts, paths), paths.weights), 0).cost;
}

/** A rule's performance on independent paths that no tuning has seen, corrected for their luck. */
export function simulatedPerformance(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
): Performance {
  const paths = pathsFor(model, 'costing', memoryOf(model, parts));
  if (model.isCertain) return levelDemandPerformance(model, parts, paths);
  const { count, weights } = paths;
  const weighted = (values: Float64Array): Float64Array =>
    values.map((value, path) => value * weights[path]);
  const luck = new Luck(model, parts, paths);
  const flows = runPaths(model, parts, paths, luck);
  const fit = interceptFit(
    [weights.map((weight) => weight - 1), ...luck.controls.map(weighted)],
    count,
  );
  const performance = performanceOf(model, meanFlows(flows, weighted(fit.weights)), 0);

  const costs = pathCosts(model, flows, performance.expressShare);
  const meanCost = dot(costs, weights) / weights.reduce((sum, weight) => sum + weight);
  const unexplained = fit.residuals(weighted(costs.map((cost) => cost - meanCost)));
  // The jackknife, because a control can explain away a lone rare event and leave it no residual.
  const influences = fit
    .leverages()
    .map(
      (leverage, path) => (fit.weights[path] * unexplained[path]) / Math.max(1 - leverage, 1e-6),
    );
  const variance = dot(influences, influences);
  return {
    ...performance,
    standardError: Math.hypot(Math.sqrt(variance), unseenEvent(model, paths)),
  };
}

/**
 * What one more period with lost sales would add to the cost. Paths that happen to hold few such
 * periods are too cheap, and also too alike for their differences to show it.
 */
function unseenEvent(model: SimulatedModel, { periodWeights, count }: Paths): number {
  const { holdingCost } = model.problem;
  const { volume, sdInUnits } = model;
  // A steady seller falls short by about σ, and a lumpy one by about a sale, σ²/μ.
  const size = Math.max(sdInUnits, sdInUnits ** 2 / volume, model.grid.step);
  // Surges make losses about this frequent, but less so for lumpy demand, which stays 0 in most of them.
  const periodsApart = RARE_RATIO * clamp(sdInUnits / volume, 1, 10);
  return (
    (Math.min(model.shortageCost, periodsApart * holdingCost) *
      size *
      dot(periodWeights, periodWeights)) /
    count
  );
}

/** Without chance the only error is where a cycle of lots is cut, which a shorter run shows. */
function levelDemandPerformance(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  paths: Paths,
): Performance {
  const performance = performanceOf(
    model,
    meanFlows(runPaths(model, parts, paths), paths.weights),
    0,
  );
  const roughCost = trialCost(model, parts, pathsFor(model, 'tuning', paths.memory));
  const difference = Math.abs(performance.cost - roughCost);
  return { ...performance, standardError: difference > 1e-9 * roughCost ? difference : 0 };
}

function meanFlows(flows: PathFlows, weights: Float64Array): Flows {
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = (flow: keyof Flows): number => dot(weights, flows[flow]) / total;
  return {
    held: mean('held'),
    lost: mean('lost'),
    waiting: mean('waiting'),
    short: mean('short'),
    regular: mean('regular'),
    express: mean('express'),
    ordering: mean('ordering'),
  };
}

/** Each path's part in the cost, to first order. */
function pathCosts(model: SimulatedModel, flows: PathFlows, expressShare: number): Float64Array {
  const { holdingCost } = model.problem;
  const margin = model.shortageCost - (model.isLost ? premiumAt(model, expressShare) : 0);
  const premium = model.premiumOf('express') - model.premiumOf('regular');
  return flows.held.map((held, path) => {
    const extraExpress =
      (1 - expressShare) * flows.express[path] - expressShare * flows.regular[path];
    return (
      holdingCost * held + margin * flows.lost[path] + premium * extraExpress + flows.ordering[path]
    );
  });
}
