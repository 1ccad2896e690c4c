import type { Model } from '../model.ts';
import { ALWAYS_ZERO } from '../numerics/lattice-law.ts';
import { cheapestOnLine } from '../numerics/line-search.ts';
import { bestLevel } from '../performance.ts';
import { SOURCES, type Source } from '../problem.ts';

/** Multiplications in one pass, above which the bound is not tried. */
const MOST_WORK = 4e6;
const TRIAL_COSTS = 1024;

/**
 * A cost a period that no policy can beat, from the stock that large orders bring (see
 * docs/method.md). Every supplier is given the fast lead time, which can only help.
 */
export function lotSizeBound(model: Model): number {
  const sources = SOURCES.filter((source) => model.problem[source]);
  const [cheaper, dearer] = sources.sort((a, b) => model.surcharge(a) - model.surcharge(b));
  if (!model.hasLotSizes(cheaper) || model.volume === 0) return 0;
  const lotOf = (source: Source): number => model.lots(source).smallest / model.grid.step;
  if (sources.length === 1) return boundFor(model, cheaper, lotOf(cheaper), Infinity);

  const { fast } = model.roles;
  const smallOrdersCostExtra = boundFor(model, fast, lotOf(cheaper), model.surcharge(dearer));
  if (!model.hasLotSizes(dearer)) return smallOrdersCostExtra;
  const noSmallOrders = boundFor(model, fast, Math.min(lotOf(cheaper), lotOf(dearer)), Infinity);
  return Math.max(smallOrdersCostExtra, noSmallOrders);
}

/** Where an order of less than `lot` steps costs `premium` a unit. */
function boundFor(model: Model, source: Source, lot: number, premium: number): number {
  const { holdingCost, backorderCost } = model.problem;
  const { pmf, step } = model.grid;
  if (lot * pmf.length > MOST_WORK || !Number.isInteger(model.steps(0, 1))) return 0;

  const { level, cost } = bestLevel(model, source, ALWAYS_ZERO);
  const span = (lot * holdingCost * backorderCost) / (holdingCost + backorderCost);
  const best = cheapestOnLine(
    (trial) => {
      const gain = cost / step + (span * trial) / TRIAL_COSTS;
      const { depth, steepestFall } = potentialOf(model, source, level, gain);
      const rebate = depth / lot;
      const bound = step * gain - rebate * model.volume;
      // A trial that proves nothing is ranked so that the search comes down to one that does.
      return steepestFall <= premium + rebate ? { bound, cost: -bound } : { bound: 0, cost: gain };
    },
    { low: 0, high: TRIAL_COSTS, start: TRIAL_COSTS / 2, stride: TRIAL_COSTS / 4 },
  );
  return best.bound;
}

/**
 * V(y) = min(0, G(y) − gain + E V(y − D)), where G is the period's holding and backorder cost and
 * V is 0 up to where G first falls below `gain`. Beyond where G rises above it again, V neither
 * goes deeper nor falls more steeply.
 */
function potentialOf(
  model: Model,
  source: Source,
  bestPosition: number,
  gain: number,
): { depth: number; steepestFall: number } {
  const { holdingCost, backorderCost } = model.problem;
  const { pmf } = model.grid;
  const demand = model.demandOver(model.leadTime(source) + 1);
  const excess = (position: number): number =>
    holdingCost * (position - demand.mean) +
    (holdingCost + backorderCost) * demand.shortfall(position) -
    gain;
  let [first, last] = [bestPosition, bestPosition];
  while (excess(first - 1) < 0) first--;
  while (excess(last + 1) < 0) last++;

  const leastDemand = -model.steps(0, 1);
  const firstMove = leastDemand === 0 ? 1 : 0;
  const moving = leastDemand === 0 ? 1 - pmf[0] : 1;
  const values = new Float64Array(last - first + 1);
  let depth = 0;
  let steepestFall = 0;
  for (let point = 0; point < values.length; point++) {
    let value = excess(first + point);
    const from = point - leastDemand;
    for (let k = firstMove; k < pmf.length && k <= from; k++) value += pmf[k] * values[from - k];
    values[point] = Math.min(value / moving, 0);
    depth = Math.max(depth, -values[point]);
    steepestFall = Math.max(steepestFall, (point > 0 ? values[point - 1] : 0) - values[point]);
  }
  return { depth, steepestFall };
}
