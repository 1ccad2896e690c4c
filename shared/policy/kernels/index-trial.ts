import { scratch } from '../../numerics/scratch.ts';
import { rangeOfSum } from '../../numerics/sum-of-copies.ts';
import type { Model } from '../model.ts';
import { bestLevel } from '../performance.ts';
import type { DemandPath } from './demand-paths.ts';

/** A band (regular level less express level) and a cap, with their best express level, in steps. */
export interface IndexTrial {
  band: number;
  cap: number;
  level: number;
  /** On the tuning path, and without the bill at the slow supplier's price. */
  cost: number;
}

/** Amounts are whole sixteenths of a step, which lets a cap lie between steps. */
const TICK_BITS = 4;
export const TICKS = 1 << TICK_BITS;
const ordersScratch = scratch((length) => new Int32Array(length));

/**
 * Costs capped dual index policies on one path. The overshoot above the express level does not
 * depend on that level, so only the overshoot is simulated, and its histogram gives the best level.
 */
export function indexTrials(
  model: Model,
  path: DemandPath,
): (band: number, cap: number) => IndexTrial {
  const { leadTimeGap, grid } = model;
  const { lowest, highest } = rangeOfSum(grid.pmf, leadTimeGap);
  const counts = new Int32Array(highest - lowest + 2);
  const weights = new Float64Array(counts.length);
  const state = new Int32Array(2);
  const warmUp = path.subarray(
    -Math.min(path.length >> 4, 64 + 16 * leadTimeGap) - 2 * leadTimeGap,
  );

  return (band, cap) => {
    // `orders[k]` is the slow order that joins the overshoot in period k.
    const orders = ordersScratch(path.length + leadTimeGap);
    const capTicks = Math.round(cap * TICKS);
    const evenOrder = Math.min(band / leadTimeGap, model.mean, cap);
    let room = band * TICKS;
    for (let slot = 0; slot < leadTimeGap; slot++) {
      orders[slot] = TICKS * (Math.floor(evenOrder * (slot + 1)) - Math.floor(evenOrder * slot));
      room -= orders[slot];
    }
    state.fill(0)[ROOM] = room;
    advanceIndex(warmUp, capTicks, leadTimeGap, orders, state, counts);
    const shortTicks = advanceIndex(path, capTicks, leadTimeGap, orders, state, counts.fill(0));

    let cells = Math.min(band + 1, counts.length);
    while (counts[cells - 1] === 0) cells--;
    for (let cell = 0; cell < cells; cell++) weights[cell] = counts[cell] / path.length;
    const overshoot = { weights: weights.subarray(0, cells), lowest: 0 };
    const { level, cost } = bestLevel(model, model.roles.fast, overshoot);
    const fastUnits = (shortTicks / TICKS / path.length) * grid.step;
    return { band, cap, level, cost: cost + model.premium * fastUnits };
  };
}

const [OVERSHOOT, ROOM] = [0, 1];

/**
 * Runs the policy along a path, counting overshoots, and returns the ticks ordered from the fast
 * supplier. `room` is what the cap has kept the inventory position below its level. Most of the search's
 * time goes here, so max and min are done with sign bits: branches on random demand are mispredicted.
 */
export function advanceIndex(
  path: DemandPath,
  cap: number,
  gap: number,
  orders: Int32Array,
  state: Int32Array,
  counts: Int32Array,
): number {
  let overshoot = state[OVERSHOOT];
  let room = state[ROOM];
  let fastTicks = 0;
  const periods = path.length | 0;
  const lastCell = (counts.length - 1) | 0;
  for (let period = 0; period < periods; period++) {
    const demand = path[period] << TICK_BITS;
    const left = (overshoot + orders[period] - demand) | 0;
    const lacking = left & (left >> 31);
    overshoot = (left - lacking) | 0;
    fastTicks -= lacking;

    const wanted = (room + demand + lacking) | 0;
    const excess = (wanted - cap) | 0;
    room = excess & ~(excess >> 31);
    orders[(period + gap) | 0] = wanted - room;

    const cell = (overshoot + TICKS / 2) >> TICK_BITS;
    counts[cell < lastCell ? cell : lastCell]++;
  }
  orders.copyWithin(0, periods, periods + gap);
  state[OVERSHOOT] = overshoot;
  state[ROOM] = room;
  return fastTicks;
}
