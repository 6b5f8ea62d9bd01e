import { topEigenpair } from "./tridiagonal.js";
import { addScaled, dot, lengthOf, type LinearMap } from "./vectors.js";

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 200_000;

/**
 * The largest eigenvalue, between 0 and 1, of a symmetric map, and the products of its eigenvector
 * with each of `probes` (Lanczos 1950). Only those products are kept of each basis vector, so memory
 * is linear in the size. Among equal eigenvalues it finds the mix that `start` grows into. Undefined
 * if it does not converge. It needs no factors, so it suits grids that `dominantEigenvalue` does not.
 */
export function dominantMode(
  multiply: LinearMap,
  start: Float64Array,
  probes: readonly Float64Array[],
): { value: number; products: number[] } | undefined {
  let link = lengthOf(start);
  let [current, previous, next] = [start.slice(), start.map(() => 0), start.slice()];
  const [diagonal, coupling]: number[][] = [[], []];
  const products = probes.map((): number[] => []);
  for (let size = 1, nextCheck = 1; size <= MOST_ITERATIONS; size++) {
    for (let x = 0; x < current.length; x++) current[x] /= link;
    probes.forEach((probe, k) => products[k].push(dot(probe, current)));
    multiply(current, next);
    addScaled(next, -link, previous);
    diagonal.push(dot(next, current));
    addScaled(next, -diagonal[size - 1], current);
    link = lengthOf(next);
    if (size >= nextCheck || link < 1e-6) {
      nextCheck = size * 1.05;
      const { value, vector } = topEigenpair(diagonal, coupling);
      if (link * Math.abs(vector[size - 1]) <= TOLERANCE * value || link < 1e-15) {
        return { value, products: products.map((each) => dot(vector, Float64Array.from(each))) };
      }
    }
    coupling.push(link);
    [previous, current, next] = [current, next, previous];
  }
  return undefined;
}
