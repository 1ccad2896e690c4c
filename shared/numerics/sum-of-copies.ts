import { changeSpectrum, transformSize } from './fourier.ts';
import {
  ALWAYS_ZERO,
  latticeVariance,
  logMoment,
  type LatticeDistribution,
} from './lattice-distribution.ts';
import { scratch } from './scratch.ts';

/** Less than e to the minus this is left out at either end. */
const LOG_TAIL = 30;
const seriesScratch = scratch((length) => new Float64Array(length));

/** The distribution of the sum of so many independent copies of a variable on 0, 1, 2 and so on. */
export function sumOfCopies(pmf: Float64Array, copies: number): LatticeDistribution {
  if (copies === 0 || pmf.length === 1) return ALWAYS_ZERO;
  if (copies === 1) return { weights: pmf, lowest: 0 };

  const { lowest, highest } = rangeOfSum(pmf, copies);
  const series = seriesScratch(transformSize(highest - lowest + 1)).fill(0);
  const wrap = series.length - 1;
  for (let k = 0; k < pmf.length; k++) series[k & wrap] += pmf[k];
  const negligible = Math.exp(-80 / copies);
  changeSpectrum(series, (spectrum, at) => raise(spectrum, at, copies, negligible));

  const weights = new Float64Array(highest - lowest + 1);
  for (let k = 0; k < weights.length; k++) weights[k] = Math.max(series[(lowest + k) & wrap], 0);
  return { weights, lowest };
}

/** Where that sum all but surely lies, by Chernoff's bound. */
export function rangeOfSum(pmf: Float64Array, copies: number): { lowest: number; highest: number } {
  const most = copies * (pmf.length - 1);
  if (most < 32) return { lowest: 0, highest: most };
  const distribution = { weights: pmf, lowest: 0 };
  const normalExponent = Math.min(
    Math.sqrt((2 * LOG_TAIL) / (copies * latticeVariance(distribution))),
    4,
  );
  function tailEnd(sign: number): number {
    let best = Infinity;
    // Tails longer than a normal distribution's want a smaller exponent.
    for (let theta = normalExponent; ; theta /= 1.5) {
      const bound = (copies * logMoment(distribution, sign * theta) + LOG_TAIL) / theta;
      if (!(bound < best)) return Math.ceil(best);
      best = bound;
    }
  }
  return { lowest: Math.max(-tailEnd(-1), 0), highest: Math.min(tailEnd(1), most) };
}

/** By repeated squaring. Most of a smooth distribution's spectrum has a squared size that is `negligible`. */
function raise(spectrum: Float64Array, at: number, power: number, negligible: number): void {
  let baseReal = spectrum[at];
  let baseImaginary = spectrum[at + 1];
  const matters = baseReal * baseReal + baseImaginary * baseImaginary > negligible;
  let real = matters ? 1 : 0;
  let imaginary = 0;
  for (let left = matters ? power : 0; left > 0; left >>= 1) {
    if (left & 1) {
      const product = real * baseReal - imaginary * baseImaginary;
      imaginary = real * baseImaginary + imaginary * baseReal;
      real = product;
    }
    const square = baseReal * baseReal - baseImaginary * baseImaginary;
    baseImaginary *= 2 * baseReal;
    baseReal = square;
  }
  spectrum[at] = real;
  spectrum[at + 1] = imaginary;
}
