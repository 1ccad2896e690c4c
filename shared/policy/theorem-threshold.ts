import { ALWAYS_ZERO } from '../numerics/lattice-distribution.ts';
import type { Model } from './model.ts';
import { bestLevel } from './performance.ts';

/**
 * The base-10 logarithm of the slow lead time beyond which Theorem 1 of Xin and Goldberg puts the
 * best base-surge policy within 1 + `tolerance` of optimal: ε₀⁻² + Y₀ / tolerance². The names are
 * the paper's (section 2.3). Needs a positive premium and demand that varies.
 */
export function log10TheoremThreshold(model: Model, tolerance: number): number {
  const { holdingCost: h, backorderCost: b } = model.problem;
  const { pmf, step } = model.grid;
  const { mean, volume, premium } = model;
  const fastLeadTime = model.leadTime(model.roles.fast);
  const log = Math.log10;
  const demand = model.demandOver(1);
  const quantile = (share: number): number =>
    pmf.findIndex((_, cell) => 1 - demand.exceeds(cell) >= share - 1e-12);

  const p0 = 1 - demand.exceeds(Math.max(Math.ceil(mean - 1e-9) - 1, 0));
  const pHat = Math.sqrt((p0 * (1 - p0)) / 2);
  const median = quantile(1 / 2);
  const eta0 = step * (2 * demand.shortfall(median) + median - mean);
  const c0 = (Math.min(b, h) * pHat * eta0) / 240;
  const g = bestLevel(model, model.roles.fast, ALWAYS_ZERO).cost;
  const U = premium * volume + b * (fastLeadTime + 1) * volume;
  const U0 = (64 * (fastLeadTime + 1) * Math.max(b, h) ** 2 * volume) / Math.min(b, h);
  const logScaledU0 = log(U0) + fastLeadTime * log(2);

  const logEpsilon0 = Math.min(
    log(step * (mean - quantile(p0 / 2))),
    2 * log((eta0 * pHat) / 2),
    log(-Math.expm1((-Math.LN2 * pHat ** 2) / 400)),
    2 * (log(c0 / 25) - logOfSum(logScaledU0, log(eta0 + U + 1))),
  );
  // ε₀ is so small that ϑ = ε₀ / σ² and 1 − γ = ε₀² / 2σ² to every digit, and doubles would cancel.
  const logVariance = 2 * log(model.sd * step);
  const logTheta = logEpsilon0 - logVariance;
  const logOneLessGamma = 2 * logEpsilon0 - logVariance - log(2);
  const logSum = logOfSum(logScaledU0, log(Math.max(b, h)) - logTheta - 2 * logOneLessGamma);
  const logY0 = logOfSum(2 * (log(5 / g) + logSum), log(fastLeadTime + 1));
  return logOfSum(-2 * logEpsilon0, logY0 - 2 * log(tolerance));
}

function logOfSum(logA: number, logB: number): number {
  return Math.max(logA, logB) + Math.log10(1 + 10 ** -Math.abs(logA - logB));
}
