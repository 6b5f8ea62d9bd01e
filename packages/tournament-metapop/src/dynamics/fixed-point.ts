import {
  centralDifferences,
  eigenvaluesOf,
  largestSize,
  type LinearMap,
  restsUnstably,
} from "@coexist/core/internal";
import { LuDecomposition, Matrix } from "ml-matrix";
import { type Community, positionsWhere, subcommunity } from "./community.js";
import { type Growth, growthOf, occupancyOf } from "./growth.js";

/** A stable equilibrium of the common species, at which each rare one has a constant growth rate. */
export interface FixedPoint {
  logOccupancy: Float64Array;
  /** Exactly 0 for the common species. */
  growth: Float64Array;
}

/** ∂growth/∂log p. Growth is at most quadratic in p, so central differences are exact. */
function slopesAt(growth: Growth, p: number[]): Matrix {
  const moved = (j: number, shift: number): Float64Array =>
    growth(p.with(j, p[j] + shift), new Float64Array(p.length));
  return centralDifferences(p.length, 0.5, moved).mulRowVector(p);
}

/** The species that are common enough to move the others. */
const commonAmong = (logOccupancy: Float64Array, tolerance: number): number[] =>
  positionsWhere(logOccupancy, (x) => x > Math.log(tolerance / 100));

/** Whether the common species rest where a disturbance of their own occupancies would grow. */
export function isOnSaddle(
  community: Community,
  logOccupancy: Float64Array,
  tolerance: number,
): boolean {
  const common = commonAmong(logOccupancy, tolerance);
  if (common.length < 2) return false;
  const growth = growthOf(subcommunity(community, common));
  const p = common.map((i) => Math.exp(logOccupancy[i]));
  const drift = largestSize(growth(p, new Float64Array(p.length)));
  const fastest = Math.max(...community.colonization);
  if (drift > 10 * tolerance * fastest) return false;
  const slopes = slopesAt(growth, p);
  const multiply: LinearMap = (vector, into) =>
    into.set(slopes.mmul(Matrix.columnVector(vector)).getColumn(0));
  return restsUnstably({ multiply, size: p.length, patches: 1, drift, fastest });
}

/** By Newton's method. Undefined unless it is asymptotically stable and within `reach` of `start`. */
function stableEquilibrium(
  residents: Community,
  start: number[],
  reach: number,
): number[] | undefined {
  if (start.length === 0) return start;
  const growth = growthOf(residents);
  const slopes = slopesAt(growth, start.map(Math.exp));
  const solver = new LuDecomposition(slopes);
  if (solver.isSingular()) return undefined;
  let point = start;
  for (let round = 0; round < 4; round++) {
    const residual = growth(point.map(Math.exp), new Float64Array(start.length));
    const correction = solver.solve(Matrix.columnVector(Array.from(residual)));
    point = point.map((x, i) => x - correction.get(i, 0));
    if (!point.every((x, i) => Math.abs(x - start[i]) <= reach)) return undefined;
  }
  // A neutral cycle's eigenvalues have real parts of either sign, as large as the start's error.
  const decay = -eigenvaluesOf(slopes)[0].real;
  return decay > reach * Math.max(...residents.colonization) ? point : undefined;
}

/** The stable fixed point that the community has reached, to ten times the tolerance, if any. */
export function fixedPointAt(
  community: Community,
  logOccupancy: Float64Array,
  tolerance: number,
): FixedPoint | undefined {
  const reach = 10 * tolerance;
  const common = commonAmong(logOccupancy, tolerance);
  const growthAt = growthOf(community);
  const growth = growthAt(logOccupancy.map(occupancyOf), new Float64Array(logOccupancy.length));
  const still = reach * Math.max(...community.colonization);
  if (common.some((i) => Math.abs(growth[i]) > still)) return undefined;

  const start = common.map((i) => logOccupancy[i]);
  const equilibrium = stableEquilibrium(subcommunity(community, common), start, reach);
  if (!equilibrium) return undefined;
  const point = { logOccupancy: logOccupancy.slice(), growth };
  const occupancy = new Float64Array(logOccupancy.length);
  common.forEach((i, k) => (occupancy[i] = Math.exp((point.logOccupancy[i] = equilibrium[k]))));
  growthAt(occupancy, growth);
  for (const i of common) growth[i] = 0;
  return point;
}
