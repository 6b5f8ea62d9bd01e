import { requireWithin } from "@coexist/core";
import { EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";
import type { Dynamics } from "./dynamics.js";

/** How small disturbances of an equilibrium fare. */
export interface Stability {
  /** The Jacobian's eigenvalues, the largest real part first. */
  eigenvalues: { real: number; imaginary: number }[];
  /** `marginal`: the largest real part is zero, and the Jacobian cannot decide. */
  stability: "stable" | "unstable" | "marginal";
}

const MOST_IN_JACOBIAN = 2000;

/** The Jacobian written out; row = the population affected. */
export function jacobianOf(dynamics: Dynamics, state: Float64Array): number[][] {
  requireWithin(dynamics.size, MOST_IN_JACOBIAN, "populations in a written-out Jacobian");
  dynamics.linearize(state, false);
  const columns = Array.from(state, (_, j) => {
    const [probe, column] = [new Float64Array(state.length), new Float64Array(state.length)];
    probe[j] = 1;
    dynamics.multiply(probe, column);
    return column;
  });
  return columns.map((_, row) => columns.map((column) => column[row]));
}

/** The eigenvalues of a Jacobian taken at an equilibrium, and what they say of its stability. */
export function stabilityOf(jacobian: readonly (readonly number[])[]): Stability {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    new Matrix(jacobian),
  );
  const eigenvalues = realEigenvalues
    .map((real, index) => ({ real, imaginary: imaginaryEigenvalues[index] }))
    .sort((a, b) => b.real - a.real);
  const rounding = 1e-12 * Math.max(...eigenvalues.map(({ real }) => Math.abs(real)));
  const leading = eigenvalues[0].real;
  const stability = leading > rounding ? "unstable" : leading < -rounding ? "stable" : "marginal";
  return { eigenvalues, stability };
}

/** Newton's method. Undefined unless it reaches an equilibrium without a negative abundance. */
function newton(dynamics: Dynamics, start: Float64Array): Float64Array | undefined {
  const { low, high } = dynamics.scale;
  const state = start.slice();
  const change = new Float64Array(state.length);
  for (let iteration = 0; iteration < 60 && state.every(Number.isFinite); iteration++) {
    dynamics.derivative(state, change);
    let moves = change.some((value) => value !== 0);
    if (moves) {
      const factors = new LuDecomposition(jacobianOf(dynamics, state));
      if (factors.isSingular()) return undefined;
      const step = factors.solve(Matrix.columnVector(change)).getColumn(0);
      step.forEach((length, i) => (state[i] -= length));
      moves = step.some((length) => !(Math.abs(length) < 1e-11 * high));
    }
    if (moves) continue;
    const rounded = state.map((value) => (Math.abs(value) < 1e-10 * low ? 0 : value));
    return rounded.every((value) => value >= 0) ? rounded : undefined;
  }
  return undefined;
}

/** The distinct equilibria that Newton's method reaches from `starts`. */
export function findEquilibria(
  dynamics: Dynamics,
  starts: Iterable<Float64Array>,
): (Stability & { state: Float64Array })[] {
  const found: Float64Array[] = [];
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-7 * (dynamics.scale.low + a);
  for (const start of starts) {
    const state = newton(dynamics, start);
    if (state && !found.some((known) => known.every((value, i) => near(value, state[i])))) {
      found.push(state);
    }
  }
  return found.map((state) => ({ state, ...stabilityOf(jacobianOf(dynamics, state)) }));
}

/** Every way to take one item from each list. */
export function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (chosen, list) => list.flatMap((item) => chosen.map((others) => [...others, item])),
    [[]],
  );
}
