import { supplierRulesOf, type OrderRule, type SupplierRule } from '../../simulation/order-rule.ts';
import type { Source } from '../../supply/suppliers.ts';
import type { LostSalesProblem } from '../problem.ts';
import { SteadyModel } from '../steady-model.ts';

/** A lost-sales problem as the tuner and the bound see it. */
export class LostSalesModel extends SteadyModel<LostSalesProblem> {
  /** The standard deviation of one period's demand, in units. */
  readonly sdInUnits = this.sd * this.grid.step;

  /** What a sale saves if its unit comes from this supplier. */
  margin(source: Source): number {
    return this.problem.lostSaleCost - this.surcharge(source);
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
