import { Matrix, LuDecomposition } from "ml-matrix";
import type { Community } from "../community.js";

/** The seeds at which each member's crowding is what it tolerates, if all are then present. */
export function linearEquilibrium(
  community: Community,
  members: readonly number[],
): Float64Array | undefined {
  const seeds = new Float64Array(community.names.length);
  if (members.length === 0) return seeds;
  const g = community.plantsFrom(seeds.map(() => 1));
  const lu = new LuDecomposition(
    members.map((i) => members.map((j) => community.competition.meanCoefficient(i, j) * g[j])),
  );
  if (lu.isSingular()) return undefined;
  const found = lu
    .solve(Matrix.columnVector(members.map((i) => community.tolerance(i))))
    .to1DArray();
  members.forEach((i, k) => (seeds[i] = found[k]));
  return found.every((n) => n > 0) ? seeds : undefined;
}
