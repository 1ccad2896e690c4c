import { changeSpectrum, transformSize } from '../../numerics/fourier.ts';
import {
  ALWAYS_ZERO,
  latticeVariance,
  logMoment,
  type LatticeDistribution,
} from '../../numerics/lattice-distribution.ts';
import { scratch } from '../../numerics/scratch.ts';
import type { SteadyModel } from '../steady-model.ts';

/** The transform wraps round less than e to the minus this. */
const LOG_ACCURACY = 21;
const LARGEST_TRANSFORM = 2 ** 18;
const seriesScratch = scratch((length) => new Float64Array(length));

/** A standing order whose overshoot decays more slowly than this is too close to mean demand to cost. */
export const SLOWEST_DECAY = (2 * LOG_ACCURACY) / LARGEST_TRANSFORM;

/** The distribution of a standing order less one period's demand. An order between steps is a mix of both. */
export function surplusDistribution(
  { grid: { pmf } }: SteadyModel,
  standingOrder: number,
): LatticeDistribution {
  const whole = Math.floor(standingOrder + 1e-9);
  const part = standingOrder - whole > 1e-9 ? standingOrder - whole : 0;
  const last = pmf.length - 1;
  const weights = new Float64Array(pmf.length + (part > 0 ? 1 : 0));
  for (let k = 0; k <= last; k++) {
    weights[last - k] += (1 - part) * pmf[k];
    if (part > 0) weights[last - k + 1] += part * pmf[k];
  }
  return { weights, lowest: whole - last };
}

/**
 * The θ > 0 with E exp(θ × surplus) = 1, from just below: the overshoot's tail falls like exp(−θx).
 * It is 0 where that is below `SLOWEST_DECAY`, and no more than 4.
 */
export function decayRate(surplus: LatticeDistribution, meanShortfall: number): number {
  const decays = (theta: number): boolean => logMoment(surplus, theta) < 0;
  let low = Math.max(Math.min((2 * meanShortfall) / latticeVariance(surplus), 4), SLOWEST_DECAY);
  while (!decays(low)) {
    low /= 2;
    if (low < SLOWEST_DECAY) return 0;
  }
  while (low <= 2 && decays(2 * low)) low *= 2;
  for (const factor of [2 ** (1 / 2), 2 ** (1 / 4), 2 ** (1 / 8)]) {
    if (decays(low * factor)) low *= factor;
  }
  return Math.min(low, 4);
}

/**
 * The stationary distribution of O′ = max(O + surplus, 0), by Spitzer's identity: log E z^O is, but for a
 * constant, the part of −log(1 − E z^surplus) with positive powers of z. The transforms run on the
 * circle of radius exp(decay / 2), halfway between that function's singularities.
 */
export function stationaryOvershoot(
  surplus: LatticeDistribution,
  decay: number,
): LatticeDistribution {
  const highest = surplus.lowest + surplus.weights.length - 1;
  if (highest <= 0) return ALWAYS_ZERO;
  const size = transformSize((2 * LOG_ACCURACY) / decay);
  const shrink = Math.exp(-decay / 2);

  const series = seriesScratch(size).fill(0);
  for (let k = 0; k < surplus.weights.length; k++) {
    const [value, weight] = [surplus.lowest + k, surplus.weights[k]];
    if (weight > 0) series[value & (size - 1)] += weight * Math.exp((value * decay) / 2);
  }
  changeSpectrum(series, minusLogOfOneMinus);
  series.fill(0, size / 2)[0] = 0;
  changeSpectrum(series, exponential);

  const weights = series.slice(0, size / 2);
  let total = 0;
  for (let k = 0, scale = 1; k < weights.length; k++, scale *= shrink) {
    weights[k] = Math.max(weights[k] * scale, 0);
    total += weights[k];
  }
  for (let k = 0; k < weights.length; k++) weights[k] /= total;
  return { weights, lowest: 0 };
}

function minusLogOfOneMinus(spectrum: Float64Array, at: number): void {
  const real = 1 - spectrum[at];
  const imaginary = spectrum[at + 1];
  spectrum[at] = -Math.log(real * real + imaginary * imaginary) / 2;
  spectrum[at + 1] = Math.atan(imaginary / real);
}

function exponential(spectrum: Float64Array, at: number): void {
  const size = Math.exp(spectrum[at]);
  spectrum[at] = size * Math.cos(spectrum[at + 1]);
  spectrum[at + 1] = size * Math.sin(spectrum[at + 1]);
}
