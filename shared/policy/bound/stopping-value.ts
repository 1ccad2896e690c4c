import { logMoment } from '../../numerics/lattice-distribution.ts';
import { scratch } from '../../numerics/scratch.ts';
import { decayRate, surplusDistribution } from '../policies/standing-order-overshoot.ts';
import type { SteadyModel } from '../steady-model.ts';

/**
 * W(x), the most that can be expected from stopping a walk that starts at x and moves by r − D,
 * within some number of moves, or giving up for 0. It is held at x = `phase` + j for whole j: in
 * tables from j = `first`, below which the rule gives up, to `stopsFrom`, from where it stops at once.
 *
 * Whatever the tables leave out, they are the exact value of *some* stopping rule. With that rule
 * fixed the value is affine in x and r, with the slopes kept here, and nowhere above the true W.
 */
export interface StoppingValue {
  phase: number;
  first: number;
  stopsFrom: number;
  /** Three numbers a point: the value, its slope in x, its slope in r. */
  table: Float64Array;
  /** Multiplications spent on it. */
  work: number;
}

interface Walk {
  pmf: Float64Array;
  /** The r of each move. */
  drift: number;
  moves: number;
  /** Give up where less than this is at stake. */
  giveUpBelow: number;
  /** Stop where going on gains less than this. */
  stopWithin: number;
}

/** Multiplications. */
const MOST_WORK_IN_A_PASS = 1e8;
const tableScratches = [0, 1].map(() => scratch((length) => new Float64Array(length)));

/**
 * W₀(x) = max(x, 0) and Wₖ(x) = max(x, E Wₖ₋₁(x + r − D)), on the points `start` + j.
 * Its table is good until the next call.
 */
export function stoppingValue(walk: Walk, start: number): StoppingValue {
  const { pmf, drift, moves } = walk;
  const upTo = partialMoments(pmf);
  const phaseWith = (movesLeft: number): number => {
    const x = start + (moves - movesLeft) * drift;
    return x - Math.floor(x);
  };
  const tables = tableScratches.map((table) => table(0));
  let value: StoppingValue = {
    phase: phaseWith(0),
    first: 0,
    stopsFrom: 0,
    table: tables[0],
    work: 0,
  };
  for (let movesLeft = 1; movesLeft <= moves; movesLeft++) {
    const needed = 3 * (value.stopsFrom - value.first + pmf.length + 1);
    const turn = movesLeft % 2;
    if (tables[turn].length < needed) tables[turn] = tableScratches[turn](2 * needed);
    value = oneMoveEarlier(walk, upTo, value, phaseWith(movesLeft), tables[turn]);
  }
  return value;
}

/** Fewer moves only lower W, so leaving out those that hardly count keeps the bound valid. */
export function movesWorthMaking(model: SteadyModel, drift: number, moves: number): number {
  const { mean, sd, grid } = model;
  if (drift <= 0) return Math.min(moves, 1);
  const affordable = (MOST_WORK_IN_A_PASS / (6 * (sd + 1) * grid.pmf.length)) ** (2 / 3);
  if (moves <= 16) return moves;
  const surplus = surplusDistribution(model, drift);
  const fading = Math.abs(logMoment(surplus, decayRate(surplus, mean - drift) / 2));
  return Math.min(moves, Math.ceil(Math.min(16 + 10 / fading, affordable)));
}

function oneMoveEarlier(
  { pmf, drift, giveUpBelow, stopWithin }: Walk,
  upTo: Float64Array,
  later: StoppingValue,
  phase: number,
  table: Float64Array,
): StoppingValue {
  const laterTable = later.table;
  const largest = pmf.length - 1;
  // With no demand, point j moves to the later table's point j + shift.
  const shift = Math.round(phase + drift - later.phase);
  let first = Math.min(later.first - shift, 0);
  let work = later.work;
  for (let j = first; ; j++) {
    const x = phase + j;
    const stopsUpTo = Math.min(j + shift - later.stopsFrom, largest);
    let chance = stopsUpTo < 0 ? 0 : upTo[2 * stopsUpTo];
    let value = stopsUpTo < 0 ? 0 : chance * (x + drift) - upTo[2 * stopsUpTo + 1];
    let movesMade = 0;
    const from = Math.max(stopsUpTo + 1, 0) | 0;
    const to = Math.min(j + shift - later.first, largest) | 0;
    let laterAt = (3 * (j + shift - later.first - from)) | 0;
    for (let demand = from; demand <= to; demand++, laterAt = (laterAt - 3) | 0) {
      const weight = pmf[demand];
      value += weight * laterTable[laterAt];
      chance += weight * laterTable[(laterAt + 1) | 0];
      movesMade += weight * laterTable[(laterAt + 2) | 0];
    }
    work += Math.max(to - from, 0) + 8;

    const at = 3 * (j - first);
    if (j >= 0 && (value - x <= stopWithin || at >= table.length)) {
      return { phase, first, stopsFrom: j, table, work };
    }
    if (j === first && value < giveUpBelow) {
      first++;
    } else {
      table[at] = value;
      table[at + 1] = chance;
      table[at + 2] = movesMade + chance;
    }
  }
}

/** P(D ≤ k) and E[D; D ≤ k], in pairs. */
function partialMoments(pmf: Float64Array): Float64Array {
  const moments = new Float64Array(2 * pmf.length);
  for (let k = 0, chance = 0, mean = 0; k < pmf.length; k++) {
    moments[2 * k] = chance += pmf[k];
    moments[2 * k + 1] = mean += k * pmf[k];
  }
  return moments;
}
