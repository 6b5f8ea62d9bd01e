// A fit factors thousands of tiny matrices, where ml-matrix's checks and copies cost ten times the sums.

/**
 * L, row after row, where L·Lᵀ is the part of a symmetric matrix at `kept`. Undefined unless that is
 * positive definite.
 */
export function factorPart(
  matrix: readonly ArrayLike<number>[],
  kept: readonly number[],
  addedToDiagonal: number = 0,
): Float64Array | undefined {
  const size = kept.length;
  const factor = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[kept[i]][kept[j]] + (i === j ? addedToDiagonal : 0);
      for (let k = 0; k < j; k++) rest -= factor[i * size + k] * factor[j * size + k];
      if (i === j && !(rest > 0 && rest < Infinity)) return undefined;
      factor[i * size + j] = i === j ? Math.sqrt(rest) : rest / factor[j * size + j];
    }
  }
  return factor;
}

/** Solves L·Lᵀ·x = b, in place. */
export function solveFactored(factor: Float64Array, b: Float64Array): Float64Array {
  const size = b.length;
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) b[i] -= factor[i * size + k] * b[k];
    b[i] /= factor[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) b[i] -= factor[k * size + i] * b[k];
    b[i] /= factor[i * size + i];
  }
  return b;
}
