import { addScaled, dot } from "../vectors.js";

/** Writes a matrix times `vector` into `product`. */
export type Operator = (vector: Float64Array, product: Float64Array) => void;

/**
 * A solver of A·x = b for vectors of one size (BiCGSTAB, van der Vorst 1992). It overwrites b with
 * x, and returns the length of what remains of b as a share of its length at the start.
 */
export function linearSolver(
  size: number,
): (multiply: Operator, b: Float64Array, tolerance: number, mostIterations: number) => number {
  const [remainder, shadow, direction, v, t] = Array.from(
    { length: 5 },
    () => new Float64Array(size),
  );
  return (multiply, solution, tolerance, mostIterations) => {
    for (const vector of [remainder, shadow, direction]) vector.set(solution);
    solution.fill(0);
    const start = dot(remainder, remainder);
    const left = (): number => Math.sqrt(dot(remainder, remainder) / start);
    let rho = start;
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      multiply(direction, v);
      const alpha = rho / dot(shadow, v);
      addScaled(solution, alpha, direction);
      addScaled(remainder, -alpha, v);
      if (!(left() > tolerance)) break;
      multiply(remainder, t);
      const omega = dot(t, remainder) / dot(t, t);
      addScaled(solution, omega, remainder);
      addScaled(remainder, -omega, t);
      if (!(left() > tolerance)) break;
      const nextRho = dot(shadow, remainder);
      const beta = (nextRho / rho) * (alpha / omega);
      rho = nextRho;
      for (let k = 0; k < size; k++)
        direction[k] = remainder[k] + beta * (direction[k] - omega * v[k]);
    }
    return left();
  };
}
