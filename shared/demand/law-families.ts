/** The laws that can be fitted to a history, and pinned by the planner. */
export const LAW_FAMILIES = [
  'poisson',
  'negative-binomial',
  'binomial',
  'zero-inflated',
  'normal',
  'gamma',
  'lognormal',
  'empirical',
] as const;

export type LawFamily = (typeof LAW_FAMILIES)[number];

/** The laws of whole numbers: as spread as their mean, more so, and less so. */
export const COUNT_FAMILIES: readonly LawFamily[] = ['poisson', 'negative-binomial', 'binomial'];

export const LAW_LABELS: Record<LawFamily, string> = {
  poisson: 'Poisson',
  'negative-binomial': 'Negative binomial',
  binomial: 'Binomial',
  'zero-inflated': 'Zero-inflated',
  normal: 'Normal',
  gamma: 'Gamma',
  lognormal: 'Lognormal',
  empirical: 'Empirical',
};
