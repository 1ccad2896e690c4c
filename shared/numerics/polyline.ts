import { convolvedAt, latticeMean, type LatticeDistribution } from './lattice-distribution.ts';

/**
 * A function that is linear between whole numbers, and beyond both ends of its table.
 * Where a result below is not exact, it is too low.
 */
export interface Polyline {
  first: number;
  values: Float64Array;
  /** What it rises by with each step to the left of the table, and to the right. */
  leftRise: number;
  rightRise: number;
}

export const FLAT: Polyline = { first: 0, values: Float64Array.of(0), leftRise: 0, rightRise: 0 };

/** Points this close to a tail, as a share of the two rises, are left to the tail. */
const ON_TAIL = 1e-9;
const ROUNDING = 1e-14;

export function lastOf({ first, values }: Polyline): number {
  return first + values.length - 1;
}

export function valueAt({ first, values, leftRise, rightRise }: Polyline, point: number): number {
  const [k, last] = [point - first, values.length - 1];
  if (k < 0) return values[0] - k * leftRise;
  return k > last ? values[last] + (k - last) * rightRise : values[k];
}

/** Neither tail may fall. */
export function leastOf({ values }: Polyline): number {
  let least = Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] < least) least = values[k];
  return least;
}

export function weightedSum(a: Polyline, ofA: number, b: Polyline, ofB: number): Polyline {
  const first = Math.min(a.first, b.first);
  const values = new Float64Array(Math.max(lastOf(a), lastOf(b)) - first + 1);
  addTo(values, first, a, ofA);
  addTo(values, first, b, ofB);
  const leftRise = ofA * a.leftRise + ofB * b.leftRise;
  return { first, values, leftRise, rightRise: ofA * a.rightRise + ofB * b.rightRise };
}

export function raised(line: Polyline, by: number): Polyline {
  const values = line.values.slice();
  for (let k = 0; k < values.length; k++) values[k] += by;
  return { ...line, values };
}

export function lowerOf(a: Polyline, b: Polyline): Polyline {
  const first = Math.min(a.first, b.first);
  const values = new Float64Array(Math.max(lastOf(a), lastOf(b)) - first + 1);
  for (let k = 0; k < values.length; k++)
    values[k] = Math.min(valueAt(a, first + k), valueAt(b, first + k));
  const leftRise = Math.min(a.leftRise, b.leftRise);
  return { first, values, leftRise, rightRise: Math.min(a.rightRise, b.rightRise) };
}

/** y ↦ E f(y − D). */
export function afterDemand(line: Polyline, demand: LatticeDistribution): Polyline {
  const { first, values, leftRise, rightRise } = trimmed(line);
  const { weights } = demand;
  const [count, last] = [weights.length | 0, (values.length - 1) | 0];
  const means = new Float64Array(last + count);
  // For the demands that end left of the table, and right of it: their chance and the mean distance.
  let [left, leftBy] = [1, latticeMean({ weights, lowest: 1 })];
  let [right, rightBy] = [0, 0];
  for (let k = 0; k < means.length; k++) {
    leftBy -= left;
    if (k < count) left -= weights[k];
    if (k > last) rightBy += right += weights[k - last - 1];
    let mean = right * values[last] + rightBy * rightRise;
    if (k < count - 1) mean += left * values[0] + leftBy * leftRise;
    means[k] =
      mean + convolvedAt(weights, values, k, Math.max(k - last, 0), Math.min(k, count - 1));
  }
  return { first: first + demand.lowest, values: means, leftRise, rightRise };
}

/** y ↦ the least of f(y) and of `fixed` + `price`·q + f(y + q) over q > 0. */
export function afterTopUp(line: Polyline, price: number, fixed = 0, mostPoints = 0): Polyline {
  // A top-up that has a fixed cost may begin to pay only left of the table, which grows to `mostPoints`.
  const gain = line.leftRise - price;
  const room = Math.max(mostPoints - line.values.length, 0);
  const margin = gain > 0 ? Math.ceil(Math.min(fixed / gain, room)) : 0;
  const first = line.first - margin;
  const values = new Float64Array(line.values.length + margin);
  addTo(values, first, line, 1);
  for (let k = values.length - 1, above = Infinity; k >= 0; k--) {
    above = Math.min(above + price, values[k]);
    values[k] = Math.min(values[k], above + fixed);
  }
  return { ...line, first, values, leftRise: Math.min(line.leftRise, price) };
}

/**
 * y ↦ f(y − distance). A distance that is not whole puts the corners between the points. The result then
 * passes below them, or else joins the points, which passes above those of a convex function.
 */
export function shifted(line: Polyline, distance: number, side: 'below' | 'above'): Polyline {
  const whole = Math.floor(distance);
  const part = distance - whole;
  if (part === 0) return { ...line, first: line.first + whole };
  const values = new Float64Array(line.values.length + 3);
  const first = line.first - 1;
  addTo(values, first, line, 1 - part);
  addTo(values, first - 1, line, part);
  for (let k = 1; side === 'below' && k <= line.values.length; k++) {
    const point = first + k;
    const bend = valueAt(line, point - 1) - 2 * valueAt(line, point) + valueAt(line, point + 1);
    if (bend > 0) values[part < 0.5 ? k : k + 1] -= Math.min(part, 1 - part) * bend;
  }
  return { ...line, first: first + whole, values };
}

function addTo(sums: Float64Array, from: number, line: Polyline, weight: number): void {
  const { values, leftRise, rightRise } = line;
  const start = (line.first - from) | 0;
  const last = (values.length - 1) | 0;
  for (let k = 0; k < start; k++) sums[k] += weight * (values[0] + (start - k) * leftRise);
  for (let k = 0; k <= last; k++) sums[start + k] += weight * values[k];
  for (let k = start + last + 1; k < sums.length; k++)
    sums[k] += weight * (values[last] + (k - start - last) * rightRise);
}

/** Without the points that lie on a tail, or just above it. */
function trimmed(line: Polyline): Polyline {
  const { values, leftRise, rightRise } = line;
  const last = values.length - 1;
  const close = ON_TAIL * (leftRise + rightRise);
  const isOn = (k: number, tail: number): boolean =>
    values[k] - tail <= close && tail - values[k] <= ROUNDING * Math.abs(tail) + close / 1000;
  let [from, to] = [0, last];
  while (from < to && isOn(from + 1, values[0] - (from + 1) * leftRise)) from++;
  while (to > from + 1 && isOn(to - 1, values[last] - (last - to + 1) * rightRise)) to--;
  if (from === 0 && to === last) return line;
  const kept = values.slice(from, to + 1);
  kept[to - from] = values[last] - (last - to) * rightRise;
  kept[0] = values[0] - from * leftRise;
  return { ...line, first: line.first + from, values: kept };
}
