import { Bicgstab } from "./bicgstab.js";
import { factorizeDense, solveDense } from "./dense-lu.js";
import type { Dynamics, LinearMap } from "./dynamics.js";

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

function denseSolver(dynamics: Dynamics): ShiftedSolver {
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

function iterativeSolver(dynamics: Dynamics, weights: Float64Array): ShiftedSolver {
  const krylov = new Bicgstab(dynamics.size);
  let shift = 0;
  let precondition: LinearMap | undefined;
  const multiply: LinearMap = (vector, into) => {
    dynamics.multiply(vector, into);
    for (let i = 0; i < into.length; i++) into[i] = shift * vector[i] - into[i];
    solver.work += 3;
  };
  const solver: ShiftedSolver = {
    work: 0,
    prepare(next) {
      shift = next;
      precondition = dynamics.precondition(shift);
      solver.work += 10;
      return precondition !== undefined;
    },
    solve(right, into) {
      if (!precondition) return false;
      const problem = { multiply, precondition, weights, mostIterations: 400 };
      // The error of the solution is about the residual divided by the shift.
      return krylov.solve(problem, right, into, 0.01 * shift, 1e-7);
    },
  };
  return solver;
}

/** `weights` holds, whenever `solve` is called, one over the error allowed in each value. */
export function shiftedSolver(dynamics: Dynamics, weights: Float64Array): ShiftedSolver {
  return dynamics.size <= MOST_DENSE ? denseSolver(dynamics) : iterativeSolver(dynamics, weights);
}
