import { dot, type LinearMap } from "./vectors.js";

export interface LinearProblem {
  multiply: LinearMap;
  /** A rough inverse of `multiply`. */
  precondition?: LinearMap;
  /** How the size of a residual is measured. */
  norm(residual: Float64Array): number;
  mostIterations: number;
}

/**
 * Solves a large linear system from products alone: BiCGSTAB (van der Vorst 1992). The solver stops
 * once the residual is down to `goal`, and returns its size. `solution` may be `right` itself.
 */
export function linearSolver(
  size: number,
  { multiply, precondition, norm, mostIterations }: LinearProblem,
): (right: Float64Array, solution: Float64Array, goal: number) => number {
  const [residual, shadow, direction, image, secondImage, guess] = Array.from(
    { length: precondition ? 6 : 5 },
    () => new Float64Array(size),
  );
  const apply = (vector: Float64Array, into: Float64Array): Float64Array => {
    precondition?.(vector, guess);
    multiply(guess ?? vector, into);
    return guess ?? vector;
  };
  return (right, solution, goal) => {
    const advance = (length: number, along: Float64Array, product: Float64Array): number => {
      for (let i = 0; i < residual.length; i++) {
        solution[i] += length * along[i];
        residual[i] -= length * product[i];
      }
      return norm(residual);
    };
    residual.set(right);
    solution.fill(0);
    let left = norm(residual);
    for (let iteration = 0, overlap = 0; left > 0 && iteration < mostIterations; iteration++) {
      if (overlap === 0) {
        shadow.set(residual);
        direction.set(residual);
        overlap = dot(shadow, residual);
      }
      const first = apply(direction, image);
      const length = overlap / dot(shadow, image);
      if (!((left = advance(length, first, image)) > goal)) break;
      const second = apply(residual, secondImage);
      const smoothing = dot(secondImage, residual) / dot(secondImage, secondImage);
      if (!((left = advance(smoothing, second, secondImage)) > goal)) break;

      const nextOverlap = dot(shadow, residual);
      const memory = (nextOverlap / overlap) * (length / smoothing);
      for (let i = 0; i < size; i++) {
        direction[i] = residual[i] + memory * (direction[i] - smoothing * image[i]);
      }
      // The method breaks down when the residual loses its overlap with the shadow: start afresh.
      overlap = Math.abs(nextOverlap) > 1e-12 * Math.abs(overlap) ? nextOverlap : 0;
    }
    return left;
  };
}
