/** Two values between which that of a function lies. */
export interface Bracket {
  below: number;
  above: number;
}

interface Sample extends Bracket {
  x: number;
}

/** The search ends within this share of the minimum, or with so many samples. */
const TOLERANCE = 2e-3;
const MOST_SAMPLES = 12;

/**
 * A value that a convex function is nowhere below between the first and the last of `starts`, of which
 * there are at least three, in rising order. Beyond two samples it lies above the line through them.
 * Further samples are at whole numbers.
 */
export function belowConvexMinimum(at: (x: number) => Bracket, starts: readonly number[]): number {
  const samples = starts.map((x) => ({ x, ...at(x) }));
  for (;;) {
    const floors = samples.slice(1).map((_, k) => floorAfter(samples, k));
    const floor = Math.min(...floors);
    const k = floors.indexOf(floor);
    const x = Math.round((samples[k].x + samples[k + 1].x) / 2);
    const lowest = Math.min(...samples.map(({ below }) => below));
    const isClose = lowest - floor <= TOLERANCE * Math.abs(lowest);
    if (isClose || samples.length >= MOST_SAMPLES || x <= samples[k].x || x >= samples[k + 1].x)
      return floor;
    samples.splice(k + 1, 0, { x, ...at(x) });
  }
}

/** Between sample k and the next: the lowest point of the higher of the lines from either side. */
function floorAfter(samples: Sample[], k: number): number {
  const [left, right] = [samples[k], samples[k + 1]];
  const reach = (near: Sample, far: Sample): number =>
    near.below + (near.below - far.above) * Math.abs((right.x - left.x) / (near.x - far.x));
  if (k === 0) return Math.min(right.below, reach(right, samples[k + 2]));
  if (k + 2 === samples.length) return Math.min(left.below, reach(left, samples[k - 1]));
  const [fromLeft, fromRight] = [reach(left, samples[k - 1]), reach(right, samples[k + 2])];
  const ends = Math.min(Math.max(left.below, fromRight), Math.max(fromLeft, right.below));
  const [leadAtLeft, leadAtRight] = [left.below - fromRight, fromLeft - right.below];
  if (leadAtLeft * leadAtRight >= 0) return ends;
  const crossing = leadAtLeft / (leadAtLeft - leadAtRight);
  return Math.min(ends, left.below + crossing * (fromLeft - left.below));
}
