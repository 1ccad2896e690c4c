import { Inventory, type Stock } from '../../simulation/inventory.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { placeByRule, type OrderListener } from '../../simulation/run-rule.ts';
import { kernelApplies, LostSalesRun } from '../kernels/lost-sales-run.ts';
import type { Flows } from './flows.ts';
import type { Luck, Period } from './luck.ts';
import { lossCell, type SimulatedModel } from './model.ts';
import type { Paths } from './paths.ts';
import { usualStock } from './settling.ts';

/** Each flow's average on each path. */
export type PathFlows = Record<keyof Flows, Float64Array>;

/** A rule in operation on several paths. Its arrays hold the last period's figure for each path. */
export interface Run {
  advance(demand: Float64Array): void;
  /** On hand to meet demand. */
  readonly stock: Float64Array;
  /** One array for each part of the rule. */
  readonly orders: readonly Float64Array[];
}

/** Each period is charged what its stock loses and keeps on average, so only that stock is left to chance. */
export function runPaths(
  model: SimulatedModel,
  parts: readonly SupplierRule[],
  { demand, periodWeights, count }: Paths,
  luck?: Luck,
): PathFlows {
  const start = usualStock(model, parts);
  const run = kernelApplies(model)
    ? new LostSalesRun(model, parts, start, count)
    : simulatorRun(model, parts, start, count);
  const memory = new Float64Array(7 * count);
  const [held, lost, short, regular, express, losses, risks] = [0, 1, 2, 3, 4, 5, 6].map((k) =>
    memory.subarray(k * count, (k + 1) * count),
  );
  const flows = { held, lost, short, regular, express };
  const period = { stock: run.stock, lost: losses, risk: risks };
  // With one supplier the orders say nothing that the sales do not.
  const ordered = parts.length > 1 ? parts.map(({ source }) => flows[source]) : [];
  if (parts.length === 1) flows[parts[0].source].fill(model.volume);

  for (let t = 0; t < demand.length; t++) {
    run.advance(demand[t]);
    const weight = periodWeights[t];
    if (weight === 0) continue;
    charge(model, weight, period, flows);
    for (let k = 0; k < ordered.length; k++) addTo(ordered[k], run.orders[k], weight);
    luck?.add(weight, demand[t], period);
  }
  return flows;
}

export function simulatorRun(
  { problem }: SimulatedModel,
  parts: readonly SupplierRule[],
  start: Stock,
  count: number,
): Run {
  const inventory = new Inventory(problem, start, count);
  const stock = new Float64Array(count);
  const orders = parts.map(() => new Float64Array(count));
  const keep: OrderListener = (source, quantities) =>
    orders[parts.findIndex((part) => part.source === source)].set(quantities);
  function advance(demand: Float64Array): void {
    for (const quantities of orders) quantities.fill(0);
    placeByRule(inventory, parts, undefined, keep);
    inventory.endPeriod(demand);
    const { netStock, unmet } = inventory;
    for (let path = 0; path < count; path++)
      stock[path] = netStock[path] + demand[path] - unmet[path];
  }
  return { advance, stock, orders };
}

/** Fills in the period's expected losses and risks, and adds them to the flows. */
function charge(
  model: SimulatedModel,
  weight: number,
  period: Period,
  { held, lost, short }: PathFlows,
): void {
  const { volume, lossTable } = model;
  const { origin, step } = model.grid;
  const perStep = 1 / step;
  const last = lossTable.length / 2 - 1;
  const { stock: stocks, lost: losses, risk: risks } = period;
  for (let path = 0; path < stocks.length; path++) {
    const stock = stocks[path];
    const at = lossCell(stock, origin, perStep, last);
    const risk = lossTable[at];
    const loss = lossTable[at + 1] - risk * stock;
    held[path] += weight * (stock - volume + loss);
    lost[path] += weight * loss;
    short[path] += weight * risk;
    losses[path] = loss;
    risks[path] = risk;
  }
}

function addTo(totals: Float64Array, amounts: Float64Array, weight: number): void {
  for (let path = 0; path < totals.length; path++) totals[path] += weight * amounts[path];
}
