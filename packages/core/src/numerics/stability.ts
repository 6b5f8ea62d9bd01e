import { krylovProjection } from "./arnoldi.js";
import { eigenvaluesOf } from "./eigenvalues.js";
import { lengthOf, type LinearMap } from "./vectors.js";

const MOST_WRITTEN_OUT = 20;

/** What every model says of a run that ends balanced on a saddle. */
export const UNSTABLE_END: string =
  "the run ends on an unstable equilibrium, which the least disturbance would end, so who persists there says nothing of the long run; give the species different values of initial, or run for longer";

/** How small disturbances of an equilibrium fare in continuous time, by its Jacobian. */
export function stabilityOfFlow(jacobian: number[][]): "stable" | "neutral" | "unstable" {
  // Gershgorin's circles decide for weak competitors, whose communities are the most numerous.
  const damps = (row: number[], i: number): boolean =>
    row.reduce((sum, slope) => sum + Math.abs(slope), 0) < -1.999 * row[i];
  if (jacobian.every(damps)) return "stable";
  const eigenvalues = eigenvaluesOf(jacobian);
  const rounding = 1e-9 * Math.max(...eigenvalues.map((x) => Math.hypot(x.real, x.imaginary)));
  const [{ real }] = eigenvalues;
  return real > rounding ? "unstable" : real < -rounding ? "stable" : "neutral";
}

/** A state of differential equations, with changes measured as shares of each population. */
export interface Linearized {
  /** Multiplies by the Jacobian. */
  multiply: LinearMap;
  size: number;
  /** The state lists this many patches of each species in turn. */
  patches: number;
  /** The fastest change of any population. */
  drift: number;
  /** About the size of the Jacobian's largest eigenvalue. */
  fastest: number;
}

/**
 * Whether the state is all but at rest, yet a disturbance would grow. It needs some twenty products,
 * and none while the state moves. It is exact up to 20 populations, and may miss a weak instability
 * among more.
 */
export function restsUnstably({ multiply, size, patches, drift, fastest }: Linearized): boolean {
  const least = Math.max(100 * drift, 1e-7 * fastest) / fastest;
  if (!(least < 0.01) || size === 0) return false;
  if (size <= MOST_WRITTEN_OUT) {
    const [probe, column] = [new Float64Array(size), new Float64Array(size)];
    const transposed: number[][] = [];
    for (let j = 0; j < size; j++) {
      multiply(probe.fill(0).fill(1, j, j + 1), column);
      transposed.push([]);
      for (let i = 0; i < size; i++) transposed[j].push(column[i]);
    }
    return eigenvaluesOf(transposed)[0].real > least * fastest;
  }
  const scaled: LinearMap = (vector, into) => {
    multiply(vector, into);
    for (let i = 0; i < size; i++) into[i] /= fastest;
  };
  // Fast dispersal hides a slow change of whole species from a start that is rough in space.
  for (const block of new Set([1, patches])) {
    const start = new Float64Array(size).map((_, i) => Math.cos(Math.floor(i / block) ** 2 + 0.5));
    const length = lengthOf(start);
    const { square, isClosed } = krylovProjection(
      scaled,
      start.map((x) => x / length),
    );
    const [{ real }] = eigenvaluesOf(square);
    if (isClosed && (real > least || block === 1)) return real > least;
    if (real <= least) continue;
    // A map far from symmetric can show a value that is no eigenvalue, but not the same one twice.
    const [earlier] = eigenvaluesOf(square.slice(0, -5).map((row) => row.slice(0, -5)));
    if (Math.abs(earlier.real - real) < 0.05 * real) return true;
  }
  return false;
}
