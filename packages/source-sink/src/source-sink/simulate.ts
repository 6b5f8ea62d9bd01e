import { listsOf } from "../space/per-patch.js";
import { type CourseOptions, recordPatches } from "../space/run-patches.js";
import { competitionSystem } from "./dynamics.js";
import { invasionRates } from "./invasion.js";
import { type CompetitionOptions, readOptions } from "./options.js";

/** The outcome of `simulateCompetition`. */
export interface CompetitionRun {
  /** The patches' names, in the order of every list over patches. */
  patches: string[];
  /** For each species, its final abundance in each patch. */
  abundance: number[][];
  series: { time: number; abundance: number[][] }[];
}

/** Follows `dN/dt = r·N·(1 − Σ α·N / K) − d·N + immigration` for any species on any network. */
export function simulateCompetition(options: CompetitionOptions & CourseOptions): CompetitionRun {
  const community = readOptions(options);
  return recordPatches(competitionSystem(community), community, (state) => ({
    abundance: listsOf(state, community.landscape.count),
  }));
}

/**
 * Each species' growth rate when rare, after the others have settled from their initial abundances:
 * the dominant eigenvalue of its block of the Jacobian. NaN where they do not settle; `warn` is told.
 */
export function competitionInvasion(
  options: CompetitionOptions,
  warn: (message: string) => void = () => {},
): number[] {
  return invasionRates(readOptions(options), warn);
}
