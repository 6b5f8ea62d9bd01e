import {
  findRoot,
  meanOf,
  parseInput,
  refuseFiles,
  type Varying,
  varyingSchema,
} from "@coexist/core";
import * as z from "zod";
import { Curve, type CurveName, curveSchema } from "../curve.js";
import { type Community, lifetimeSeeds } from "./community.js";
import { seedShareOf } from "./competition/by-sensitivity.js";
import { traits } from "./parameters.js";
import { UNBOUNDED } from "./project.js";

/** Where a growth factor that falls with `density` reaches 1. Infinity if it never does. */
function densityAtReplacement(factor: (density: number) => number): number {
  // An undefined factor has been driven to infinity by facilitation.
  const surplus = (density: number): number => {
    const value = factor(density);
    return Number.isNaN(value) ? Infinity : value - 1;
  };
  if (surplus(0) < 0) return NaN;
  for (let low = 0, high = 1e-6; high < UNBOUNDED; low = high, high *= 10) {
    if (surplus(high) > 0) continue;
    const root = findRoot(surplus, low, high);
    return Math.abs(surplus(root)) < 1e-6 ? root : NaN;
  }
  return Infinity;
}

/** The density at which `species` just replaces itself among the others' `densities`, else NaN. */
export function isoclineOf(community: Community, species: number, densities: number[]): number {
  const density = densityAtReplacement(
    (own) => community.growthFactors(densities.with(species, own))[species],
  );
  return density < Infinity ? density : NaN;
}

const { fecundity, germination, seedSurvival, exponent } = traits;
const sensitivity = varyingSchema({ min: 0 });
const competitor = z.strictObject({
  fecundity,
  germination,
  seedSurvival,
  sensitivity,
  curve: curveSchema,
  exponent,
});

/**
 * The crowding C = Σ e·g·n at which a species just replaces itself. Without niche differences, the
 * species with the highest value excludes the rest. For a fixed sensitivity it is (g·λ − 1)/r
 * (Hart et al. 2016, equation 2), with η for g·λ if there is a seed bank; variation raises it.
 * Under the other curves, ln η or η^(1/b) − 1 takes the place of η − 1.
 * A species that cannot replace itself alone gets that expression's negative value, by its mean r.
 */
export function competitiveAbility(species: {
  fecundity: Varying;
  sensitivity: Varying;
  germination?: Varying;
  seedSurvival?: number;
  curve?: CurveName;
  exponent?: number;
}): number {
  const traits = parseInput(competitor, species);
  refuseFiles(traits);
  const eta = lifetimeSeeds(traits);
  const curve = new Curve(traits.curve, traits.exponent);
  if (eta === 1) return 0;
  if (eta < 1 || typeof traits.sensitivity === "number") {
    return curve.tolerance(eta) / meanOf(traits.sensitivity);
  }
  const share = seedShareOf(traits.sensitivity, curve);
  return densityAtReplacement((crowding) => eta * share(crowding));
}
