import { LuDecomposition, Matrix } from "ml-matrix";
import type { Dynamics } from "./dynamics.js";
import { jacobianOf } from "./jacobian.js";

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
export function findEquilibria(dynamics: Dynamics, starts: Iterable<Float64Array>): Float64Array[] {
  const found: Float64Array[] = [];
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-7 * (dynamics.scale.low + a);
  for (const start of starts) {
    const state = newton(dynamics, start);
    if (state && !found.some((known) => known.every((value, i) => near(value, state[i])))) {
      found.push(state);
    }
  }
  return found;
}
