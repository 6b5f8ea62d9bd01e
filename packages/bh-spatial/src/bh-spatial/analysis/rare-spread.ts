import {
  dominantEigenvalue,
  dominantMode,
  highest,
  type LinearMap,
  type Mixing,
  total,
} from "@coexist/core/internal";
import type { Dispersal } from "../dispersal/dispersal.js";
import { withLinearMaps } from "../dispersal/linear-maps.js";
import type { Habitat } from "./habitat.js";

const MOST_STEPS = 50_000;

/** How a rare species' new seeds multiply once its spatial distribution has stopped changing. */
export interface Spread {
  /** The dominant eigenvalue of dispersal × local growth, D·G. */
  factor: number;
  /** The share of those seeds that lands outside the habitat. */
  lostShare: number;
}

/** With a symmetric D, D·G has the eigenvalues of √G·D·√G, which is symmetric too. */
function bySymmetry(
  habitat: Habitat,
  dispersal: Dispersal,
  growth: Float64Array,
): Spread | undefined {
  const root = growth.map(Math.sqrt);
  const seeds = root.slice();
  return withLinearMaps([dispersal], habitat, ([disperse]) => {
    // A patch sends to the habitat as much as a full habitat sends to it.
    const kept = growth.map(() => 1);
    if (habitat.leaks) disperse(kept, kept);
    const generation: LinearMap = (vector, into) => {
      for (let x = 0; x < root.length; x++) seeds[x] = root[x] * vector[x];
      disperse(seeds, into);
      for (let x = 0; x < root.length; x++) into[x] *= root[x];
    };
    const mode = dominantMode(generation, root, [
      kept.map((share, x) => (1 - share) * root[x]),
      root,
    ]);
    return mode && { factor: mode.value, lostShare: mode.products[0] / mode.products[1] };
  });
}

/** Links may lead one way only. D·G is G + emigration·(M·G − sends·G), which is mixing by M·G. */
function alongNetwork(mixing: Mixing, emigration: number, growth: Float64Array): number {
  const scaled = growth.slice();
  const grownFirst: Mixing = {
    sends: mixing.sends.map((sends, x) => sends * growth[x]),
    gather(values, offset, into) {
      mixing.gather(
        scaled.map((_, x) => growth[x] * values[offset + x]),
        0,
        into,
      );
    },
    factors() {
      const factors = mixing.factors();
      return {
        exact: factors.exact,
        factorize: (diagonal, rate) =>
          factors.factorize(
            diagonal.map((d, x) => d / growth[x]),
            rate,
          ),
        solve(right, into, offset) {
          factors.solve(right, into, offset);
          for (let x = 0; x < growth.length; x++) into[offset + x] /= growth[x];
        },
      };
    },
  };
  return dominantEigenvalue(growth, emigration, grownFirst);
}

/** The share lost once the species grows by `factor`. Half steps keep it from swinging to and fro. */
function lostShareAt(factor: number, disperse: LinearMap, growth: Float64Array): number {
  const density = growth.map(() => 1 / growth.length);
  const [seeds, landed] = [growth.slice(), growth.slice()];
  let error = Infinity;
  for (let step = 0; step < MOST_STEPS && error > 1e-10; step++) {
    for (let x = 0; x < seeds.length; x++) seeds[x] = growth[x] * density[x];
    disperse(seeds, landed);
    const sum = 1 + total(landed) / factor;
    error = 0;
    for (let x = 0; x < seeds.length; x++) {
      error += Math.abs(landed[x] / factor - density[x]);
      density[x] = (density[x] + landed[x] / factor) / sum;
    }
  }
  return error < 1e-4 ? 1 - total(landed) / total(seeds) : NaN;
}

function amongPatches(
  habitat: Habitat,
  dispersal: Dispersal,
  growth: Float64Array,
): Spread | undefined {
  const { network, symmetric } = dispersal;
  // Barren patches pass nothing on, but the factors cannot divide by 0.
  const inSites = new Float64Array(habitat.sites).fill(1e-100);
  habitat.cells.forEach((site, x) => (inSites[site] = Math.max(1e-100, growth[x])));
  const factor = network
    ? alongNetwork(network.mixing, network.emigration, inSites)
    : symmetric && bySymmetry(habitat, symmetric(), growth)?.factor;
  if (factor === undefined || Number.isNaN(factor)) return undefined;
  if (factor < 1e-12) return { factor: 0, lostShare: Number(habitat.leaks) };
  if (!habitat.leaks) return { factor, lostShare: 0 };
  const lostShare = withLinearMaps([dispersal], habitat, ([map]) =>
    lostShareAt(factor, map, growth),
  );
  return { factor, lostShare };
}

/** From an even spread, for `local` growth in each patch. Undefined if it does not converge. */
export function rareSpread(
  habitat: Habitat,
  dispersal: Dispersal,
  local: Float64Array,
): Spread | undefined {
  const best = highest(local);
  if (dispersal.staying === 1 || best === 0) return { factor: best, lostShare: 0 };
  const solve = (dispersal.symmetric ?? dispersal.network) ? amongPatches : bySymmetry;
  const spread = solve(
    habitat,
    dispersal,
    local.map((growth) => growth / best),
  );
  return spread && { ...spread, factor: best * spread.factor };
}
