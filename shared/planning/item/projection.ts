import { seededRandom } from '../../basics/random.ts';
import type { ItemInput, PlanContext } from '../../inputs/item-input.ts';
import { Inventory } from '../../simulation/inventory.ts';
import { supplierRulesOf } from '../../simulation/order-rule.ts';
import { placeByRule } from '../../simulation/run-rule.ts';
import { SOURCES, longestLeadTime, type Source } from '../../supply/suppliers.ts';
import type { Period } from '../../time/calendar.ts';
import type { ProjectedPeriod, Projection } from '../item-reports.ts';
import { planOf } from '../plan-item.ts';
import { assessItem, dateAhead, type Assessment } from './assess-item.ts';
import { totalQuantity } from './pipeline.ts';

/** Enough for a risk of 5% to be right within about a point and a half, nineteen times in twenty. */
const PATHS_ON_SCREEN = 1000;
/** An export projects every item, so it takes fewer. */
const PATHS_IN_BULK = 200;
const SEED = 7;
const SHORTEST_HORIZON: Record<Period, number> = { day: 42, week: 13, month: 12 };
const PERIODS_AFTER_LEAD_TIME = 6;
const LONGEST_HORIZON = 200;

/** One item's plan and what follows from it, beside what would follow without its overrides. */
export function projectionOf(context: PlanContext, input: ItemInput): Projection {
  const assessment = assessItem(context, input);
  const plan = planOf(assessment);
  const periods = projectStock(assessment, PATHS_ON_SCREEN);
  if (plan.orders.every(({ suggested }) => suggested === undefined)) return { plan, periods };
  const asSuggested = assessItem(context, { ...input, overrides: undefined });
  const suggestedRisk = projectStock(asSuggested, PATHS_ON_SCREEN).map((p) => p.shortageRisk);
  return { plan, periods, suggestedRisk };
}

/**
 * Plays today's orders and then the policy against paths of forecast demand. The paths are the
 * same on every call, so a change in the result comes from a change in the orders.
 */
export function projectStock(
  assessment: Assessment,
  pathCount: number = PATHS_IN_BULK,
): ProjectedPeriod[] {
  const { context, terms, decision } = assessment;
  const horizon = Math.min(
    LONGEST_HORIZON,
    Math.max(
      SHORTEST_HORIZON[context.calendar.period],
      longestLeadTime(terms) + PERIODS_AFTER_LEAD_TIME,
    ),
  );
  return simulate(assessment, horizon, pathCount).map(({ netStocks, ordered }, ahead) => {
    netStocks.sort();
    const quantile = (share: number): number => netStocks[Math.floor(share * pathCount)];
    return {
      date: dateAhead(context, ahead),
      stock: [quantile(0.05), quantile(0.25), quantile(0.5), quantile(0.75), quantile(0.95)],
      shortageRisk: netStocks.filter((units) => units < -1e-9).length / pathCount,
      demand: decision.meanAt(ahead),
      arriving: arrivingIn(assessment, ahead),
      orders: { regular: ordered.regular / pathCount, express: ordered.express / pathCount },
    };
  });
}

interface SimulatedPeriod {
  /** One for each path. */
  netStocks: Float64Array;
  /** Summed over the paths. */
  ordered: Record<Source, number>;
}

function simulate(assessment: Assessment, horizon: number, pathCount: number): SimulatedPeriod[] {
  const { decision, stock, quantities } = assessment;
  const random = seededRandom(SEED);
  const paths = Array.from({ length: pathCount }, () => decision.demandPath(random, horizon));
  const inventory = new Inventory(decision.problem, stock, pathCount);
  return Array.from({ length: horizon }, (_, ahead) => {
    const ordered = { regular: 0, express: 0 };
    if (ahead > 0) {
      const rules = supplierRulesOf(decision.ruleAt(ahead), decision.ruleSetting);
      placeByRule(inventory, rules, undefined, (source, orders) => {
        ordered[source] = orders.reduce((total, units) => total + units, 0);
      });
    } else {
      for (const source of SOURCES) {
        inventory.place(source, quantities[source]);
        ordered[source] = quantities[source] * pathCount;
      }
    }
    inventory.endPeriod(Float64Array.from(paths, (path) => path[ahead]));
    return { netStocks: inventory.netStock.slice(), ordered };
  });
}

function arrivingIn(
  { terms, openOrders, quantities }: Assessment,
  ahead: number,
): Record<Source, number> {
  const usual: Source = terms.regular ? 'regular' : 'express';
  const from = (source: Source): number =>
    totalQuantity(
      openOrders.filter(({ role = usual, dueIn }) => role === source && dueIn === ahead),
    ) + (terms[source]?.leadTime === ahead ? quantities[source] : 0);
  return { regular: from('regular'), express: from('express') };
}
