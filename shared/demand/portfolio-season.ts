/** The season that a history's items have in common, for items too thin to show their own. */
export interface PortfolioSeason {
  /** The factor for the calendar's period i is `factors[i % factors.length]`. */
  factors: number[];
}
