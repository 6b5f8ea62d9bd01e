import { bySpecies, type PerPatch } from "../space/per-patch.js";
import { CompetitionDynamics } from "./dynamics.js";
import { settledState } from "./invasion.js";
import { type SourceSinkOptions, readAbundance, readOptions } from "./options.js";

/** What one patch is to one species. */
export interface PatchRole {
  species: string;
  patch: string;
  abundance: number;
  /** Births less deaths for each individual: r·(1 − Σ α·N / K). */
  localGrowth: number;
  /** Emigrants less immigrants in a unit of time. */
  netExport: number;
  /** In a source births exceed deaths; in a sink deaths exceed births (Pulliam 1988). */
  role: "source" | "sink" | "balanced";
}

/**
 * Which patches are sources and which are sinks, at the state in which the species settle or at the
 * `patchAbundance` given. For an absent species, the role is what a few immigrants would find.
 */
export function sourcesAndSinks(
  options: SourceSinkOptions,
  patchAbundance?: PerPatch[],
): PatchRole[] {
  const { community } = readOptions(options);
  const { species, landscape } = community;
  const state = patchAbundance
    ? readAbundance(community, patchAbundance)
    : settledState(community)?.state;
  if (!state) {
    throw new Error("the species do not settle; pass the abundances at which to judge the patches");
  }
  const rates = new CompetitionDynamics(community).localGrowth(state, state.slice());
  const arriving = new Float64Array(landscape.count);
  return bySpecies(state, landscape.count).flatMap((here, s) => {
    const { name, dispersal, growth } = species[s];
    landscape.mixing.gather(here, 0, arriving);
    return landscape.network().patches.map((patch, i): PatchRole => {
      const localGrowth = rates[s * landscape.count + i];
      const balanced = Math.abs(localGrowth) <= 1e-7 * growth[i];
      return {
        species: name,
        patch,
        abundance: here[i],
        localGrowth,
        netExport: dispersal * (landscape.mixing.sends[i] * here[i] - arriving[i]),
        role: balanced ? "balanced" : localGrowth > 0 ? "source" : "sink",
      };
    });
  });
}
