import { largestSize, lengthOf, linearSolver, mean } from "@coexist/core/internal";
import type { Competitor } from "../competitor.js";
import type { Habitat } from "../landscape/habitat.js";
import type { Landscape } from "../landscape/landscape.js";
import { runLattice, UnboundedGrowth } from "../lattice/run-lattice.js";
import { Residents } from "./residents.js";

/** The accuracy of a growth rate. */
export const RESOLUTION = 1e-8;
/** Settled: no population changes by more than this share in a generation. */
const TOLERANCE = 1e-11;
const WARM_UP_STEPS = 200;
const MOST_LEAPS = 1000;
const MOST_FAILURES = 40;
const LONGEST_LEAP = 1e13;
/** Seed rain as a share of a typical density. It lets a dying population come to rest above 0. */
const RAIN = 1e-20;
/** A species with a lower share of a typical density lives on the rain alone. */
const PRESENT = 1e-9;

export interface Equilibrium {
  crowding: Float64Array;
  /** The residents that are left, each with its density in each patch. */
  survivors: { competitor: Competitor; density: Float64Array }[];
}

/** The density at which a species would halve the seeds of the most sensitive resident. */
function typicalDensities(competitors: readonly Competitor[]): number[] {
  const sensitivity = Math.max(...competitors.map(({ response }) => response.meanSensitivity));
  return competitors.map(({ impact }) =>
    sensitivity * impact > 0 ? 1 / (sensitivity * impact) : 1,
  );
}

/** Implicit steps that lengthen until they are Newton's (pseudo-transient continuation). */
function converge(residents: Residents): boolean {
  const { density, change, multiply } = residents;
  const solve = linearSolver(density.length, { multiply, norm: lengthOf, mostIterations: 500 });
  const shift = new Float64Array(density.length);
  let leap = WARM_UP_STEPS;
  let failures = 0;
  for (let leaps = 0; leaps < MOST_LEAPS; leaps++) {
    residents.evaluate();
    const fastest = largestSize(change);
    if (fastest <= TOLERANCE) return true;
    if (!Number.isFinite(fastest)) return false;
    residents.prepare(leap);
    const start = lengthOf(change);
    if (!(solve(change, change, 1e-2 * start) < 0.5 * start)) {
      // Where a population barely replaces itself, rounding can stop the solver just short.
      if (fastest <= RESOLUTION) return true;
      if (++failures > MOST_FAILURES) return false;
      leap /= 8;
      continue;
    }
    residents.solveLocally(change, shift);
    for (let at = 0; at < density.length; at++) {
      density[at] *= Math.min(10, Math.max(0.1, 1 + shift[at] / density[at]));
    }
    leap = Math.min(2 * leap, LONGEST_LEAP);
  }
  return false;
}

/** The equilibrium that the residents reach, or undefined if they do not settle. */
export function settle(
  landscape: Landscape,
  habitat: Habitat,
  competitors: readonly Competitor[],
): Equilibrium | undefined {
  if (competitors.length === 0)
    return { crowding: new Float64Array(landscape.patches), survivors: [] };
  const typical = typicalDensities(competitors);
  const rain = typical.map((density) => RAIN * density);
  const residents = new Residents(habitat, competitors, rain);
  const present = competitors.map((each, s) => ({ ...each, initial: each.initial || typical[s] }));
  try {
    runLattice(landscape, present, WARM_UP_STEPS).density.forEach((cells, s) =>
      residents.densityOf(s).set(habitat.gather(cells).map((density) => density + rain[s])),
    );
  } catch (error) {
    if (error instanceof UnboundedGrowth) return undefined;
    throw error;
  }
  if (!converge(residents)) return undefined;
  const survivors = competitors
    .map((competitor, s) => ({ competitor, density: residents.densityOf(s) }))
    .filter(({ density }, s) => mean(density) > PRESENT * typical[s]);
  return { crowding: residents.crowding, survivors };
}
