import { EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";
import type { Community } from "./community.js";
import { UNBOUNDED } from "./project.js";

/** A losing resident is held at this density: it affects nobody, yet can come back on a cycle. */
const TRACE = 1e-30;
/** The log growth below which a resident is at rest. */
const AT_REST = 1e-12;
const MOST_LEAPS = 600;

export type Unsettled = "facilitation" | "unbounded" | "cycle";

/** The residents that matter: all but those that are down to a trace and still declining. */
function living(residents: number[], seeds: Float64Array, factors: Float64Array): number[] {
  return residents.filter((i) => !(seeds[i] <= TRACE && factors[i] < 1));
}

function atRest(residents: number[], seeds: Float64Array, factors: Float64Array): boolean {
  return residents.every(
    (i) => Math.abs(factors[i] - 1) < AT_REST || (seeds[i] <= TRACE && factors[i] < 1),
  );
}

/** ∂ log(growth factor) / ∂ log(density) among `members`, by central differences. */
function elasticities(community: Community, members: number[], seeds: Float64Array): Matrix {
  const nudge = 1e-5;
  const columns = members.map((j) => {
    const [up, down] = [nudge, -nudge].map((change) =>
      community.growthFactors(seeds.with(j, seeds[j] * Math.exp(change))),
    );
    return members.map((i) => Math.log(up[i] / down[i]) / (2 * nudge));
  });
  return new Matrix(columns).transpose();
}

/** Whether the yearly map damps every small disturbance, or at least does not amplify it. */
function isStable(community: Community, members: number[], seeds: Float64Array): boolean {
  if (members.length === 0) return true;
  const slopes = elasticities(community, members, seeds);
  if (!Number.isFinite(slopes.sum())) return false;
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(slopes);
  return realEigenvalues.every((x, k) => Math.hypot(1 + x, imaginaryEigenvalues[k]) < 1 + 1e-9);
}

/** The size of a leap in log densities. A species too rare to affect anyone may fall freely. */
function largestChange(changes: number[], slopes: Matrix): number {
  const influence = Matrix.abs(slopes).max("column");
  const noticeable = 0.01 * Math.max(...influence);
  const weight = (j: number): number => (influence[j] < noticeable ? influence[j] / noticeable : 1);
  return Math.max(...changes.map((change, j) => (change > 0 ? change : -change * weight(j))));
}

/**
 * Follows a slow drift, such as the exclusion of a near equal, in implicit steps of many years
 * (pseudo-transient continuation). These also damp real cycles, so the end must prove stable.
 */
function leapToRest(
  community: Community,
  residents: number[],
  start: Float64Array,
): Float64Array | undefined {
  const seeds = start.slice();
  for (let leap = 0, years = 10; leap < MOST_LEAPS; leap++) {
    const factors = community.growthFactors(seeds);
    const members = living(residents, seeds, factors);
    if (atRest(residents, seeds, factors)) {
      return isStable(community, members, seeds) ? seeds : undefined;
    }
    const slopes = elasticities(community, members, seeds);
    const system = new LuDecomposition(Matrix.eye(members.length).div(years).sub(slopes));
    if (system.isSingular() || !Number.isFinite(slopes.sum())) return undefined;
    const rates = Matrix.columnVector(members.map((i) => Math.log(factors[i])));
    const changes = system.solve(rates).to1DArray();
    const largest = largestChange(changes, slopes);
    years = Math.min(1e13, years * Math.min(4, 0.5 / largest));
    if (largest > 1) continue;
    members.forEach((i, k) => (seeds[i] = Math.max(TRACE, seeds[i] * Math.exp(changes[k]))));
  }
  return undefined;
}

/** The equilibrium that the other species reach without `absent`, or why they reach none. */
export function settleWithout(community: Community, absent: number): Float64Array | Unsettled {
  const residents = [...community.names.keys()].filter((i) => i !== absent);
  // Slightly uneven, because equal species at equal densities would balance on an unstable point.
  const seeds = Float64Array.from(community.initial, (n, i) => (n || 1) * (1 + 1e-4 * Math.sin(i)));
  seeds[absent] = 0;
  const factors = new Float64Array(seeds.length);
  for (const patience of [500 + 20 * residents.length, 5000 * residents.length]) {
    for (let year = 0; year < patience; year++) {
      community.growthFactors(seeds, factors);
      if (atRest(residents, seeds, factors)) return seeds;
      for (const i of residents) {
        seeds[i] = Math.max(TRACE, seeds[i] * factors[i]);
        if (Number.isNaN(seeds[i])) return "facilitation";
        if (seeds[i] > UNBOUNDED) return "unbounded";
      }
    }
    const equilibrium = leapToRest(community, residents, seeds);
    if (equilibrium) return equilibrium;
  }
  return "cycle";
}
