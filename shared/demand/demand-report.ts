import type { DistributionFamily } from './distributions/families.ts';

export const DEMAND_PATTERNS = ['smooth', 'erratic', 'intermittent', 'lumpy', 'none'] as const;
export type DemandPattern = (typeof DEMAND_PATTERNS)[number];

export interface DemandWarning {
  kind: 'trend' | 'season' | 'level-shift' | 'outliers' | 'short-history' | 'stopped-selling';
  /** In plain words, with what the planner can do about it. */
  text: string;
}

/** An item's demand in a line of a table. */
export interface DemandSummary {
  distribution: DistributionFamily;
  /** How the level is followed, such as "Smoothed level with season". */
  method: string;
  /** Units a period at today's level, with the season taken out. */
  mean: number;
  sd: number;
  pattern: DemandPattern;
  warnings: DemandWarning[];
}

export interface RankedCandidate {
  label: string;
  /** Lower is better, and comparable within one ranking. */
  score: number;
  chosen: boolean;
}

export interface WeightedMethod extends RankedCandidate {
  /** Its share in the blended forecast. */
  weight: number;
}

/** What the planner has said of one period, past or coming. */
export interface KnownPeriod {
  index: number;
  /** The product's own forecast. */
  baseline: number | null;
  /** The planner's figure. */
  planned?: number;
  /** Units that customers have ordered. */
  booked?: number;
  isPromotion?: boolean;
  notes?: string[];
}

/** Everything that the Demand screen draws for an item. Periods are the calendar's indexes. */
export interface DemandReport extends DemandSummary {
  past: {
    index: number;
    demand: number | null;
    /** The forecast for that period, made one period before it. */
    expected: number | null;
    use: 'fitted' | 'excluded' | 'promotion' | 'out-of-stock' | 'outside-window' | 'unknown';
  }[];
  /** From the period being planned on, with the 5% and 95% quantiles. */
  forecast: { index: number; mean: number; low: number; high: number }[];
  known: KnownPeriod[];
  /** Shares of periods with demand from `from` to `to` units: as seen, and under the model. */
  histogram: { from: number; to: number; observed: number; fitted: number }[];
  /** Best first. */
  distributions: (RankedCandidate & { family: DistributionFamily })[];
  /** The leading one first. */
  methods: WeightedMethod[];
}
