import { positive } from '../../basics/numbers.ts';
import { scratch } from '../../numerics/scratch.ts';
import type { Model } from '../model.ts';
import type { DemandPath } from './demand-paths.ts';
import type { Trace } from './rule-run.ts';

const positionsScratch = scratch((length) => new Int32Array(length));

/** How many of the controls, which come last, rest on periods whose demand exceeded the position. */
export const RUN_OUT_CONTROLS = 4;

/**
 * Figures of a stretch whose long-run mean is known to be 0, whatever the policy. Most are sums of a
 * surprise in demand times something known before it; the rest are changes of state from its start
 * to its end. Together they explain most of a stretch's luck.
 */
export function controlsOf(
  model: Model,
): (path: DemandPath, trace: Trace) => { controls: number[]; runOuts: number } {
  const { pmf } = model.grid;
  // P(D ≥ k), E[D; D ≥ k] and E[D²; D ≥ k], in threes.
  const tails = new Float64Array(3 * pmf.length + 3);
  for (let k = pmf.length - 1; k >= 0; k--) {
    tails[3 * k] = tails[3 * k + 3] + pmf[k];
    tails[3 * k + 1] = tails[3 * k + 4] + pmf[k] * k;
    tails[3 * k + 2] = tails[3 * k + 5] + pmf[k] * k * k;
  }
  let typicalLater: number | undefined;
  let lastState: number[] | undefined;

  return (path, { nextPosition: nextPositions, total: totals }) => {
    const { mean, sd, grid } = model;
    const { origin } = grid;
    const perStep = 1 / grid.step;
    const beyond = pmf.length | 0;
    const usual = (typicalLater ??= totals[0] - nextPositions[0]);
    let plain = 0,
      byPosition = 0,
      byLater = 0,
      squared = 0;
    let lack = 0,
      lackSquared = 0,
      lackByPosition = 0,
      lackByLater = 0,
      runOuts = 0;
    let nextPosition = 0,
      later = 0;
    for (let period = 0, end = path.length | 0; period < end; period++) {
      nextPosition = (nextPositions[period] - origin) * perStep;
      later = (totals[period] - nextPositions[period] - usual) * perStep;
      const surprise = path[period] - mean;
      plain += surprise;
      byPosition += surprise * nextPosition;
      byLater += surprise * later;
      squared += surprise * surprise;

      const leastBeyond =
        nextPosition < beyond ? (nextPosition < 0 ? 0 : (nextPosition | 0) + 1) : beyond;
      const at = (3 * leastBeyond) | 0;
      const expected = tails[at + 1] - nextPosition * tails[at];
      const lacking = positive(path[period] - nextPosition);
      const lackSurprise = lacking - expected;
      lack += lackSurprise;
      lackSquared +=
        lacking * lacking - (tails[at + 2] - nextPosition * (tails[at + 1] + expected));
      lackByPosition += lackSurprise * nextPosition;
      lackByLater += lackSurprise * later;
      runOuts += (leastBeyond - 1 - path[period]) >>> 31;
    }
    squared -= path.length * sd * sd;

    const left = positive(nextPosition - path[path.length - 1]);
    const state = [left, left * left, later];
    const changes = state.map((value, k) => value - (lastState?.[k] ?? value));
    lastState = state;
    const runOutControls = [lack, lackSquared, lackByPosition, lackByLater];
    return {
      controls: [plain, byPosition, byLater, squared, ...changes, ...runOutControls],
      runOuts,
    };
  };
}

/**
 * One more control: the backorders that the slow supplier alone, with the same regular level, would
 * have had on the same demand, less their known mean. A rule that seldom tops up shares all its luck.
 */
export function slowOnlyControl(model: Model, regularLevel: number): (path: DemandPath) => number {
  const { leadTimeGap, roles } = model;
  const periods = model.leadTime(roles.slow) + 1;
  const level = Math.round(model.steps(regularLevel, periods));
  const expected = model.demandOver(periods).shortfall(level);
  const lastStretch = model.demandOver(periods - leadTimeGap);
  const recent = new Int32Array(leadTimeGap);
  const state = { slot: 0, position: level };

  return (path) => {
    let { slot, position } = state;
    const positions = positionsScratch(path.length);
    for (let period = 0, end = path.length | 0; period < end; period++) {
      positions[period] = position;
      position += recent[slot] - path[period];
      recent[slot] = path[period];
      if (++slot === recent.length) slot = 0;
    }
    state.slot = slot;
    state.position = position;
    return lastStretch.totalShortfall(positions) - path.length * expected;
  };
}
