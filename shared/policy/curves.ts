import { tidy } from '../basics/numbers.ts';
import { cheapestOf } from '../numerics/line-search.ts';
import { losesSales } from '../simulation/costs.ts';
import { nearestOrder } from '../supply/lots.ts';
import { lowerBoundOf } from './bound/lower-bound.ts';
import { gapOf, isWithin } from './gap.ts';
import { anyLimitsBind, keepsUp, limitsBind } from './limits/feasibility.ts';
import { limitedTrials, simulated } from './limits/limited-trial.ts';
import { Model } from './model.ts';
import { BASE_SURGE } from './policies/base-surge.ts';
import { baseSurgeAt, largestStandingOrder } from './policies/standing-order.ts';
import { isPapersModel, type BackorderProblem, type SourcingProblem } from './problem.ts';
import type { EvaluatedPolicy } from './solution.ts';
import { solve } from './solve.ts';
import { log10TheoremThreshold } from './theorem-threshold.ts';

export interface PolicyCurves {
  /** The best tailored base-surge cost for each standing order. */
  standingOrders: { standingOrder: number; cost: number }[];
  leadTimes: { leadTime: number; baseSurge: number; best: number; lowerBound: number }[];
  /** The regular lead time from which tailored base-surge is provably within each tolerance. */
  provenWithin: { tolerance: number; leadTime: number | null }[];
  /** Says so where whole units or ordering limits keep it from getting there, or why there are no curves. */
  note?: string;
  /** Theorem 1's own threshold for ε = `tolerance` is 10 to the power `log10Periods`. */
  theorem?: { tolerance: number; log10Periods: number };
}

const TOLERANCES = [0.05, 0.01];
const THEOREM_TOLERANCE = 0.1;
const LONGEST_GAP = 512;
const PLOTTED_GAPS = [
  1, 2, 3, 4, 6, 8, 12, 16, 20, 26, 32, 40, 52, 64, 90, 120, 180, 256, 365, 512,
];
const STANDING_ORDER_POINTS = 32;

/** How base-surge fares as its standing order and the slow lead time change. Money is a period. */
export function policyCurves(problem: SourcingProblem): PolicyCurves {
  if (!isPapersModel(problem)) {
    const note = losesSales(problem)
      ? 'These curves rest on a formula for demand that waits, so there are none where sales are lost.'
      : 'These curves rest on a formula for punctual suppliers with no order calendar or order cost, so there are none for this item.';
    return { standingOrders: [], leadTimes: [], provenWithin: [], note };
  }
  const model = new Model(problem);
  const { policies } = solve(problem, { policies: [BASE_SURGE.name], bound: false });
  const baseSurge = policies.find(({ name }) => name === BASE_SURGE.name);
  if (!baseSurge) return { standingOrders: [], leadTimes: [], provenWithin: [] };

  const provenWithin = TOLERANCES.map((tolerance) => ({
    tolerance,
    leadTime: leadTimeProvenWithin(model, baseSurge, tolerance),
  }));
  const curves: PolicyCurves = {
    standingOrders: costsByStandingOrder(model, baseSurge),
    leadTimes: plottedGaps(model, provenWithin).map((gap) => {
      const solution = solve(withGap(model, gap));
      return {
        leadTime: model.leadTime(model.roles.fast) + gap,
        baseSurge: baseSurge.cost,
        best: cheapestOf(solution.policies).cost,
        lowerBound: solution.lowerBound,
      };
    }),
    provenWithin,
  };
  if (provenWithin.some(({ leadTime }) => leadTime === null))
    curves.note = obstacle(model, baseSurge);
  if (model.premium > 0 && model.sd > 0) {
    const log10Periods = log10TheoremThreshold(model, THEOREM_TOLERANCE);
    curves.theorem = { tolerance: THEOREM_TOLERANCE, log10Periods };
  }
  return curves;
}

function withGap(model: Model, gap: number): BackorderProblem {
  const { problem, roles } = model;
  const leadTime = model.leadTime(roles.fast) + gap;
  return { ...problem, [roles.slow]: { ...problem[roles.slow], leadTime } };
}

