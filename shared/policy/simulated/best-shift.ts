import { dot } from '../../numerics/least-squares.ts';
import { cheapestOnLine } from '../../numerics/line-search.ts';
import { scratch } from '../../numerics/scratch.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { premiumAt } from './flows.ts';
import { lossCell, type SimulatedModel } from './model.ts';
import type { Paths } from './paths.ts';
import { follow, startRun } from './run-paths.ts';

/** The stocks of a run are gathered into at most so many groups. */
const MOST_GROUPS = 512;

const stocksScratch = scratch((length) => new Float64Array(length));

/**
 * Where demand waits, moving all of a rule's levels together moves its stock by as much and changes
 * no order. So one run gives the best such move, in units, and what the rule then costs.
 */
export function bestShift(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  paths: Paths,
): { shift: number; cost: number } {
  const { count, weights, demand } = paths;
  const run = startRun(model, parts, paths);
  const stocks = stocksScratch(demand.length * count);
  const flows = follow(model, parts, paths, run, (t) => stocks.set(run.stock, t * count));
  const groups = groupsOf(stocks, paths, model.levelStep);

  const total = weights.reduce((sum, weight) => sum + weight);
  const [regular, express] = [dot(weights, flows.regular), dot(weights, flows.express)];
  const premium = model.volume * premiumAt(model, express / (regular + express || 1));
  const paid = premium + dot(weights, flows.ordering) / total;
  const { cells, origin, mean } = model.lossTable(run.periods);
  const { holdingCost } = model.problem;
  function withShift(steps: number): { shift: number; cost: number } {
    const shift = steps * model.levelStep;
    let [held, owed] = [0, 0];
    for (const { stock, weight } of groups) {
      const at = lossCell(stock + shift, origin, 1 / model.grid.step, cells.length / 2 - 1);
      const short = cells[at + 1] - cells[at] * (stock + shift);
      owed += weight * short;
      held += weight * (stock + shift - mean + short);
    }
    return { shift, cost: paid + (holdingCost * held + model.shortageCost * owed) / total };
  }
  const stride = Math.max(model.sdInUnits, model.volume / 16) / model.levelStep / 2;
  return cheapestOnLine(withShift, { low: -Infinity, high: Infinity, start: 0, stride });
}

/** Each group stands at the mean of its stocks, which is exact where it holds only one value. */
function groupsOf(
  stocks: Float64Array,
  { periodWeights, weights, count }: Paths,
  step: number,
): { stock: number; weight: number }[] {
  const from = periodWeights.findIndex((weight) => weight > 0);
  let [lowest, highest] = [Infinity, -Infinity];
  for (let at = from * count; at < periodWeights.length * count; at++) {
    if (stocks[at] < lowest) lowest = stocks[at];
    if (stocks[at] > highest) highest = stocks[at];
  }
  const perUnit = 1 / Math.max(step, (highest - lowest) / MOST_GROUPS);
  const sums = new Float64Array(2 * Math.ceil((highest - lowest) * perUnit + 2));
  for (let t = from; t < periodWeights.length; t++) {
    for (let path = 0; path < count; path++) {
      const stock = stocks[t * count + path];
      const weight = periodWeights[t] * weights[path];
      const at = 2 * (((stock - lowest) * perUnit + 0.5) | 0);
      sums[at] += weight;
      sums[at + 1] += weight * stock;
    }
  }
  const groups = [];
  for (let at = 0; at < sums.length; at += 2) {
    if (sums[at] > 0) groups.push({ stock: sums[at + 1] / sums[at], weight: sums[at] });
  }
  return groups;
}
