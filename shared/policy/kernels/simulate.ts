import { dot, interceptFit } from '../../numerics/least-squares.ts';
import { usesSlowSupplier, type OrderRule } from '../../simulation/order-rule.ts';
import type { Model } from '../model.ts';
import { performanceOf, stockFlows, type Flows } from '../performance.ts';
import type { Performance } from '../solution.ts';
import { controlsOf, RUN_OUT_CONTROLS, slowOnlyControl } from './controls.ts';
import { FRESH_PERIODS, type DemandPath } from './demand-paths.ts';
import { memoryOf } from './memory.ts';
import { RuleRun, scratchTrace } from './rule-run.ts';

const FIRST_BATCHES = 64;
const WARM_UP_BATCHES = 3;
const BATCH_PERIODS = {
  least: 192,
  most: Math.floor(FRESH_PERIODS / (WARM_UP_BATCHES + FIRST_BATCHES)),
};
const LONGEST_MEMORY = 2 * BATCH_PERIODS.most;
/** The run is lengthened until the standard error is this share of the cost, or it has `ENOUGH_PERIODS`. */
const WANTED_ERROR = 0.002;
const ENOUGH_PERIODS = 24_000;
/** Controls for running out are trusted only once that has happened so often a batch. */
const FEWEST_RUN_OUTS = 2;

interface Batch {
  flows: Flows;
  controls: number[];
  /** Periods that ran out, or that did not if those are fewer. */
  runOuts: number;
}

/**
 * The performance of a rule on a fresh path of demand, by batch means with control variates.
 * Each period is charged the expected cost of its position, so only the positions are left to chance.
 * A rule that is clearly more expensive than `rivalCost` will not be chosen, and gets the shortest run.
 * Undefined where the rule changes state so rarely that no affordable run would show its cost.
 */
export function simulate(
  model: Model,
  rule: OrderRule,
  rivalCost = Infinity,
): Performance | undefined {
  const memory = memoryOf(model, rule);
  if (memory > LONGEST_MEMORY) return undefined;
  const { least, most } = BATCH_PERIODS;
  const periods = Math.ceil(Math.max(least, Math.min(2 * memory, most)));
  const batchOn = batchesOf(model, rule, periods);

  const batches: Batch[] = [];
  for (let wanted = FIRST_BATCHES; ; wanted *= 2) {
    const path = model.freshPath((WARM_UP_BATCHES + wanted) * periods);
    for (let batch = batches.length; batch < WARM_UP_BATCHES + wanted; batch++) {
      batches.push(batchOn(path.subarray(batch * periods, (batch + 1) * periods)));
    }
    const performance = estimate(model, batches.slice(WARM_UP_BATCHES));
    const { cost, standardError } = performance;
    const settled = standardError <= WANTED_ERROR * cost || cost - 4 * standardError > rivalCost;
    if (settled || wanted * periods >= ENOUGH_PERIODS) return performance;
  }
}

/** Runs the rule on one stretch of demand after another. */
function batchesOf(model: Model, rule: OrderRule, periods: number): (path: DemandPath) => Batch {
  const run = new RuleRun(model, rule);
  const trace = scratchTrace(periods);
  const controlsIn = controlsOf(model);
  const { regularLevel, cap = Infinity } = rule;
  const followsSlowOnly = regularLevel !== undefined && model.leadTimeGap > 0 && cap > model.volume;
  const slowOnly = followsSlowOnly ? slowOnlyControl(model, regularLevel) : undefined;
  const level = model.steps(rule.expressLevel ?? 0, model.leadTime(rule.fast) + 1);
  const flowsAt = stockFlows(model, rule.fast, level, new Float64Array(periods).fill(1 / periods));

  return (path) => {
    run.advance(path, trace);
    const slowUnits = usesSlowSupplier(rule) ? model.volume - trace.fastUnits / periods : 0;
    const express = rule.fast === 'express' ? model.volume - slowUnits : slowUnits;
    const { controls, runOuts } = controlsIn(path, trace);
    if (slowOnly) controls.unshift(slowOnly(path));
    const flows = flowsAt(trace.position, express);
    return { flows, controls, runOuts: Math.min(runOuts, periods - runOuts) };
  };
}

function estimate(model: Model, batches: Batch[]): Performance {
  const count = batches.length;
  const runOuts = batches.reduce((sum, batch) => sum + batch.runOuts, 0) / count;
  const controls = batches[0].controls
    .slice(0, runOuts < FEWEST_RUN_OUTS ? -RUN_OUT_CONTROLS : undefined)
    .map((_, control) => {
      const column = new Float64Array(count);
      for (let k = 0; k < count; k++) column[k] = batches[k].controls[control];
      return column;
    });
  const { weights, residuals, columnsUsed } = interceptFit(controls, count);

  const { holdingCost, backorderCost } = model.problem;
  const premium = model.premiumOf('express') - model.premiumOf('regular');
  const costs = new Float64Array(count);
  const flows: Flows = { onHand: 0, owed: 0, late: 0, short: 0, express: 0 };
  for (let k = 0; k < count; k++) {
    const { onHand, owed, late, short, express } = batches[k].flows;
    costs[k] = holdingCost * onHand + backorderCost * owed + premium * express;
    flows.onHand += weights[k] * onHand;
    flows.owed += weights[k] * owed;
    flows.late += weights[k] * late;
    flows.short += weights[k] * short;
    flows.express += weights[k] * express;
  }
  const unexplained = residuals(costs);
  // Neighbouring batches may still be alike, which shows in the variance of their sums.
  const sumOfSquares = Math.max(...[1, 4].map((group) => sumOfSquaredGroups(unexplained, group)));
  const standardError = Math.sqrt((sumOfSquares / (count - columnsUsed)) * dot(weights, weights));
  return performanceOf(model, flows, standardError);
}

function sumOfSquaredGroups(values: Float64Array, group: number): number {
  let squares = 0;
  for (let from = 0; from < values.length; from += group) {
    let sum = 0;
    for (let k = from; k < from + group; k++) sum += values[k];
    squares += sum * sum;
  }
  return squares;
}
