import { tidy } from '../basics/numbers.ts';
import { gridSd, roundStep, trimmed, type DemandGrid } from '../demand/grid.ts';
import { latticeMean, latticeVariance } from '../numerics/lattice-distribution.ts';
import { hasLotSizes, lotsOf, type Lots } from '../supply/lots.ts';
import { SOURCES, premiumOf, rolesOf, type Source, type Roles } from '../supply/suppliers.ts';
import { LeadTimeDemand } from './lead-time-demand.ts';
import type { SourcingProblem } from './problem.ts';

/**
 * A problem as the solvers see it. Every period's demand is the grid's `origin` plus a whole number
 * of steps. The origin is certain, so distributions count only
 * the steps above it, which is why the work does not grow with the volume.
 */
export class SteadyModel<Problem extends SourcingProblem = SourcingProblem> {
  readonly problem: Problem;
  readonly grid: DemandGrid;
  readonly roles: Roles;
  /** The suppliers that the problem has. */
  readonly sources: readonly Source[];
  /** Of one period's demand, in steps above the origin. */
  readonly mean: number;
  readonly sd: number;
  /** Mean demand in units a period. */
  readonly volume: number;
  /** The smallest change of a standing order or a cap that is worth trying, in steps. */
  readonly grain: number;
  /** What a unit from the fast supplier costs above the slow one's. Negative where it is cheaper. */
  readonly premium: number;
  readonly #demandOver = new Map<number, LeadTimeDemand>();

  constructor(problem: Problem) {
    this.problem = problem;
    this.grid = refined(trimmed(problem.demand));
    const { pmf, step, origin, wholeUnits } = this.grid;
    this.roles = rolesOf(problem);
    this.sources = SOURCES.filter((source) => problem[source]);
    this.mean = latticeMean({ weights: pmf, lowest: 0 });
    this.sd = Math.sqrt(latticeVariance({ weights: pmf, lowest: 0 }));
    this.volume = origin + step * this.mean;
    this.grain = wholeUnits ? Math.ceil(step / 100) / step : 1 / 100;
    this.premium = this.premiumOf(this.roles.fast) - this.premiumOf(this.roles.slow);
  }

  /** A supplier that is missing accepts no order. */
  lots(source: Source): Lots {
    return lotsOf(this.problem[source] ?? { capacity: 0 }, this.grid.wholeUnits);
  }

  hasLotSizes(source: Source): boolean {
    return hasLotSizes(this.lots(source), this.grid.wholeUnits);
  }

  leadTime(source: Source): number {
    return this.problem[source]?.leadTime ?? 0;
  }

  /** Periods that the fast supplier gains on the slow one. */
  get leadTimeGap(): number {
    return this.leadTime(this.roles.slow) - this.leadTime(this.roles.fast);
  }

  /** What a unit from this supplier costs above the cheaper one's. */
  premiumOf(source: Source): number {
    return premiumOf(this.problem, source);
  }

  demandOver(periods: number): LeadTimeDemand {
    const demand = this.#demandOver.get(periods) ?? new LeadTimeDemand(this.grid.pmf, periods);
    this.#demandOver.set(periods, demand);
    return demand;
  }

  /** In units, an amount of so many steps that also covers the origin for so many periods. */
  units(steps: number, periods: number): number {
    const units = steps * this.grid.step + periods * this.grid.origin;
    return this.grid.wholeUnits ? Math.round(units) + 0 : tidy(units);
  }

  /** The reverse of `units`. */
  steps(units: number, periods: number): number {
    return tidy((units - periods * this.grid.origin) / this.grid.step);
  }
}

const FEWEST_STEPS_IN_SD = 8;
const MOST_REFINED_CELLS = 2048;

/** Divisible goods can be ordered between the points of a coarse distribution, so it gets finer steps. */
function refined(grid: DemandGrid): DemandGrid {
  if (grid.wholeUnits) return grid;
  const last = grid.pmf.length - 1;
  if (last === 0) return { ...grid, step: roundStep((grid.origin || 1) / 100) };
  const wanted = (FEWEST_STEPS_IN_SD * grid.step) / gridSd(grid);
  const parts = [1, 2, 4, 10, 20].find(
    (count) => count >= wanted || count === 20 || 2 * count * last > MOST_REFINED_CELLS,
  );
  if (!parts || parts === 1) return grid;
  const pmf = new Float64Array(last * parts + 1);
  grid.pmf.forEach((weight, cell) => (pmf[cell * parts] = weight));
  return { ...grid, pmf, step: grid.step / parts };
}
