import type { SupplierRule } from '../../simulation/order-rule.ts';
import { ConditionsRun } from '../kernels/conditions-run.ts';
import { LostSalesRun } from '../kernels/lost-sales-run.ts';
import type { Flows } from './flows.ts';
import type { Luck, Period } from './luck.ts';
import { lossCell, type LossTable, type SimulatedModel } from './model.ts';
import type { Paths } from './paths.ts';
import { usualStock } from './settling.ts';

/** Each flow's average on each path. */
export type PathFlows = Record<keyof Flows, Float64Array>;

/** A rule in operation on several paths. Its arrays hold the last period's figure for each path. */
export interface Run {
  advance(demand: Float64Array): void;
  /** What there is to meet the demand of `periods` periods: net stock, and all that arrives in them. */
  readonly stock: Float64Array;
  readonly periods: number;
  /** One array for each part of the rule. */
  readonly orders: readonly Float64Array[];
}

/** Each period is charged what its stock loses and keeps on average, so only that stock is left to chance. */
export function runPaths(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  paths: Paths,
  luck?: Luck,
): PathFlows {
  const { count, demand } = paths;
  const run = startRun(model, parts, paths);
  const period = { stock: run.stock, lost: new Float64Array(count), risk: new Float64Array(count) };
  const table = model.lossTable(run.periods);
  const before = model.isLost ? undefined : model.lossTable(run.periods - 1);
  return follow(model, parts, paths, run, (t, weight, flows) => {
    charge(model, table, weight, period, flows);
    if (before) addShortfalls(model, before, weight, run.stock, flows.waiting);
    luck?.add(weight, demand[t], period);
  });
}

export function startRun(model: SimulatedModel, parts: readonly SupplierRule[], paths: Paths): Run {
  const start = usualStock(model, parts);
  return model.hasConditions
    ? new ConditionsRun(model, parts, start, paths)
    : new LostSalesRun(model, parts, start, paths.count);
}

/** Runs to the end of the paths and adds up the orders. `onPeriod` is told of each period that counts. */
export function follow(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  { demand, periodWeights, count }: Paths,
  run: Run,
  onPeriod: (t: number, weight: number, flows: PathFlows) => void,
): PathFlows {
  const memory = new Float64Array(7 * count);
  const [held, lost, waiting, short, regular, express, ordering] = [0, 1, 2, 3, 4, 5, 6].map((k) =>
    memory.subarray(k * count, (k + 1) * count),
  );
  const flows = { held, lost, waiting, short, regular, express, ordering };
  // With one supplier the orders say nothing that the sales do not.
  const ordered = parts.length > 1 ? parts.map(({ source }) => flows[source]) : [];
  if (parts.length === 1) flows[parts[0].source].fill(model.volume);
  const intervals = parts.map(({ source }) => model.interval(source));
  const orderCosts = parts.map(({ source }) => model.orderCost(source));

  for (let t = 0; t < demand.length; t++) {
    run.advance(demand[t]);
    const weight = periodWeights[t];
    if (weight === 0) continue;
    onPeriod(t, weight, flows);
    for (let k = 0; k < parts.length; k++) {
      if (t % intervals[k] > 0) continue;
      if (k < ordered.length) addTo(ordered[k], run.orders[k], weight);
      if (orderCosts[k] > 0) addWhereAny(ordering, run.orders[k], weight * orderCosts[k]);
    }
  }
  return flows;
}

/** Fills in the period's expected shortages and risks, and adds them to the flows. */
function charge(
  model: SimulatedModel,
  { cells, origin, mean }: LossTable,
  weight: number,
  period: Period,
  { held, lost, short }: PathFlows,
): void {
  const perStep = 1 / model.grid.step;
  const last = cells.length / 2 - 1;
  const { stock: stocks, lost: losses, risk: risks } = period;
  for (let path = 0; path < stocks.length; path++) {
    const stock = stocks[path];
    const at = lossCell(stock, origin, perStep, last);
    const risk = cells[at];
    const loss = cells[at + 1] - risk * stock;
    held[path] += weight * (stock - mean + loss);
    lost[path] += weight * loss;
    short[path] += weight * risk;
    losses[path] = loss;
    risks[path] = risk;
  }
}

function addShortfalls(
  model: SimulatedModel,
  { cells, origin }: LossTable,
  weight: number,
  stocks: Float64Array,
  totals: Float64Array,
): void {
  for (let path = 0; path < stocks.length; path++) {
    const at = lossCell(stocks[path], origin, 1 / model.grid.step, cells.length / 2 - 1);
    totals[path] += weight * (cells[at + 1] - cells[at] * stocks[path]);
  }
}

function addTo(totals: Float64Array, amounts: Float64Array, weight: number): void {
  for (let path = 0; path < totals.length; path++) totals[path] += weight * amounts[path];
}

function addWhereAny(totals: Float64Array, orders: Float64Array, amount: number): void {
  for (let path = 0; path < totals.length; path++)
    totals[path] += amount * Number(orders[path] > 0);
}
