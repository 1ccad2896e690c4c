/** The latest way in which the level of a series has plainly moved. */
export type LevelChange =
  | {
      kind: 'level-shift';
      /** Index of the first value at the new level. */ at: number;
      before: number;
      after: number;
    }
  | { kind: 'trend'; /** Units a period, each period. */ slope: number; mean: number };

/** Squared t statistics. The one for a shift is high because every place for it is tried. */
const SHIFT_EVIDENCE = 20;
const TREND_EVIDENCE = 14;
/** A change smaller than this share of the mean is not worth a planner's attention. */
const LEAST_CHANGE = 0.2;
const SHORTEST_LEVEL = 4;

/** One step or one straight line, whichever fits better, if either is beyond chance. */
export function levelChangeOf(values: number[]): LevelChange | undefined {
  const count = values.length;
  if (count < 2 * SHORTEST_LEVEL) return undefined;
  const total = values.reduce((sum, value) => sum + value, 0);
  const mean = total / count;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);

  const timeSquares = (count * (count ** 2 - 1)) / 12;
  const slope =
    values.reduce((sum, value, t) => sum + value * (t - (count - 1) / 2), 0) / timeSquares;
  const byLine = slope ** 2 * timeSquares;

  let step = { at: 0, before: mean, after: mean };
  let [byStep, sumBefore] = [0, 0];
  for (let at = 1; at <= count - SHORTEST_LEVEL; at++) {
    sumBefore += values[at - 1];
    const [before, after] = [sumBefore / at, (total - sumBefore) / (count - at)];
    const explained = ((after - before) ** 2 * at * (count - at)) / count;
    if (at >= SHORTEST_LEVEL && explained > byStep)
      [step, byStep] = [{ at, before, after }, explained];
  }

  const isPlain = (explained: number, evidence: number, change: number): boolean =>
    explained * (count - 2) > evidence * (squares - explained) &&
    Math.abs(change) > LEAST_CHANGE * mean;
  // A step has one more free number than a line, so it must fit clearly better.
  const stepFitsBetter = (byStep - byLine) * count > 6 * (squares - byStep);
  if (stepFitsBetter && isPlain(byStep, SHIFT_EVIDENCE, step.after - step.before)) {
    return { kind: 'level-shift', ...step };
  }
  return isPlain(byLine, TREND_EVIDENCE, slope * count)
    ? { kind: 'trend', slope, mean }
    : undefined;
}
