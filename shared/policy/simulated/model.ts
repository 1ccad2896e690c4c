import { positive } from '../../basics/numbers.ts';
import type { DemandGrid } from '../../demand/grid.ts';
import { supplierRulesOf, type OrderRule, type SupplierRule } from '../../simulation/order-rule.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { LostSalesProblem } from '../problem.ts';
import { SteadyModel } from '../steady-model.ts';

/** A lost-sales problem as the tuner and the bound see it. */
export class SimulatedModel extends SteadyModel<LostSalesProblem> {
  /** The standard deviation of one period's demand, in units. */
  readonly sdInUnits = this.sd * this.grid.step;
  /** For each demand d of the grid and one beyond, P(D ≥ d) and E[D; D ≥ d] in units. See `lossCell`. */
  readonly lossTable = lossTableOf(this.grid);

  /** What a sale saves if its unit comes from this supplier. */
  margin(source: Source): number {
    return this.problem.lostSaleCost - this.premiumOf(source);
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

  /** The parts of a rule that can ever order. No position is below 0, so a level of 0 never does. */
  activeParts(rule: OrderRule): SupplierRule[] {
    const setting = { supplies: this.problem, wholeUnits: this.grid.wholeUnits };
    return supplierRulesOf(rule, setting).filter(({ level, most }) => level > 0 && most > 0);
  }
}

function lossTableOf({ pmf, origin, step }: DemandGrid): Float64Array {
  const table = new Float64Array(2 * pmf.length + 2);
  for (let k = pmf.length - 1; k >= 0; k--) {
    table[2 * k] = table[2 * k + 2] + pmf[k];
    table[2 * k + 1] = table[2 * k + 3] + pmf[k] * (origin + k * step);
  }
  return table;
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
