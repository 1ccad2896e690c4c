import { cheapestOnLine } from '../../numerics/line-search.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { Model } from '../model.ts';
import { potentialsOf, type Potential } from './lot-potential.ts';

/** Multiplications in one pass, above which the bound is not tried. */
const MOST_WORK = 4e6;
/** Lots of more steps than this get one pass for each trial value, and no other slopes. */
const MOST_STEPS_FOR_SLOPES = 4000;
/** Trial values are evenly spaced on a logarithmic scale. */
const TRIALS = { perHalving: 512, halvings: 12 };
const SLOPES_TRIED = 4;

/**
 * A cost a period that no policy can beat, from the stock that large orders bring (see
 * docs/method.md). Every supplier is given the fast lead time, which can only help.
 */
export function lotSizeBound(model: Model): number {
  const { grid, problem, volume } = model;
  const lot = decisiveLot(model);
  const leastDemand = -model.steps(0, 1);
  if (volume === 0 || lot <= Math.max(leastDemand, 1)) return 0;
  if (lot * grid.pmf.length > MOST_WORK || !Number.isInteger(leastDemand)) return 0;

  const potentialAt = potentialsOf(model);
  // With this margin, the positions that cost less than the trial value span a whole lot.
  const widest = lot * problem.backorderCost * model.shortageRisk;
  const { perHalving, halvings } = TRIALS;
  const best = cheapestOnLine(
    (trial) => {
      const margin = widest / 2 ** (trial / perHalving);
      return { cost: -boundAtBestSlope(model, (slope) => potentialAt(margin, slope)) };
    },
    {
      low: 0,
      high: perHalving * halvings,
      start: perHalving / 2,
      otherStarts: [1, 2, 3, 4, 6].map((count) => count * perHalving),
      stride: perHalving / 4,
      tolerance: 1e-5,
    },
  );
  return -best.cost;
}

/** A steep potential gives small orders a high rebate, so its slope is lowered until theirs is no more than that of lots. */
function boundAtBestSlope(model: Model, potentialAt: (slope: number) => Potential): number {
  const [small, large = small] = model.sources.toSorted(
    (a, b) => lotOf(model, a) - lotOf(model, b),
  );
  let potential = potentialAt(Infinity);
  let bound = boundFrom(model, potential);
  const smallOrdersPay = rebateOf(model, small, potential) > rebateOf(model, large, potential);
  const lot = decisiveLot(model);
  if (!smallOrdersPay || lotOf(model, small) >= lot || lot > MOST_STEPS_FOR_SLOPES) return bound;

  const evenSlope = (): number => rebateOf(model, large, potential) + model.premiumOf(small);
  for (let tries = 0, slope = evenSlope(); tries < SLOPES_TRIED; tries++) {
    potential = potentialAt(slope);
    bound = Math.max(bound, boundFrom(model, potential));
    // A gentler slope deepens the potential, so going all the way would overshoot.
    slope = (potential.steepestFall + evenSlope()) / 2;
  }
  return bound;
}

/** The trial value, less the rebates under the split between the suppliers that earns the most. */
function boundFrom(model: Model, potential: Potential): number {
  const rebate = (source: Source): number => rebateOf(model, source, potential);
  const [first, second = first] = model.sources.toSorted((a, b) => rebate(b) - rebate(a));
  const units = Math.min(model.lots(first).largest, model.volume);
  const rebates = rebate(first) * units + rebate(second) * (model.volume - units);
  return model.grid.step * potential.trialValue - rebates;
}

/** The most that a unit from a supplier can lower the potential, less its premium. */
function rebateOf(model: Model, source: Source, { depth, steepestFall }: Potential): number {
  const fall = Math.min(steepestFall, depth / Math.max(lotOf(model, source), 1));
  return fall - model.premiumOf(source);
}

/** In steps: the cheaper supplier's smallest order, or either's where the more expensive one must help out. */
function decisiveLot(model: Model): number {
  const [cheaper] = model.sources.toSorted((a, b) => model.premiumOf(a) - model.premiumOf(b));
  const needed = model.lots(cheaper).largest < model.volume ? model.sources : [cheaper];
  return Math.max(...needed.map((source) => lotOf(model, source)));
}

function lotOf(model: Model, source: Source): number {
  return model.lots(source).smallest / model.grid.step;
}