/** The bound never falls as the lead time grows, so bisection finds where it first comes close enough. */
function leadTimeProvenWithin(
  model: Model,
  baseSurge: EvaluatedPolicy,
  tolerance: number,
): number | null {
  const proven = (gap: number): boolean =>
    isWithin(gapOf(baseSurge, lowerBoundOf(new Model(withGap(model, gap)))), tolerance);
  let [tooShort, enough] = [0, 1];
  while (!proven(enough)) {
    if (enough >= LONGEST_GAP) return null;
    [tooShort, enough] = [enough, 2 * enough];
  }
  while (enough - tooShort > 1) {
    const middle = (tooShort + enough) >> 1;
    if (proven(middle)) enough = middle;
    else tooShort = middle;
  }
  return model.leadTime(model.roles.fast) + enough;
}

/** Far enough to show today's lead time and, unless they would dwarf it, the proven ones. */
function plottedGaps(model: Model, provenWithin: PolicyCurves['provenWithin']): number[] {
  const today = Math.max(model.leadTimeGap, 1);
  const fastLeadTime = model.leadTime(model.roles.fast);
  const proven = provenWithin
    .flatMap(({ leadTime }) => (leadTime === null ? [] : [leadTime - fastLeadTime]))
    .filter((gap) => gap <= Math.max(8 * today, 64));
  const longestGap = Math.max(2 * today, 26, ...proven.map((gap) => 1.25 * gap));
  const gaps = new Set([...PLOTTED_GAPS.filter((gap) => gap <= longestGap), today, ...proven]);
  return [...gaps].sort((a, b) => a - b);
}

function obstacle(model: Model, baseSurge: EvaluatedPolicy): string {
  const { problem, grid } = model;
  if (anyLimitsBind(model)) {
    return 'The ordering limits keep tailored base-surge from getting that close to the lower bound, at any lead time.';
  }
  const divisible = { ...problem, demand: { ...problem.demand, wholeUnits: false } };
  const [{ cost }] = solve(divisible, { policies: [BASE_SURGE.name], bound: false }).policies;
  return grid.wholeUnits && baseSurge.cost > cost * (1 + Math.min(...TOLERANCES) / 2)
    ? 'The standing order must be a whole number of units, which keeps tailored base-surge from getting that close, however long the lead time.'
    : `At this premium, tailored base-surge only gets that close when the lead times are more than ${LONGEST_GAP} periods apart.`;
}

/** Around the best standing order, up to where stock starts to pile up. */
function costsByStandingOrder(
  model: Model,
  baseSurge: EvaluatedPolicy,
): PolicyCurves['standingOrders'] {
  const { volume, roles, grid } = model;
  const best = baseSurge.parameters.standingOrder ?? 0;
  const lots = model.lots(roles.slow);
  const from = Math.max(
    volume - Math.max(5 * (volume - best), 6 * lots.multiple, model.sd > 0 ? 0 : volume),
    0,
  );
  const to = Math.min(volume - (volume - best) / 5, lots.largest);
  const orders = new Set([best]);
  for (let point = 0; point <= STANDING_ORDER_POINTS; point++) {
    const wanted = from + ((to - from) * point) / STANDING_ORDER_POINTS;
    const rounding = model.grain * grid.step;
    orders.add(tidy(nearestOrder(Math.round(wanted / rounding) * rounding, lots, lots.largest)));
  }
  return [...orders]
    .filter((order) => order === best || isSustainable(model, order))
    .sort((a, b) => a - b)
    .map((standingOrder) => ({
      standingOrder,
      cost: standingOrder === best ? baseSurge.cost : costOfStandingOrder(model, standingOrder),
    }))
    .filter(({ cost }) => cost < Infinity);
}

function isSustainable(model: Model, standingOrder: number): boolean {
  return (
    model.steps(standingOrder, 1) <= largestStandingOrder(model) &&
    keepsUp(model, standingOrder + model.lots(model.roles.fast).largest)
  );
}

function costOfStandingOrder(model: Model, standingOrder: number): number {
  if (!limitsBind(model, model.roles.fast))
    return baseSurgeAt(model, model.steps(standingOrder, 1)).cost;
  const candidate = { standingOrder, expressLevel: 0 };
  return (
    simulated(model, BASE_SURGE.rule, limitedTrials(model, BASE_SURGE.rule, candidate)(candidate))
      ?.cost ?? Infinity
  );
}
