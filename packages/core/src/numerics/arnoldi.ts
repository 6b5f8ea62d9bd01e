import { eigenvaluesOf } from "./eigenvalues.js";
import { addScaled, dot, lengthOf, type LinearMap } from "./vectors.js";

const BASIS = 20;
const POWERS = 50;
const MOST_ROUNDS = 20;

function normalize(vector: Float64Array): number {
  const length = lengthOf(vector);
  for (let k = 0; k < vector.length && length > 0; k++) vector[k] /= length;
  return length;
}

/** A map within the Krylov space of the unit vector `start`. If that is closed, its eigenvalues are the map's. */
export function krylovProjection(
  multiply: LinearMap,
  start: Float64Array,
): { square: number[][]; isClosed: boolean } {
  const basis = [start];
  const columns: number[][] = [];
  let isClosed = false;
  while (columns.length < BASIS && !isClosed) {
    const next = start.slice();
    multiply(basis[columns.length], next);
    const column = basis.map(() => 0);
    // Twice, because once leaves rounding errors that pass for eigenvalues.
    for (let pass = 0; pass < 2; pass++) {
      basis.forEach((earlier, k) => {
        const overlap = dot(next, earlier);
        addScaled(next, -overlap, earlier);
        column[k] += overlap;
      });
    }
    const rest = normalize(next);
    isClosed = !(rest > 1e-9);
    columns.push([...column, rest]);
    basis.push(next);
  }
  const square = columns.map((_, row) => columns.map((column) => column[row] ?? 0));
  return { square, isClosed };
}

/**
 * Whether a large linear map has an eigenvalue of modulus above 1 + `margin`, from products alone:
 * Arnoldi's (1951) method, restarted from ever higher powers of the map. It can miss a weak
 * instability that `start` barely excites.
 */
export function amplifies(multiply: LinearMap, start: Float64Array, margin: number): boolean {
  let [vector, next] = [start.slice(), start.slice()];
  for (let round = 0, before = NaN; round < MOST_ROUNDS; round++) {
    for (let power = 0; power < POWERS; power++) {
      multiply(vector, next);
      [vector, next] = [next, vector];
      if (!(normalize(vector) > 0)) return false;
    }
    const { square, isClosed } = krylovProjection(multiply, vector);
    const modulus = Math.max(...eigenvaluesOf(square).map((x) => Math.hypot(x.real, x.imaginary)));
    if (modulus <= 1 + margin) return false;
    // A map far from symmetric can show a value that is no eigenvalue, but not the same one twice.
    if (isClosed || Math.abs(modulus - before) < 0.05 * (modulus - 1)) return true;
    before = modulus;
  }
  return false;
}
