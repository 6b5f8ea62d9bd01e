import { LuDecomposition, Matrix } from "ml-matrix";
import { eigenvaluesOf } from "./eigenvalues.js";
import { centralDifferences } from "./jacobian.js";

/** A losing resident is held at this density: it affects nobody, yet can come back on a cycle. */
const TRACE = 1e-30;
/** The log growth below which a resident is at rest. */
const AT_REST = 1e-12;
const MOST_LEAPS = 600;

/** Populations that each change by a factor, which depends on all their densities, once a year. */
export interface YearlyMap {
  growthFactors(densities: Float64Array, into?: Float64Array): Float64Array;
}

/** The residents that matter: all but those that are down to a trace and still declining. */
function living(residents: number[], densities: Float64Array, factors: Float64Array): number[] {
  return residents.filter((i) => !(densities[i] <= TRACE && factors[i] < 1));
}

function atRest(residents: number[], densities: Float64Array, factors: Float64Array): boolean {
  return residents.every(
    (i) => Math.abs(factors[i] - 1) < AT_REST || (densities[i] <= TRACE && factors[i] < 1),
  );
}

/** ∂ log(growth factor) / ∂ log(density) among `members`, by central differences. */
function elasticities(map: YearlyMap, members: number[], densities: Float64Array): Matrix {
  return centralDifferences(members.length, 1e-5, (k, shift) => {
    const factors = map.growthFactors(
      densities.with(members[k], densities[members[k]] * Math.exp(shift)),
    );
    return members.map((i) => Math.log(factors[i]));
  });
}

/** Whether the yearly map damps every small disturbance, or at least does not amplify it. */
function isStable(map: YearlyMap, members: number[], densities: Float64Array): boolean {
  if (members.length === 0) return true;
  const slopes = elasticities(map, members, densities);
  if (!Number.isFinite(slopes.sum())) return false;
  return eigenvaluesOf(slopes).every((x) => Math.hypot(1 + x.real, x.imaginary) < 1 + 1e-9);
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
  map: YearlyMap,
  residents: number[],
  start: Float64Array,
): Float64Array | undefined {
  const densities = start.slice();
  for (let leap = 0, years = 10; leap < MOST_LEAPS; leap++) {
    const factors = map.growthFactors(densities);
    const members = living(residents, densities, factors);
    if (atRest(residents, densities, factors)) {
      return isStable(map, members, densities) ? densities : undefined;
    }
    const slopes = elasticities(map, members, densities);
    const system = new LuDecomposition(Matrix.eye(members.length).div(years).sub(slopes));
    if (system.isSingular() || !Number.isFinite(slopes.sum())) return undefined;
    const rates = Matrix.columnVector(members.map((i) => Math.log(factors[i])));
    const changes = system.solve(rates).to1DArray();
    const largest = largestChange(changes, slopes);
    years = Math.min(1e13, years * Math.min(4, 0.5 / largest));
    if (largest > 1) continue;
    members.forEach(
      (i, k) => (densities[i] = Math.max(TRACE, densities[i] * Math.exp(changes[k]))),
    );
  }
  return undefined;
}

/**
 * The equilibrium that a map reaches from `start`, or why it reaches none: a factor is undefined, a
 * density passes `most`, or they cycle. Unlike `settleFlow` it must tell a cycle of years from rest.
 */
export function settleMap(
  map: YearlyMap,
  start: Float64Array,
  most: number,
): Float64Array | "undefined" | "unbounded" | "cycle" {
  const residents = [...start.keys()].filter((i) => start[i] > 0);
  const densities = start.slice();
  const factors = new Float64Array(densities.length);
  for (const patience of [500 + 20 * residents.length, 5000 * residents.length]) {
    for (let year = 0; year < patience; year++) {
      map.growthFactors(densities, factors);
      if (atRest(residents, densities, factors)) return densities;
      for (const i of residents) {
        densities[i] = Math.max(TRACE, densities[i] * factors[i]);
        if (Number.isNaN(densities[i])) return "undefined";
        if (densities[i] > most) return "unbounded";
      }
    }
    const equilibrium = leapToRest(map, residents, densities);
    if (equilibrium) return equilibrium;
  }
  return "cycle";
}
