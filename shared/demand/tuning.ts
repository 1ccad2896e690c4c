/**
 * Every constant that was chosen by backtest (docs/forecasting.md). The product never changes them.
 * A benchmark can: `TUNING=runs.ignored=0.3 npm run bench backtest FOLDER`.
 */
export const TUNING = {
  blend: {
    /** Each sale in memory raises the ratio of two candidates' losses to this power, in their odds. */
    evidenceOfASale: 0.35,
    /** One item's few years show a season by chance far more often than a whole portfolio's do. */
    ownSeasonPrior: 0.2,
    /** A period of intermittent demand says less, so its smoothing is this much slower. */
    intermittentSpeed: 0.7,
  },
  outliers: {
    /** Rare sales count for at most this many times the mean of the others. */
    freakMultiple: 10,
    /** Up to one sale in so many is rare. */
    rarity: 40,
    /** In the level, the largest sale counts for at most this many times that mean. */
    outsizedMultiple: 2.5,
    /** Of only one or two sales, each counts for this share of the smaller, or for so many units. */
    shareOfASale: 0.15,
    fewUnits: 10,
  },
  variance: {
    /** It is followed at this share of the level's speed, and never faster than `fastest`. */
    speed: 0.4,
    fastest: 0.08,
    /** A season multiplies it by more than a Poisson distribution's (1) and less than a scaling's (2). */
    seasonPower: 1.5,
  },
  runs: {
    /** So much autocorrelation of the errors is put down to chance: above 0, and below. */
    ignored: 0.2,
    ignoredNegative: 0.35,
    most: 0.8,
  },
  spikes: {
    /** A spike starts this many standard deviations above the level, and at this multiple of it. */
    deviations: 4,
    multiple: 1.5,
    /** The odds that a rise will pass: in its first week, and more for each earlier one as long that did. */
    passing: 6,
    perEarlier: 3,
  },
  launch: {
    /** Leading zeros less likely than this, at the rate of sales since, came before the launch. */
    chance: 1e-5,
    /** The same where every period since has sold alike. */
    chanceIfEven: 1e-3,
  },
  /** An item has stopped after so many weeks without a sale, if that is less likely than `chance`. */
  stop: { weeks: 13, chance: 1e-6 },
  shifts: {
    /** A shared step counts from this many standard errors, and from this share of the level. */
    errors: 5,
    least: 0.08,
    /** The items that move with it must outnumber those against by so many standard errors. */
    breadth: 3,
    /** The odds that a step of `usualStep`, in logs, will pass after its first week. */
    passing: 1.5,
    usualStep: 0.3,
    /** The odds that an item moves with the others, before its own demand is looked at. */
    odds: 6,
  },
  /** Futures die out at this multiple of the rate that the portfolio shows. */
  dying: { times: 1 },
  safetyTerm: {
    /** Standard deviations a week, for each allowed shortage's worth that is missed. */
    gain: 0.1,
    /** The share by which the gain grows with each standard deviation of the term. */
    growth: 2.5,
    /** Where so many items a period may run short, chance halves the gain. */
    noisyBelow: 0.3,
    lowest: -1,
    highest: 4,
    /** The share of the allowed shortage to aim for: in a backtest, and in the quick replay, which has hindsight. */
    aim: 0.95,
    quickAim: 0.9,
  },
  caution: {
    /** The slow supplier's safety stock allows for only this share of the level's drift. */
    driftCovered: 0.25,
    /**
     * Its forecast is divided by 1 + `slope` × (uncertainty − `ignored`), at most by 1 + `most`, where
     * uncertainty is the variance of the level over its square.
     */
    slope: 8,
    ignored: 0.01,
    most: 0.6,
    /** The share of that caution which is applied to its order-up-to level. 0 leaves it to the look-ahead. */
    level: 1,
  },
  /** Where drift multiplies a daily item's variance over the lead time by more, the look-ahead pays. */
  onCourse: { mostDrift: 1.5 },
  /** The standard errors that a saving of the look-ahead must reach, and those added by caution. */
  clearSaving: { errors: 1, slowPerCaution: 10, fastPerCaution: 3 },
};
