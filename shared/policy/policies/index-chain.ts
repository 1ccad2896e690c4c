import type { LatticeDistribution } from '../../numerics/lattice-distribution.ts';
import { stationaryDistribution } from '../../numerics/stationary-distribution.ts';
import { periodsBetweenSurprises } from '../kernels/memory.ts';
import type { Model } from '../model.ts';

const MOST_STATES = 1500;
const MOST_WORK = 1e6;
const SETTLED = 1e-10;

/** Transitions as flat lists: those of state s run from `firstMove[s]` to `firstMove[s + 1]`. */
interface Chain {
  covers: number[];
  firstMove: number[];
  targets: number[];
  chances: number[];
}

/** Whether the policy's Markov chain is small enough to try solving. */
export function hasSmallChain({ leadTimeGap }: Model, band: number, cap: number): boolean {
  const orders = (Math.min(cap, band) + 1) ** (leadTimeGap - 1);
  let waysToFillBand = 1;
  for (let k = 1; k <= leadTimeGap; k++) waysToFillBand *= (band + k) / k;
  const states = Math.min((band + 1) * orders, waysToFillBand);
  return Number.isInteger(cap) && states <= MOST_STATES && (band + 1) * orders < 2 ** 53;
}

/**
 * The exact overshoot of a capped dual index policy, and the steps a period that it orders from the
 * fast supplier, from the stationary distribution of its Markov chain. Undefined where that settles too slowly.
 */
export function solveIndexChain(
  model: Model,
  band: number,
  cap: number,
): { overshoot: LatticeDistribution; fastSteps: number } | undefined {
  const chain = chainOf(model, band, Math.min(cap, band));
  const distribution = distributionOf(chain, SETTLED / periodsBetweenSurprises(model));
  if (!distribution) return undefined;

  const { pmf } = model.grid;
  const demand = model.demandOver(1);
  const weights = new Float64Array(band + 1);
  let fastSteps = 0;
  chain.covers.forEach((cover, state) => {
    fastSteps += distribution[state] * demand.shortfall(cover);
    weights[0] += distribution[state] * demand.exceeds(cover - 1);
    for (let used = 0; used < cover && used < pmf.length; used++) {
      weights[cover - used] += distribution[state] * pmf[used];
    }
  });
  return { overshoot: { weights, lowest: 0 }, fastSteps };
}

/**
 * A state is the cover (the overshoot plus the slow order about to join it) and the later slow
 * orders, written as the digits of one number, soonest lowest. Only states that can occur are listed.
 */
function chainOf(model: Model, band: number, cap: number): Chain {
  const { pmf } = model.grid;
  const demand = model.demandOver(1);
  const base = cap + 1;
  const newestDigit = base ** (model.leadTimeGap - 2);
  const chain: Chain = { covers: [], firstMove: [0], targets: [], chances: [] };
  const laterOrders: { digits: number; sum: number }[] = [];
  const stateByKey = new Map<number, number>();
  function stateOf(cover: number, digits: number, sum: number): number {
    const key = digits * (band + 1) + cover;
    const known = stateByKey.get(key);
    if (known !== undefined) return known;
    stateByKey.set(key, laterOrders.length);
    laterOrders.push({ digits, sum });
    return chain.covers.push(cover) - 1;
  }

  stateOf(0, 0, 0);
  for (let state = 0; state < laterOrders.length; state++) {
    const [cover, { digits, sum }] = [chain.covers[state], laterOrders[state]];
    const soonest = digits % base;
    for (let used = 0; used <= cover && used < pmf.length; used++) {
      const chance = used < cover ? pmf[used] : demand.exceeds(cover - 1);
      if (chance === 0) continue;
      const order = Math.min(band - (cover - used) - sum, cap);
      const shifted = (digits - soonest) / base + order * newestDigit;
      chain.targets.push(stateOf(cover - used + soonest, shifted, sum - soonest + order));
      chain.chances.push(chance);
    }
    chain.firstMove.push(chain.targets.length);
  }
  return chain;
}

function distributionOf(
  { covers, firstMove, targets, chances }: Chain,
  settled: number,
): Float64Array | undefined {
  const states = covers.length;
  function move(distribution: Float64Array, share: number, next: Float64Array): void {
    for (let state = 0; state < states; state++) {
      const moving = share * distribution[state];
      const end = firstMove[state + 1];
      for (let at = firstMove[state]; at < end; at++) next[targets[at]] += moving * chances[at];
    }
  }
  const mostSweeps = MOST_WORK / (targets.length + states);
  return stationaryDistribution(new Float64Array(states).fill(1 / states), move, {
    settled,
    mostSweeps,
  });
}
