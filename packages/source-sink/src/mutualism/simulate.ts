import { type PatchesResult, recordPatches } from "../space/run-patches.js";
import { type MutualismOptions, readOptions } from "./options.js";

/** A run of `mutualism`. Its species are `plant` (alone) and `pair`; abundance is a share of sites. */
export type MutualismResult = PatchesResult;

/** Follows a plant and its pollinator in linked localities. */
export function simulateMutualism(options: MutualismOptions): MutualismResult {
  const { localities, ...call } = readOptions(options);
  return recordPatches(localities, ["plant", "pair"], call);
}
