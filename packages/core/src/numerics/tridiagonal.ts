import { lengthOf } from "./vectors.js";

/** Fills in the pivots of shift·I − T, and says whether all are positive: shift is above T's spectrum. */
function factorize(
  diagonal: number[],
  coupling: number[],
  shift: number,
  pivots: Float64Array,
): boolean {
  for (let k = 0; k < diagonal.length; k++) {
    pivots[k] = shift - diagonal[k] - (k > 0 ? coupling[k - 1] ** 2 / pivots[k - 1] : 0);
    if (!(pivots[k] > 0)) return false;
  }
  return true;
}

/**
 * The largest eigenvalue, between 0 and 1, of a symmetric tridiagonal matrix T, and its unit
 * eigenvector: bisection, then inverse iteration. Both take time linear in the size.
 */
export function topEigenpair(
  diagonal: number[],
  coupling: number[],
): { value: number; vector: Float64Array } {
  const size = diagonal.length;
  const pivots = new Float64Array(size);
  let [low, high] = [0, 2];
  for (let halving = 0; halving < 200 && high - low > 4e-16 * high; halving++) {
    const middle = (low + high) / 2;
    if (factorize(diagonal, coupling, middle, pivots)) high = middle;
    else low = middle;
  }
  factorize(diagonal, coupling, high * (1 + 1e-14), pivots);
  const vector = new Float64Array(size);
  vector[0] = 1;
  for (let round = 0; round < 3; round++) {
    for (let k = 1; k < size; k++) vector[k] += (coupling[k - 1] * vector[k - 1]) / pivots[k - 1];
    vector[size - 1] /= pivots[size - 1];
    for (let k = size - 2; k >= 0; k--)
      vector[k] = (vector[k] + coupling[k] * vector[k + 1]) / pivots[k];
    const length = lengthOf(vector);
    for (let k = 0; k < size; k++) vector[k] /= length;
  }
  return { value: low, vector };
}
