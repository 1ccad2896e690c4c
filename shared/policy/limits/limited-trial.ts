import { tidy } from '../../basics/numbers.ts';
import type { RuleOf, PolicyParameters } from '../../simulation/order-rule.ts';
import { otherSource, type Source } from '../../supply/suppliers.ts';
import { memoryOf } from '../kernels/memory.ts';
import { RuleRun, scratchTrace } from '../kernels/rule-run.ts';
import { simulate } from '../kernels/simulate.ts';
import type { Model } from '../model.ts';
import { bestLevel, type Overshoot } from '../performance.ts';
import type { Tuned } from '../policies/policy.ts';

/** Parameters at their best level, and their cost on the tuning path less the slow supplier's bill. */
interface LimitedTrial {
  parameters: PolicyParameters;
  cost: number;
}

const MOST_CELLS = 1024;
/** A rule whose memory is longer than this is tuned on the longer path. */
const SHORT_MEMORY = 64;

/**
 * Costs one kind of policy on one path with the ordering limits in force. Each candidate is given
 * with an express level of 0, and comes back with both levels raised by the best amount.
 */
export function limitedTrials(
  model: Model,
  ruleOf: RuleOf,
  typical: PolicyParameters,
): (candidate: PolicyParameters) => LimitedTrial {
  const memory = memoryOf(model, ruleOf(model.problem, typical));
  const path = model.tuningPath(memory > SHORT_MEMORY ? 'medium' : 'short');
  const warmUp = path.subarray(-Math.ceil(Math.min(8 * memory + 32, path.length / 4)));

  return (candidate) => {
    const rule = ruleOf(model.problem, candidate);
    const run = new RuleRun(model, rule);
    const trace = scratchTrace(path.length);
    run.advance(warmUp, trace);
    run.advance(path, trace);
    const { level, cost } = bestLevel(
      model,
      rule.fast,
      histogramOf(trace.position, model.grid.step),
    );
    const raise = model.units(level, model.leadTime(rule.fast) + 1);
    const parameters = { ...candidate };
    for (const key of ['expressLevel', 'regularLevel'] as const) {
      if (parameters[key] !== undefined) parameters[key] = tidy(parameters[key] + raise);
    }
    return {
      parameters,
      cost: cost + premiumCost(model, rule.fast, trace.fastUnits / path.length),
    };
  };
}

/** The performance of tuned parameters on a fresh path. */
export function simulated(
  model: Model,
  ruleOf: RuleOf,
  { parameters }: LimitedTrial,
  rivals: (Tuned | undefined)[] = [],
): Tuned | undefined {
  const rivalCost = Math.min(...rivals.map((rival) => rival?.cost ?? Infinity));
  const performance = simulate(model, ruleOf(model.problem, parameters), rivalCost);
  return performance && { parameters, ...performance };
}

function premiumCost(model: Model, fast: Source, fastUnits: number): number {
  const slow = otherSource(fast);
  const slowUnits = Math.max(model.volume - fastUnits, 0);
  return model.premiumOf(fast) * fastUnits + model.premiumOf(slow) * slowUnits;
}

function histogramOf(positions: Float64Array, step: number): Overshoot {
  let least = Infinity;
  let most = -Infinity;
  const periods = positions.length | 0;
  for (let period = 0; period < periods; period++) {
    const position = positions[period];
    if (position < least) least = position;
    if (position > most) most = position;
  }
  const spacing = Math.max(Math.ceil((most - least) / step / MOST_CELLS), 1);
  const perCell = 1 / (step * spacing);
  const lowest = Math.floor(least * perCell);
  const weights = new Float64Array(Math.ceil(most * perCell) - lowest + 2);
  const weight = 1 / periods;
  for (let period = 0; period < periods; period++) {
    const point = positions[period] * perCell - lowest;
    const cell = point | 0;
    const upperWeight = (point - cell) * weight;
    weights[cell] += weight - upperWeight;
    if (upperWeight > 0) weights[cell + 1] += upperWeight;
  }
  return { weights, lowest, spacing };
}
