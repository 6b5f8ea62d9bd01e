import { linearSolver } from "./bicgstab.js";
import { factorizeDense, solveDense } from "./dense-lu.js";
import type { Dynamics } from "./dynamics.js";
import { largestSize, type LinearMap } from "./vectors.js";

/** Up to this many populations, the Jacobian is written out and factorized. */
export const MOST_DENSE = 48;

/** Solves `(shift − J)·x = b`, where J is the Jacobian that the dynamics last took. */
export interface ShiftedSolver {
  /** The effort so far, roughly in evaluations of the derivative. */
  work: number;
  /** False if something grows faster than `shift`. */
  prepare(shift: number): boolean;
  /** False if it did not converge. */
  solve(right: Float64Array, into: Float64Array): boolean;
}

export function denseSolver(dynamics: Dynamics): ShiftedSolver {
  const { size } = dynamics;
  const columns = Array.from({ length: size }, () => new Float64Array(size));
  const probe = new Float64Array(size);
  return {
    work: 0,
    prepare(shift) {
      for (let j = 0; j < size; j++) {
        probe[j] = -1;
        dynamics.multiply(probe, columns[j]);
        probe[j] = 0;
        columns[j][j] += shift;
      }
      this.work += 2 * size;
      return factorizeDense(columns);
    },
    solve(right, into) {
      this.work += 1;
      solveDense(columns, right, into);
      return true;
    },
  };
}

/** `weights` holds, whenever `solve` is called, one over the error allowed in each value. */
export function iterativeSolver(dynamics: Dynamics, weights: Float64Array): ShiftedSolver {
  const scratch = new Float64Array(dynamics.size);
  let shift = 0;
  let roughInverse: LinearMap | undefined;
  // Each equation is multiplied by its weight, so that a rare population counts as any other.
  const solve = linearSolver(dynamics.size, {
    multiply(vector, into) {
      dynamics.multiply(vector, into);
      for (let i = 0; i < into.length; i++) into[i] = weights[i] * (shift * vector[i] - into[i]);
      solver.work += 3;
    },
    precondition(vector, into) {
      for (let i = 0; i < into.length; i++) scratch[i] = vector[i] / weights[i];
      roughInverse?.(scratch, into);
    },
    norm: largestSize,
    mostIterations: 400,
  });
  const solver: ShiftedSolver = {
    work: 0,
    prepare(next) {
      roughInverse = dynamics.precondition((shift = next));
      solver.work += 10;
      return roughInverse !== undefined;
    },
    solve(right, into) {
      for (let i = 0; i < into.length; i++) into[i] = weights[i] * right[i];
      // The error of the solution is about the residual divided by the shift.
      const goal = Math.max(0.01 * shift, 1e-7 * largestSize(into));
      return solve(into, into, goal) <= goal;
    },
  };
  return solver;
}
