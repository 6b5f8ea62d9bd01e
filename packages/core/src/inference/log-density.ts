import { factorPart, solveFactored } from "./cholesky.js";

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
export function curvatureAt(density: LogDensity, position: Float64Array): Float64Array[] {
  const size = position.length;
  const [moved, above, below] = [position.slice(), new Float64Array(size), new Float64Array(size)];
  const rows = Array.from(position, () => new Float64Array(size));
  for (let i = 0; i < size; i++) {
    moved[i] = position[i] + NUDGE;
    const ahead = density(moved, above, true);
    moved[i] = position[i] - NUDGE;
    const exists = Number.isFinite(ahead + density(moved, below, true));
    moved[i] = position[i];
    for (let j = 0; exists && j < size; j++) {
      const half = (below[j] - above[j]) / (4 * NUDGE);
      rows[i][j] += half;
      rows[j][i] += half;
    }
  }
  return rows;
}

/** The covariance of the normal curve that fits a peak, among the coordinates that are `free`. */
export function covarianceAt(
  density: LogDensity,
  peak: Float64Array,
  free: readonly number[],
): Float64Array[] | undefined {
  const factor = factorPart(curvatureAt(density, peak), free);
  return (
    factor &&
    free.map((_, k) => solveFactored(factor, new Float64Array(free.length).fill(1, k, k + 1)))
  );
}
