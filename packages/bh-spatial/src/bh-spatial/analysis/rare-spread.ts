import { dominantMode, highest } from "@coexist/core/internal";
import type { Habitat } from "../landscape/habitat.js";

/**
 * How a rare species grows once its spatial distribution has stopped changing, from an even spread:
 * the dominant eigenvalue of dispersal × local growth, D·G, and the share of its seeds that is lost
 * over edges. √G·D·√G has the same eigenvalues, and is symmetric. Undefined if it does not converge.
 */
export function rareSpread(
  habitat: Habitat,
  growth: Float64Array,
  dispersal: number,
): { factor: number; lostShare: number } | undefined {
  const best = highest(growth);
  if (dispersal === 0 || best === 0) return { factor: best, lostShare: 0 };
  const root = growth.map((local) => Math.sqrt(local / best));
  const leak = root.map((x, patch) => x * dispersal * habitat.leaks[patch]);
  const seeds = root.slice();
  const generation = (vector: Float64Array, into: Float64Array): void => {
    for (let x = 0; x < root.length; x++) seeds[x] = root[x] * vector[x];
    habitat.disperse(seeds, dispersal, into);
    for (let x = 0; x < root.length; x++) into[x] *= root[x];
  };
  const mode = dominantMode(generation, root, [leak, root]);
  return mode && { factor: best * mode.value, lostShare: mode.products[0] / mode.products[1] };
}
