import { clamp, positive } from '../../basics/numbers.ts';
import type { PipelineOrder, Stock } from '../../simulation/inventory.ts';
import type { SupplierRule } from '../../simulation/order-rule.ts';
import { coveringOrder, SLACK, type Lots } from '../../supply/lots.ts';
import { periodsBetweenSurprises } from '../kernels/memory.ts';
import type { SimulatedModel } from './model.ts';

/** A rule that takes longer than this to forget its state is not simulated. */
export const LONGEST_MEMORY = 4096;

/** Roughly how many periods a rule takes to forget its state. Infinite if stock piles up for ever. */
export function memoryOf(model: SimulatedModel, parts: readonly SupplierRule[]): number {
  const { volume, sdInUnits } = model;
  const variance = sdInUnits ** 2;
  // Between rare sales the stock just waits at its level, which is also where a path starts.
  let memory = Math.min(periodsBetweenSurprises(model), LONGEST_MEMORY / 16);
  let [inflow, standingOrder] = [0, 0];
  const ordered = slowFirst(model, parts);
  const last = ordered[ordered.length - 1];
  // Stock cannot fall below 0 where sales are lost, nor far below the last level where they wait.
  const floor = model.isLost ? 0 : last.level - model.cover(last.source) * volume;
  for (const part of ordered) {
    const { source, level, reorderPoint, lots } = part;
    const periods = model.cover(source);
    inflow += largestRate(model, part);
    if (level === Infinity) {
      standingOrder = inflow;
      if (inflow > volume * (variance > 0 ? 1 - SLACK : 1 + SLACK)) return Infinity;
    } else if (volume > standingOrder) {
      const rate = volume - standingOrder;
      // Lots are rounded on order dates, so the interval takes the place of the period.
      const interval = model.interval(source);
      if (model.hasLotSizes(source)) {
        memory = Math.max(memory, interval * lotMemory(lots, interval * rate, interval * variance));
      }
      if (reorderPoint < Infinity) {
        memory = Math.max(memory, Math.min(level - reorderPoint, part.most, lots.largest) / rate);
      }
    }
    // While orders are at their largest, stock is a random walk between that floor and what the level allows.
    const hasNoFloor = !model.isLost && part === last;
    if (hasNoFloor && inflow < volume * (variance > 0 ? 1 + SLACK : 1 - SLACK)) return Infinity;
    const room = hasNoFloor
      ? Infinity
      : positive(level - floor - periods * Math.min(inflow, volume));
    const wandering = Math.min(variance / (inflow - volume) ** 2, room ** 2 / (4 * variance));
    memory = Math.max(
      memory,
      (periods + model.longestCover(source)) / 2,
      variance > 0 ? wandering : 0,
    );
  }
  return memory;
}

/** How long a lot lasts at that rate of demand, or the leftover of one takes to change, if longer. */
function lotMemory({ smallest, multiple }: Lots, rate: number, variance: number): number {
  // Where demand is nearly always a whole number of packs, or a lot of periods, the remainder changes only slowly.
  function creeping(lot: number): number {
    if (lot === 0 || variance === 0) return 0;
    const [part, whole] = [Math.min(lot, rate), Math.max(lot, rate)];
    const drift = Math.abs(whole - Math.round(whole / part) * part) * (rate / whole);
    return Math.min(part ** 2 / (2 * Math.PI ** 2 * variance), part / drift, LONGEST_MEMORY / 4);
  }
  const oftenBinds = smallest > rate - Math.sqrt(variance) / 2;
  return Math.max(smallest / rate, creeping(multiple), oftenBinds ? creeping(smallest) : 0);
}

/** A state near the rule's usual one, with equal open orders: an uneven pipeline takes long to even out. */
export function usualStock(model: SimulatedModel, parts: readonly SupplierRule[]): Stock {
  const { volume, sdInUnits } = model;
  const orders: PipelineOrder[] = [];
  let [netStock, inflow, mostInflow] = [0, 0, 0];
  const ordered = slowFirst(model, parts);
  for (const part of ordered) {
    const { source } = part;
    // An order that is limited may never reach the level from the reorder point.
    const level = Math.min(part.level, part.reorderPoint + largestOrder(part));
    const most = Math.min(volume, model.isLost ? level / model.cover(source) : Infinity) - inflow;
    const band = bandRate(model, ordered[ordered.length - 1], part);
    const rate = clamp(Math.min(most, band), 0, largestRate(model, part));
    orders.push(...evenOrders(model, part, rate));
    inflow += rate;
    mostInflow += largestRate(model, part);

    const counted = orders.filter(({ dueIn }) => dueIn <= part.horizon);
    const room = counted.reduce((left, { quantity }) => left - quantity, level - inflow);
    const drift = volume - mostInflow;
    const piledUp = drift > 0 || level === Infinity ? sdInUnits ** 2 / (2 * drift) || 0 : Infinity;
    netStock = Math.max(netStock, Math.min(room, piledUp));
  }
  return { netStock: model.grid.wholeUnits ? Math.round(netStock) : netStock, orders };
}

function slowFirst(
  { roles }: SimulatedModel,
  parts: readonly SupplierRule[],
): readonly SupplierRule[] {
  return parts[0]?.source === roles.slow ? parts : parts.toReversed();
}

/** Units a period. */
function largestRate(model: SimulatedModel, part: SupplierRule): number {
  return largestOrder(part) / model.interval(part.source);
}

function largestOrder({ most, lots }: SupplierRule): number {
  return Math.min(most, lots.largest);
}

/** The most that the band between the two levels lets the slow supplier send a period. */
function bandRate(model: SimulatedModel, fast: SupplierRule, part: SupplierRule): number {
  if (part === fast || largestRate(model, fast) < model.volume) return Infinity;
  const periods = fast.horizon === part.horizon ? 1 : Math.max(model.leadTimeGap, 1);
  return (part.level - fast.level) / (periods + model.interval(part.source) - 1);
}

function evenOrders(model: SimulatedModel, part: SupplierRule, rate: number): PipelineOrder[] {
  const { source, lots } = part;
  const interval = model.interval(source);
  const leadTime = model.cover(source) - interval;
  const orders: PipelineOrder[] = [];
  for (let dueIn = leadTime % interval, owed = 0; dueIn < leadTime; dueIn += interval) {
    owed += rate * interval;
    const quantity = coveringOrder(owed, lots, Math.min(owed, largestOrder(part)));
    if (quantity > 0) orders.push({ source, dueIn, quantity });
    owed -= quantity;
  }
  return orders;
}
