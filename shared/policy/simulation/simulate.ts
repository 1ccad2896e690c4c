import type { Model } from '../model.ts';
import { dot, interceptFit } from '../numerics/least-squares.ts';
import { usesSlowSupplier, type OrderRule } from '../order-rule.ts';
import { performanceOf, stockFlows, type Flows } from '../performance.ts';
import type { Performance } from '../solution.ts';
import { controlsOf, RUN_OUT_CONTROLS, slowOnlyControl } from './controls.ts';
import { FRESH_PERIODS, freshDemand } from './demand-paths.ts';
import { memoryOf } from './memory.ts';
import { emptyTrace, RuleRun } from './rule-run.ts';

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
 * A rule that is clearly dearer than `rivalCost` will not be chosen, and gets the shortest run.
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
  const nextBatch = batchesOf(model, rule, periods);
  for (let batch = 0; batch < WARM_UP_BATCHES; batch++) nextBatch();

  const batches: Batch[] = [];
  for (let wanted = FIRST_BATCHES; ; wanted *= 2) {
    while (batches.length < wanted) batches.push(nextBatch());
    const performance = estimate(model, batches);
    const { cost, standardError } = performance;
    const settled = standardError <= WANTED_ERROR * cost || cost - 4 * standardError > rivalCost;
    if (settled || wanted * periods >= ENOUGH_PERIODS) return performance;
  }
}

function batchesOf(model: Model, rule: OrderRule, periods: number): () => Batch {
  const draw = freshDemand(model.grid.pmf);
  const run = new RuleRun(model, rule);
  const [path, trace] = [new Int32Array(periods), emptyTrace(periods)];
  const controlsIn = controlsOf(model);
  const { regularLevel, cap = Infinity } = rule;
  const followsSlowOnly = regularLevel !== undefined && model.leadTimeGap > 0 && cap > model.volume;
  const slowOnly = followsSlowOnly ? slowOnlyControl(model, regularLevel) : undefined;
  const weights = new Float64Array(periods).fill(1 / periods);
  const level = model.steps(rule.expressLevel ?? 0, model.leadTime(rule.fast) + 1);

  return () => {
    draw(path);
    run.advance(path, trace);
    const fastUnits = trace.fastUnits / periods;
    const usesSlow = usesSlowSupplier(rule);
    const slowUnits = usesSlow ? model.volume - fastUnits : 0;
    const express = rule.fast === 'express' ? model.volume - slowUnits : slowUnits;
    const { onHand, owed, late, short } = stockFlows(
      model,
      rule.fast,
      level,
      trace.position,
      weights,
    );
    const flows = { onHand, owed, late, short, express };
    const { controls, runOuts } = controlsIn(path, trace);
    if (slowOnly) controls.unshift(slowOnly(path));
    return { flows, controls, runOuts: Math.min(runOuts, periods - runOuts) };
  };
}

function estimate(model: Model, batches: Batch[]): Performance {
  const count = batches.length;
  function column(valueOf: (batch: Batch) => number): Float64Array {
    const values = new Float64Array(count);
    for (let k = 0; k < count; k++) values[k] = valueOf(batches[k]);
    return values;
  }
  const runOuts = batches.reduce((sum, batch) => sum + batch.runOuts, 0) / count;
  const controls = batches[0].controls
    .slice(0, runOuts < FEWEST_RUN_OUTS ? -RUN_OUT_CONTROLS : undefined)
    .map((_, k) => column((batch) => batch.controls[k]));
  const { weights, residuals, columnsUsed } = interceptFit(controls, count);
  const mean = (flow: keyof Flows): number =>
    dot(
      weights,
      column(({ flows }) => flows[flow]),
    );

  const { holdingCost, backorderCost } = model.problem;
  const premium = model.surcharge('express') - model.surcharge('regular');
  const unexplained = residuals(
    column(
      ({ flows }) =>
        holdingCost * flows.onHand + backorderCost * flows.owed + premium * flows.express,
    ),
  );
  // Neighbouring batches may still be alike, which shows in the spread of their sums.
  const spread = Math.max(...[1, 4].map((group) => sumOfSquaredGroups(unexplained, group)));
  const standardError = Math.sqrt((spread / (count - columnsUsed)) * dot(weights, weights));
  const flows = {
    onHand: mean('onHand'),
    owed: mean('owed'),
    late: mean('late'),
    short: mean('short'),
    express: mean('express'),
  };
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
