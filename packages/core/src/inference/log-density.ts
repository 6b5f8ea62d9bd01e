import { CholeskyDecomposition, Matrix } from "ml-matrix";

/**
 * All that an optimizer or a sampler knows of a model. It fills `gradient` and returns the log
 * density, up to a constant: −Infinity or NaN where there is none. With `gradientOnly` it may
 * return any finite number in place of the value, where that is cheaper.
 */
export type LogDensity = (
  position: Float64Array,
  gradient: Float64Array,
  gradientOnly?: boolean,
) => number;

const NUDGE = 1e-5;

/** Minus the Hessian, by central differences of the gradient. Coordinates should be of order 1. */
export function curvatureAt(density: LogDensity, position: Float64Array): number[][] {
  const size = position.length;
  const [moved, above, below] = [position.slice(), new Float64Array(size), new Float64Array(size)];
  const rows = Array.from(position, (held, i) => {
    moved[i] = held + NUDGE;
    const ahead = density(moved, above);
    moved[i] = held - NUDGE;
    const exists = Number.isFinite(ahead + density(moved, below));
    moved[i] = held;
    return Array.from(below, (slope, j) => (exists ? (slope - above[j]) / (2 * NUDGE) : 0));
  });
  return rows.map((row, i) => row.map((cell, j) => (cell + rows[j][i]) / 2));
}

/** The part of a symmetric matrix at `kept`, factored; undefined unless it is positive definite. */
export function factorPart(
  matrix: readonly number[][],
  kept: readonly number[],
  addedToDiagonal: number = 0,
): CholeskyDecomposition | undefined {
  const part = kept.map((i) =>
    kept.map((j) =>
      i === j ? matrix[i][i] + addedToDiagonal : matrix[Math.max(i, j)][Math.min(i, j)],
    ),
  );
  if (!part.every((row) => row.every(Number.isFinite))) return undefined;
  const factor = new CholeskyDecomposition(part);
  return factor.isPositiveDefinite() ? factor : undefined;
}

/** The covariance of the normal curve that fits a peak, among the coordinates that are `free`. */
export function covarianceAt(
  density: LogDensity,
  peak: Float64Array,
  free: readonly number[],
): number[][] | undefined {
  return factorPart(curvatureAt(density, peak), free)?.solve(Matrix.eye(free.length)).to2DArray();
}
