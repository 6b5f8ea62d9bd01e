import { type PatchesResult, recordPatches } from "../space/run-patches.js";
import { competitionSystem } from "./dynamics.js";
import { readOptions, type SourceSinkOptions } from "./options.js";

/** A run of `source-sink`. */
export type SourceSinkResult = PatchesResult;

/** Follows `dN/dt = r·N·(1 − Σ α·N / K) − d·N + immigration` for any species on any network. */
export function simulateSourceSink(options: SourceSinkOptions): SourceSinkResult {
  const { community, ...call } = readOptions(options);
  const names = community.species.map(({ name }) => name);
  return recordPatches(competitionSystem(community), names, call);
}
