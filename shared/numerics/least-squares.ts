/**
 * Weights w, one a sample, such that Σ w·y is the intercept of the least-squares fit of any y on
 * the columns, whose true means are 0. Columns that repeat earlier ones are left out.
 */
interface InterceptFit {
  weights: Float64Array;
  /** What the fit leaves unexplained of y. */
  residuals(y: Float64Array): Float64Array;
  /** For each sample, the share of its own y in its fitted value. */
  leverages(): Float64Array;
  columnsUsed: number;
}

const FARTHEST_T = 3.5;

export function interceptFit(columns: readonly Float64Array[], samples: number): InterceptFit {
  const weights = new Float64Array(samples).fill(1 / samples);
  // Orthonormal columns by Gram and Schmidt, each with its value where all columns are zero.
  const basis = [
    {
      column: new Float64Array(samples).fill(1 / Math.sqrt(samples)),
      atZero: 1 / Math.sqrt(samples),
    },
  ];
  function withoutBasis(original: Float64Array): { column: Float64Array; atZero: number } {
    const column = original.slice();
    let atZero = 0;
    for (const earlier of basis) {
      const along = dot(column, earlier.column);
      for (let k = 0; k < samples; k++) column[k] -= along * earlier.column[k];
      atZero -= along * earlier.atZero;
    }
    return { column, atZero };
  }

  for (const original of columns) {
    const { column, atZero } = withoutBasis(original);
    const length = Math.sqrt(dot(column, column));
    if (length <= 1e-6 * Math.sqrt(dot(original, original))) continue;
    // A column that lies far from zero has not seen the rare events that balance it.
    if ((atZero / length) ** 2 * samples * (samples - basis.length) > FARTHEST_T ** 2) continue;
    for (let k = 0; k < samples; k++) {
      column[k] /= length;
      weights[k] += (column[k] * atZero) / length;
    }
    basis.push({ column: column as Float64Array<ArrayBuffer>, atZero: atZero / length });
  }
  return {
    weights,
    residuals: (y) => withoutBasis(y).column,
    leverages: () =>
      weights.map((_, k) => basis.reduce((sum, { column }) => sum + column[k] ** 2, 0)),
    columnsUsed: basis.length,
  };
}

export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let k = 0, end = left.length | 0; k < end; k++) sum += left[k] * right[k];
  return sum;
}
