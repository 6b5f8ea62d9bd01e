import { type Dynamics, eigenvaluesOf, findEquilibria, jacobianOf } from "@coexist/core/internal";
import { listsOf } from "./per-patch.js";

/** How small disturbances of an equilibrium fare. */
export interface Stability {
  /** The Jacobian's eigenvalues, the largest real part first. */
  eigenvalues: { real: number; imaginary: number }[];
  /** `marginal`: the largest real part is zero, and the Jacobian cannot decide. */
  stability: "stable" | "unstable" | "marginal";
}

/** The eigenvalues of a Jacobian taken at an equilibrium, and what they say of its stability. */
export function stabilityOf(jacobian: readonly (readonly number[])[]): Stability {
  const eigenvalues = eigenvaluesOf(jacobian);
  const rounding = 1e-12 * Math.max(...eigenvalues.map(({ real }) => Math.abs(real)));
  const leading = eigenvalues[0].real;
  const stability = leading > rounding ? "unstable" : leading < -rounding ? "stable" : "marginal";
  return { eigenvalues, stability };
}

/** The distinct equilibria that are reached from `starts`, each with its stability. */
export function equilibriaFrom(
  dynamics: Dynamics,
  patches: number,
  starts: Iterable<Float64Array>,
): (Stability & { patchAbundance: number[][] })[] {
  return findEquilibria(dynamics, starts).map((state) => ({
    patchAbundance: listsOf(state, patches),
    ...stabilityOf(jacobianOf(dynamics, state)),
  }));
}

/** Every way to take one item from each list. */
export function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (chosen, list) => list.flatMap((item) => chosen.map((others) => [...others, item])),
    [[]],
  );
}
