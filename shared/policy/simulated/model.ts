import { positive } from '../../basics/numbers.ts';
import { losesSales, shortageCostOf } from '../../simulation/costs.ts';
import { supplierRulesOf, type OrderRule, type SupplierRule } from '../../simulation/order-rule.ts';
import { delayQuantile, delayVariance } from '../../supply/delays.ts';
import { anyConditions, anyLate, usualLeadTime, type Source } from '../../supply/suppliers.ts';
import { SteadyModel } from '../steady-model.ts';

/** Demand over some periods, tabulated for what a stock leaves of it. See `lossCell`. */
export interface LossTable {
  /** For each demand d of the grid and one beyond, P(D ≥ d) and E[D; D ≥ d] in units. */
  cells: Float64Array;
  /** The least demand and the mean, in units. */
  origin: number;
  mean: number;
}

/** A problem that has no formula, as the tuner sees it: lost sales, a calendar, delays or order costs. */
export class SimulatedModel extends SteadyModel {
  readonly isLost = losesSales(this.problem);
  readonly shortageCost = shortageCostOf(this.problem);
  readonly hasConditions = anyConditions(this.problem);
  /** Neither demand nor any delivery is left to chance. */
  readonly isCertain = this.sd === 0 && !anyLate(this.problem);
  /** The standard deviation of one period's demand, in units. */
  readonly sdInUnits = this.sd * this.grid.step;
  /** Levels are tried this far apart. Level demand has no step of its own to go by. */
  readonly levelStep = this.sd === 0 && this.grid.wholeUnits ? 1 : this.grid.step;
  readonly #lossTables = new Map<number, LossTable>();

  /** Periods between a supplier's order dates. */
  interval(source: Source): number {
    return this.problem[source]?.orderEvery ?? 1;
  }

  /** Periods of demand that an order must cover: until the next one is expected. */
  cover(source: Source): number {
    return usualLeadTime(this.problem[source] ?? { leadTime: 0 }) + this.interval(source);
  }

  /** The same where the next order is as late as all but one in a thousand. */
  longestCover(source: Source): number {
    const delay = delayQuantile(this.problem[source]?.delayPmf ?? [1], 0.999);
    return this.leadTime(source) + delay + this.interval(source);
  }

  /** The standard deviation of demand during a supplier's delay, in units. */
  delaySd(source: Source): number {
    return this.volume * Math.sqrt(delayVariance(this.problem[source]?.delayPmf));
  }

  orderCost(source: Source): number {
    return this.problem[source]?.orderCost ?? 0;
  }

  lossTable(periods: number): LossTable {
    const table = this.#lossTables.get(periods) ?? lossTableOf(this, periods);
    this.#lossTables.set(periods, table);
    return table;
  }

  /** What a sale saves if its unit comes from this supplier. Demand that waits is met at any price. */
  margin(source: Source): number {
    return this.isLost ? this.shortageCost - this.premiumOf(source) : Infinity;
  }

  /** Periods that a unit from this supplier is held on average, at least: t periods leave Q − tμ of a lot. */
  leastWait(source: Source): number {
    const lasts = this.lots(source).smallest / this.volume;
    const periods = Math.floor(lasts);
    return periods > 0 ? periods * (1 - (periods + 1) / (2 * lasts)) : 0;
  }

  /** Whether a unit from this supplier can cost less, in premium and holding, than the sale it saves. */
  canPay(source: Source): boolean {
    return this.margin(source) > this.problem.holdingCost * this.leastWait(source);
  }

  /** The newsvendor's level for demand over so many periods, in units. 0 if a sale saves nothing. */
  newsvendorLevel(periods: number, margin: number): number {
    if (margin <= 0) return 0;
    const risk = this.problem.holdingCost / (this.problem.holdingCost + margin);
    const demand = this.demandOver(periods);
    let level = demand.lowest;
    while (demand.exceeds(level) > risk) level++;
    return this.units(level, periods);
  }

  /** The parts of a rule that can ever order. Where sales are lost, no position is below a level of 0. */
  activeParts(rule: OrderRule): SupplierRule[] {
    const setting = { supplies: this.problem, wholeUnits: this.grid.wholeUnits };
    return supplierRulesOf(rule, setting).filter(
      ({ level, reorderPoint, most }) =>
        most > 0 && (!this.isLost || (level > 0 && reorderPoint >= 0)),
    );
  }
}

function lossTableOf(model: SteadyModel, periods: number): LossTable {
  const { pmf, step } = model.grid;
  const { weights, lowest } =
    periods === 1 ? { weights: pmf, lowest: 0 } : model.demandOver(periods).distribution;
  const origin = periods * model.grid.origin + lowest * step;
  const cells = new Float64Array(2 * weights.length + 2);
  for (let k = weights.length - 1; k >= 0; k--) {
    cells[2 * k] = cells[2 * k + 2] + weights[k];
    cells[2 * k + 1] = cells[2 * k + 3] + weights[k] * (origin + k * step);
  }
  return { cells, origin, mean: periods * model.volume };
}

/**
 * Where the loss table has the least demand above a stock. The entry there is the chance of losing a
 * sale, and the next less that chance times the stock is the expected loss. `last` is the grid's length.
 */
export function lossCell(stock: number, origin: number, perStep: number, last: number): number {
  // A stock that is a rounding error short of a demand still meets it.
  const above = positive((stock - origin) * perStep + (1 + 1e-7));
  return 2 * (above < last ? above | 0 : last);
}
