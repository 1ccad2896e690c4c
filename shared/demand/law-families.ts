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
