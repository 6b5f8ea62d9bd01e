import { dot } from "./vectors.js";

/** A pivot below this share of its column is rounding. */
const SINGULAR = 1e-11;
/** In units of a typical value, anything smaller is 0. */
export const NEGLIGIBLE = 1e-9;

/**
 * Brings `size` equations to echelon form by Gaussian elimination with row exchanges, and returns
 * their rank. Each row holds `size` coefficients and then its right-hand side.
 */
function eliminate(rows: Float64Array[], size: number): number {
  let rank = 0;
  for (let column = 0; column < size; column++) {
    let [best, largest] = [rank, 0];
    for (let i = 0; i < size; i++) {
      const entry = Math.abs(rows[i][column]);
      if (i > rank && entry > Math.abs(rows[best][column])) best = i;
      if (entry > largest) largest = entry;
    }
    const pivot = rows[best];
    if (!(Math.abs(pivot[column]) > SINGULAR * largest)) continue;
    rows[best] = rows[rank];
    rows[rank++] = pivot;
    for (let i = rank; i < size; i++) {
      const row = rows[i];
      const multiple = row[column] / pivot[column];
      for (let j = column + 1; j <= size; j++) row[j] -= multiple * pivot[j];
      row[column] = 0;
    }
  }
  return rank;
}

function substitute(rows: readonly Float64Array[], size: number): number[] {
  const solution = new Array<number>(size).fill(0);
  for (let i = size - 1; i >= 0; i--) {
    let sum = rows[i][size];
    for (let j = i + 1; j < size; j++) sum -= rows[i][j] * solution[j];
    solution[i] = sum / rows[i][i];
  }
  return solution;
}

/** A positive one among the many solutions of independent `rows`, by affine scaling (Dikin 1967). */
function positiveAmongMany(rows: readonly Float64Array[], size: number): number[] | undefined {
  const sides = rows.map((row) => row.subarray(0, size));
  const x = new Float64Array(size).fill(1);
  for (let round = 0; round < 50 && x.every((value) => value > NEGLIGIBLE); round++) {
    // The step onto the solutions that is the shortest in relative terms.
    const scaled = sides.map((side) => side.map((entry, j) => entry * x[j]));
    const normal = scaled.map((one, i) =>
      Float64Array.of(...scaled.map((other) => dot(one, other)), rows[i][size] - dot(sides[i], x)),
    );
    if (eliminate(normal, rows.length) < rows.length) return undefined;
    const weights = substitute(normal, rows.length);
    const step = x.map((_, j) =>
      weights.reduce((sum, weight, i) => sum + weight * scaled[i][j], 0),
    );
    const length = Math.min(1, 0.9 / Math.max(0.9, -Math.min(...step)));
    step.forEach((share, j) => (x[j] *= 1 + length * share));
    if (length === 1) return Array.from(x);
  }
  return undefined;
}

/**
 * Solves `size` equations for values that are not negative; undefined if there are none. It is
 * `degenerate` if a value is 0 or there are other solutions. Equations and unknowns should be of
 * order 1. Unlike `factorizeDense` it takes any matrix, singular ones too. It overwrites `rows`.
 */
export function positiveSolution(
  rows: Float64Array[],
  size: number,
): { values: number[]; degenerate: boolean } | undefined {
  const rank = eliminate(rows, size);
  for (let i = rank; i < size; i++) if (Math.abs(rows[i][size]) > NEGLIGIBLE) return undefined;
  const values =
    rank < size ? positiveAmongMany(rows.slice(0, rank), size) : substitute(rows, size);
  if (!values?.every((value) => value >= -NEGLIGIBLE)) return undefined;
  return { values, degenerate: rank < size || values.some((value) => value <= NEGLIGIBLE) };
}
