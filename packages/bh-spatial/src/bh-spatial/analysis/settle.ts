import { highest, mean } from "@coexist/core/internal";
import { UnboundedGrowth } from "../lattice/lattice.js";
import { runLattice } from "../lattice/run-lattice.js";
import { impactsOf, rowOf, type Start, type Year } from "../year.js";
import type { Habitat } from "./habitat.js";
import { leapToRest } from "./leap-to-rest.js";
import { Linearization } from "./linearization.js";
import { irregular, isUnstable } from "./stability.js";

/** Generations before each attempt to leap to rest, and how unequal each makes the species first. */
const ATTEMPTS = [
  { steps: 200, nudge: 0.01 },
  { steps: 2000, nudge: 1 },
];
/** Seed rain as a share of a typical density. It lets a dying population come to rest above 0. */
const RAIN = 1e-20;
/** A species with a lower share of a typical density lives on the rain alone. */
export const PRESENT = 1e-9;
/** The share of a typical density with which a resident starts where its map has none. */
const TRACE = 1e-6;

/** A stable equilibrium. Lists follow the order of the species that were left to settle. */
export interface Rest {
  kind: "rest";
  isPresent: boolean[];
  /** In each patch of the habitat. */
  density: Float64Array[];
}

/** Where residents are after many generations, if not at rest: site by site. */
export interface Unrest {
  kind: "unrest";
  reason: string;
  density?: Float64Array[];
}

/** The density at which a species would about halve the seeds of the one that feels it most. */
export function typicalDensities(year: Year): number[] {
  const impacts = impactsOf(year);
  return year.competitors.map((_, j) => {
    const felt = year.competitors.map(
      ({ response }, s) => response.meanSensitivity * Math.abs(impacts[rowOf(year, s)][j]),
    );
    return Math.max(...felt) > 0 ? year.landscape.leastArea / Math.max(...felt) : 1;
  });
}

export const overcompensates = ({ competitors }: Year): boolean =>
  competitors.some(({ response }) => response.curve.overcompensates);

/** A resident is there wherever it can live, whatever its start. */
export function everywhere(start: Start, typical: number, factor: number): Start {
  if (typeof start === "number") return factor * (start || typical);
  if (highest(start) === 0) return factor * typical;
  return start.map((seeds) => factor * Math.max(seeds || 0, TRACE * typical));
}

function restNear(year: Year, habitat: Habitat, sites: Float64Array[]): Rest | string {
  const typical = typicalDensities(year);
  const rain = typical.map((density) => RAIN * density);
  return habitat.withDispersal(year.competitors, (disperse) => {
    const state = new Linearization(habitat, year, disperse, rain);
    const density = state.split(state.density);
    density.forEach((n, s) => n.set(habitat.gather(sites[s]).map((seeds) => seeds + rain[s])));
    if (!leapToRest(state)) return "they reach no equilibrium";
    const isPresent = density.map((n, s) => mean(n) > PRESENT * typical[s]);
    // A lone species that never overshoots has one equilibrium, and returns to it.
    const mayBeUnstable = isPresent.filter(Boolean).length > (overcompensates(year) ? 0 : 1);
    if (mayBeUnstable && isUnstable(state)) return "their equilibrium is unstable";
    return { kind: "rest", isPresent, density };
  });
}

/** Leaves all of a year's species to themselves. Equal starts do not hold them in an unstable balance. */
export function settle(year: Year, habitat: Habitat, start: readonly Start[]): Rest | Unrest {
  if (start.length === 0) return { kind: "rest", isPresent: [], density: [] };
  const typical = typicalDensities(year);
  let [density, reason]: [Float64Array[] | undefined, string] = [undefined, ""];
  for (const { steps, nudge } of ATTEMPTS) {
    const from: Start[] = (density ?? start).map((seeds, s) =>
      everywhere(seeds, typical[s], Math.exp(nudge * irregular(s))),
    );
    try {
      ({ density } = runLattice(year, from, steps, { host: habitat.host }));
    } catch (error) {
      if (!(error instanceof UnboundedGrowth)) throw error;
      return { kind: "unrest", reason: "they grow without bound" };
    }
    const found = restNear(year, habitat, density);
    if (typeof found !== "string") return found;
    reason = found;
  }
  return { kind: "unrest", reason, density };
}
