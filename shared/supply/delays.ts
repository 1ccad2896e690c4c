/** The chance that an order is 0, 1, 2 … periods late. */
export type DelayPmf = readonly number[];

/** The longest delay that is planned for, in periods. */
export const LONGEST_DELAY = 365;

export function isEverLate(pmf: DelayPmf | undefined): boolean {
  return pmf !== undefined && pmf.some((chance, delay) => delay > 0 && chance > 0);
}

/** The shortest delay within which at least that share of the orders arrive. */
export function delayQuantile(pmf: DelayPmf, share: number): number {
  let arrived = 0;
  for (let delay = 0; delay < pmf.length; delay++) {
    arrived += pmf[delay];
    if (arrived >= share - 1e-12 && pmf[delay] > 0) return delay;
  }
  return pmf.findLastIndex((chance) => chance > 0);
}

export function meanDelay(pmf: DelayPmf = []): number {
  return pmf.reduce((mean, chance, delay) => mean + chance * delay, 0);
}

/**
 * The delay still to come for an order that is so many periods overdue. Undefined where no known
 * delay is that long.
 */
export function remainingDelay(pmf: DelayPmf, overdueBy: number): DelayPmf | undefined {
  const left = pmf.slice(overdueBy);
  const total = left.reduce((sum, chance) => sum + chance, 0);
  return total > 0 ? left.map((chance) => chance / total) : undefined;
}

export function delayVariance(pmf: DelayPmf = []): number {
  const mean = meanDelay(pmf);
  return pmf.reduce((variance, chance, delay) => variance + chance * (delay - mean) ** 2, 0);
}
