/**
 * Replaces a square matrix, stored column by column, with its LU factors. Returns false at a pivot
 * that is not positive. Rows are never exchanged, so that rounding cannot seed an absent species.
 * On a full matrix, `sparseFactors` would make a stiff run a fifth to two thirds slower.
 */
export function factorizeDense(columns: readonly Float64Array[]): boolean {
  const size = columns.length;
  for (let k = 0; k < size; k++) {
    const lower = columns[k];
    if (!(lower[k] > 0)) return false;
    for (let i = k + 1; i < size; i++) lower[i] /= lower[k];
    for (let j = k + 1; j < size; j++) {
      const column = columns[j];
      const upper = column[k];
      if (upper !== 0) for (let i = k + 1; i < size; i++) column[i] -= upper * lower[i];
    }
  }
  return true;
}

/** Solves with the factors that `factorizeDense` left. */
export function solveDense(
  columns: readonly Float64Array[],
  right: Float64Array,
  into: Float64Array,
): void {
  const size = columns.length;
  for (let i = 0; i < size; i++) into[i] = right[i];
  for (let k = 0; k < size; k++) {
    const column = columns[k];
    for (let i = k + 1; i < size; i++) into[i] -= into[k] * column[i];
  }
  for (let k = size - 1; k >= 0; k--) {
    const column = columns[k];
    into[k] /= column[k];
    for (let i = 0; i < k; i++) into[i] -= into[k] * column[i];
  }
}
