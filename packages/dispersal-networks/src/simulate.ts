import { recordRun, type SimulationResult } from "@coexist/core";
import { runCommunity } from "./dynamics/run-community.js";
import { type Graph, graphOf } from "./networks/graphs.js";
import { type NetworksOptions, readOptions } from "./options.js";

/** A run of `dispersal-networks`. Abundance is the share of the patches that a species holds. */
export interface NetworksResult extends SimulationResult {
  /** The patches' names, in the order of `patchAbundance`. */
  patches: string[];
  /** For each species, 1 in each patch that it holds at the end, and 0 in the others. */
  patchAbundance: Uint8Array[];
  /** Each species' network, as a new graph of all the patches. */
  graphs(): Graph[];
}

/** Runs the patch-occupancy model of Zhang et al. (2021), from a random species in every patch. */
export function simulateNetworks(options: NetworksOptions): NetworksResult {
  const { community, names, ...call } = readOptions(options);
  const { steps } = call.params;
  const course = { species: names, duration: steps };
  const [result, end] = recordRun(call, course, (run) => runCommunity(community, steps, run));
  return {
    ...result,
    patches: [...community.species[0].network.patches],
    patchAbundance: end.patchState().abundance,
    graphs: () => community.species.map(({ network }) => graphOf(network)),
  };
}
