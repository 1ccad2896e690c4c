import { positive } from '../../../basics/numbers.ts';
import { losesSales, shortageCostOf } from '../../../simulation/costs.ts';
import { otherSource, type Quantities, type Source } from '../../../supply/suppliers.ts';
import { floorUnits } from '../floor.ts';
import { meanOf, type Rollout } from './rollout.ts';

/** One period, over all the futures. */
export interface PeriodOutlook {
  /** At the period's end, one for each future. They include the floor. */
  netStocks: Float64Array;
  /** The chance that the period ends with demand owed, or has lost some. */
  shortageRisk: number;
  /** The units that are owed at its end, or lost in it, on average. */
  shortfall: number;
  /** Placed in this period, on average. */
  orders: Quantities;
}

/** Less than this is floating-point residue. */
const NO_SHORTAGE = 1e-9;

/** What follows from today's orders. The projection and the exceptions both read this, so they agree. */
export function outlookOf(rollout: Rollout, today: Quantities): PeriodOutlook[] {
  const lostShare = Number(losesSales(rollout.decision.problem));
  const floor = floorUnits(rollout.decision.floor);
  const periods: PeriodOutlook[] = [];
  rollout.run(today, {
    watch({ netStock, unmet, pathCount }, orders) {
      const netStocks = netStock.slice();
      let [short, units] = [0, 0];
      for (let path = 0; path < pathCount; path++) {
        netStocks[path] += floor;
        const missing = positive(-netStocks[path]) + lostShare * unmet[path];
        short += Number(missing > NO_SHORTAGE);
        units += missing;
      }
      const [shortageRisk, shortfall] = [short / pathCount, units / pathCount];
      periods.push({ netStocks, shortageRisk, shortfall, orders });
    },
  });
  return periods;
}

/**
 * The shortage cost that so many units from a supplier avoid before the slower one can deliver.
 * No later order goes to that supplier, or the comparison would be with buying them a period later.
 */
export function shortageAvoided(
  rollout: Rollout,
  today: Quantities,
  source: Source,
  quantity: number,
): number {
  const { problem, dates } = rollout.decision;
  const periods = Math.max(dates.firstArrival(source), dates.firstArrival(otherSource(source))) + 1;
  const options = { without: source, periods: Math.min(periods, rollout.horizon) };
  const shortWith = (units: number): number =>
    meanOf(rollout.run({ ...today, [source]: units }, options).short);
  return shortageCostOf(problem) * (shortWith(0) - shortWith(quantity));
}

/** What the first orders cost over the second, in all, on the same futures. */
export function extraCost(rollout: Rollout, orders: Quantities, instead: Quantities): number {
  return rollout.outcomeOf(orders).cost - rollout.outcomeOf(instead).cost;
}
