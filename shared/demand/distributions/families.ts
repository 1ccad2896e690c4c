/** The distributions that can be fitted to a history, and pinned by the planner. */
export const DISTRIBUTION_FAMILIES = [
  'poisson',
  'negative-binomial',
  'binomial',
  'zero-inflated',
  'normal',
  'gamma',
  'lognormal',
  'empirical',
] as const;

export type DistributionFamily = (typeof DISTRIBUTION_FAMILIES)[number];

/** The distributions of whole numbers: with a variance equal to the mean, above it, and below it. */
export const COUNT_FAMILIES: readonly DistributionFamily[] = [
  'poisson',
  'negative-binomial',
  'binomial',
];

export const DISTRIBUTION_LABELS: Record<DistributionFamily, string> = {
  poisson: 'Poisson',
  'negative-binomial': 'Negative binomial',
  binomial: 'Binomial',
  'zero-inflated': 'Zero-inflated',
  normal: 'Normal',
  gamma: 'Gamma',
  lognormal: 'Lognormal',
  empirical: 'Empirical',
};
