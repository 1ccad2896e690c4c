import { gridOfPmf } from '../../shared/demand/discretise.ts';
import type { SourcingProblem } from '../../shared/policy/problem.ts';
import type { Costs } from '../../shared/simulation/costs.ts';
import type { Supply } from '../../shared/supply/suppliers.ts';

/** A problem as a file gives it: `pmf[k]` is the probability of k units. */
export interface PlainProblem {
  demand: { pmf: number[] };
  holdingCost: number;
  backorderCost: number;
  regular: Supply;
  express: Supply;
}

/** The same where unmet demand is lost. Either supplier may be missing. */
export interface PlainLostSales extends Partial<Pick<PlainProblem, 'regular' | 'express'>> {
  demand: { pmf: number[] };
  holdingCost: number;
  lostSaleCost: number;
}

/** Either of those, where a supplier may be missing, and may have a calendar, an order cost or delays. */
export type PlainConditions = Costs & { demand: { pmf: number[] } };

export function forEngine(problem: PlainConditions): SourcingProblem {
  return { ...problem, demand: gridOfPmf(problem.demand.pmf) };
}

export function meanOf(pmf: number[]): number {
  return pmf.reduce((sum, probability, units) => sum + probability * units, 0);
}

export function convolve(left: number[], right: number[]): number[] {
  const sum = new Array<number>(left.length + right.length - 1).fill(0);
  for (let i = 0; i < left.length; i++) {
    for (let j = 0; j < right.length; j++) sum[i + j] += left[i] * right[j];
  }
  return sum;
}

export function demandOver(pmf: number[], periods: number): number[] {
  let sum = [1];
  for (let period = 0; period < periods; period++) sum = convolve(sum, pmf);
  return sum;
}

/** Expected holding and backorder cost of a position that must cover this demand. */
export function stockCost(problem: PlainProblem, demand: number[], position: number): number {
  let cost = 0;
  for (let units = 0; units < demand.length; units++) {
    const left = position - units;
    cost += demand[units] * (left > 0 ? problem.holdingCost * left : -problem.backorderCost * left);
  }
  return cost;
}

/** The same draws for the same seed (Marsaglia's xorshift128), and none in common with the engine's. */
export function xorshift(seed: number): () => number {
  let [x, y, z, w] = [123456789 ^ Math.imul(seed, 0x2545f491), 362436069, 521288629, 88675123];
  const next = () => {
    const t = x ^ (x << 11);
    x = y;
    y = z;
    z = w;
    w = w ^ (w >>> 19) ^ t ^ (t >>> 8);
    return (w >>> 0) / 2 ** 32;
  };
  for (let draw = 0; draw < 64; draw++) next();
  return next;
}

export function samplerOf(pmf: ArrayLike<number>, seed: number): () => number {
  const random = xorshift(seed);
  let total = 0;
  const upTo = Array.from(pmf, (probability) => (total += probability));
  return () => {
    const draw = random() * total;
    let [low, high] = [0, upTo.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (upTo[middle] > draw) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}
