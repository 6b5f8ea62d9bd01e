import type { Effect } from "./effect.js";
import type { InvasionVerdict } from "./invasion/verdict.js";

/** Counts of runs, for one species across the whole study. */
export interface SpeciesOverview {
  name: string;
  runs: number;
  persisted: number;
  meanAbundance: number;
  /** Runs in which invasion and the last step disagree, one way and the other. */
  presentButCannotInvade: number;
  absentButInvades: number;
}

/** A whole study in a few numbers. */
export interface Overview {
  completed: number;
  failed: number;
  /** Runs that ended with two species or more. */
  together: number;
  species: SpeciesOverview[];
  verdicts: Partial<Record<InvasionVerdict, number>>;
  /** As the simulations have them, if they all agree. */
  threshold?: number;
  duration?: number;
  deterministicLimit?: boolean;
  /** The commonest sets of species that persist together. */
  outcomes?: { survivors: string[]; runs: number }[];
  /** What each swept path does. */
  effects?: Effect[];
  /** For each analysis that made remarks, the commonest, with the number of runs that each is true of. */
  remarks?: Record<string, Record<string, number>>;
}
