/** The half-space `slopes` · x ≥ `least`. */
export interface Cut {
  slopes: readonly number[];
  least: number;
}

const MOST_PIVOTS = 60;
const ROUNDING = 1e-12;

/**
 * Minimises `prices` · x over a box and the cuts added so far, by the dual simplex method.
 * For a few variables only.
 */
export class LinearProgramme {
  readonly #prices: readonly number[];
  readonly #highs: readonly number[];
  readonly #cuts: Cut[] = [];
  /** The cuts that meet at the present corner, and the inverse of their slopes, a column for each. */
  readonly #basis: Cut[];
  #columns: number[][];

  /** Each variable runs from 0 to its entry in `highs`. */
  constructor(prices: readonly number[], highs: readonly number[]) {
    this.#prices = prices;
    this.#highs = highs;
    this.#basis = prices.map((price, k) => {
      const along = (slope: number): number[] => prices.map((_, j) => (j === k ? slope : 0));
      const [above, below] = [
        { slopes: along(1), least: 0 },
        { slopes: along(-1), least: -highs[k] },
      ];
      this.#cuts.push(above, below);
      return price >= 0 ? above : below;
    });
    this.#columns = this.#basis.map(({ slopes }) => [...slopes]);
  }

  add({ slopes, least }: Cut): void {
    const length = Math.hypot(...slopes);
    if (length > 0)
      this.#cuts.push({ slopes: slopes.map((slope) => slope / length), least: least / length });
  }

  /** The lowest point, and a value that no allowed point is below even if the pivots went astray. */
  lowest(): { point: number[]; bound: number } {
    for (let pivots = 0; ; pivots++) {
      const point = this.#prices.map((_, j) =>
        this.#basis.reduce((sum, { least }, k) => sum + least * this.#columns[k][j], 0),
      );
      const broken = pivots < MOST_PIVOTS && this.#mostBroken(point);
      if (!broken || !this.#pivot(broken)) return { point, bound: this.#dualBound() };
    }
  }

  #mostBroken(point: number[]): Cut | undefined {
    let worst: Cut | undefined;
    let most = 0;
    for (const cut of this.#cuts) {
      const breach = cut.least - dot(cut.slopes, point);
      if (breach > Math.max(most, ROUNDING * Math.abs(cut.least)) && !this.#basis.includes(cut)) {
        [worst, most] = [cut, breach];
      }
    }
    return worst;
  }

  #pivot(cut: Cut): boolean {
    const shares = this.#columns.map((column) => dot(cut.slopes, column));
    const ratios = this.#columns.map((column, k) =>
      shares[k] > ROUNDING * Math.hypot(...column)
        ? dot(this.#prices, column) / shares[k]
        : Infinity,
    );
    const leaving = ratios.indexOf(Math.min(...ratios));
    if (!(ratios[leaving] < Infinity)) return false;
    const pivot = this.#columns[leaving].map((entry) => entry / shares[leaving]);
    this.#columns = this.#columns.map((column, k) =>
      k === leaving ? pivot : column.map((entry, j) => entry - shares[k] * pivot[j]),
    );
    this.#basis[leaving] = cut;
    return true;
  }

  /** Weak duality holds for any multipliers that are not negative. The box takes up what they leave. */
  #dualBound(): number {
    const multipliers = this.#columns.map((column) => Math.max(dot(this.#prices, column), 0));
    let bound = dot(
      multipliers,
      this.#basis.map(({ least }) => least),
    );
    this.#prices.forEach((price, j) => {
      const left =
        price -
        dot(
          multipliers,
          this.#basis.map(({ slopes }) => slopes[j]),
        );
      bound += Math.min(left, 0) * this.#highs[j];
    });
    return bound;
  }
}

function dot(left: readonly number[], right: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < left.length; k++) sum += left[k] * right[k];
  return sum;
}
