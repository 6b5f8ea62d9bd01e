import { listsOf } from "../space/per-patch.js";
import { type CourseOptions, recordPatches } from "../space/run-patches.js";
import { rescueRate } from "./invasion.js";
import { type MutualismOptions, readOptions } from "./options.js";

/** For each locality, the shares of its sites with the plant alone and with the pair. */
export interface Shares {
  plant: number[];
  pair: number[];
}

/** The outcome of `simulateMutualism`: the final shares, and the way there. */
export interface MutualismRun extends Shares {
  /** The localities' names, in the order of every list over them. */
  patches: string[];
  series: (Shares & { time: number })[];
}

export function sharesIn(state: Float64Array): Shares {
  const [plant, pair] = listsOf(state, state.length / 2);
  return { plant, pair };
}

/** Follows a plant and its pollinator in linked localities. */
export function simulateMutualism(options: MutualismOptions & CourseOptions): MutualismRun {
  const localities = readOptions(options);
  return recordPatches(localities, localities, sharesIn);
}

/**
 * The growth rate of the mutualists when rare in the last locality, which is held empty while the
 * others settle from their initial shares. NaN if they do not settle; `warn` is told.
 */
export function mutualismInvasion(
  options: MutualismOptions,
  warn: (message: string) => void = () => {},
): number {
  return rescueRate(readOptions(options), warn);
}
