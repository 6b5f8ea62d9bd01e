import { Matrix } from "ml-matrix";
import { requireWithin } from "../input/limits.js";
import type { Dynamics } from "./dynamics.js";

const MOST_IN_JACOBIAN = 2000;

/** The Jacobian written out; row = the population affected. */
export function jacobianOf(dynamics: Dynamics, state: Float64Array): number[][] {
  requireWithin(dynamics.size, MOST_IN_JACOBIAN, "populations in a written-out Jacobian");
  dynamics.linearize(state, false);
  const columns = Array.from(state, (_, j) => {
    const column = new Float64Array(state.length);
    dynamics.multiply(column.with(j, 1), column);
    return column;
  });
  return columns.map((_, row) => columns.map((column) => column[row]));
}

/** A square Jacobian by central differences. `moved` gives the values with one input shifted. */
export function centralDifferences(
  size: number,
  step: number,
  moved: (input: number, shift: number) => ArrayLike<number>,
): Matrix {
  const slopes = new Matrix(size, size);
  for (let j = 0; j < size; j++) {
    const [up, down] = [moved(j, step), moved(j, -step)];
    for (let i = 0; i < size; i++) slopes.set(i, j, (up[i] - down[i]) / (2 * step));
  }
  return slopes;
}
