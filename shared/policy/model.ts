import { freshPath, tuningPath, type DemandPath, type PathLength } from './kernels/demand-paths.ts';
import type { BackorderProblem } from './problem.ts';
import { SteadyModel } from './steady-model.ts';

/** A backorder problem as the solvers see it. What takes a `Model` is false under lost sales. */
export class Model extends SteadyModel<BackorderProblem> {
  /** The share of periods with a shortage at the cheapest level: h / (h + b). */
  readonly shortageRisk =
    this.problem.holdingCost / (this.problem.holdingCost + this.problem.backorderCost);
  /** At least so many periods of the demand that tuned policies are costed on. */
  readonly freshPath = freshPath(this.grid.pmf);
  readonly #tuningPaths = new Map<PathLength, DemandPath>();

  /** Whether one supplier alone is the best that any policy can do, ordering limits aside. */
  get hasEvidentSupplier(): boolean {
    return this.sd === 0 || !this.isSpeedWorthBuying;
  }

  /** Whether the fast supplier is more expensive, but by less than the backorders that it can spare. */
  get isSpeedWorthBuying(): boolean {
    return this.premium > 0 && this.premium < this.problem.backorderCost * this.leadTimeGap;
  }

  tuningPath(length: PathLength): DemandPath {
    const path = this.#tuningPaths.get(length) ?? tuningPath(this.grid.pmf, length);
    this.#tuningPaths.set(length, path);
    return path;
  }
}
