import type { Grid } from "../space/grid.js";
import type { Network } from "../space/network.js";

/** Where the patches are. */
export type Space =
  | {
      kind: "grid";
      /** Patch quality; NaN is no habitat. */
      grid: Grid;
      /** What the grid's values are, if not quality. */
      legend?: string;
      /** The abundance above which a species counts as present in a cell. Default 0. */
      presentAbove?: number;
    }
  | {
      kind: "network";
      /** One that all species share, or one for each. All list the same patches in one order. */
      networks: Network[];
    };

/** Who is where. */
export interface PatchState {
  space: Space;
  /** For each species, its abundance in each patch. On a grid: in each cell, NaN for no habitat. */
  abundance: ArrayLike<number>[];
}

/** The end of one run. Lists follow the order of the simulation's species. */
export interface RunResult {
  /** Final abundance, as a mean over patches. */
  abundance: ArrayLike<number>;
  persists: boolean[];
  /** The number of patches. Default 1. */
  patches?: number;
  /** Values of the model's own columns of results.csv and runs.csv. NaN is written as NA. */
  speciesColumns?: Record<string, ArrayLike<number>>;
  runColumns?: Record<string, number>;
  /** Called, if at all, before the next run starts, so it may read from reused memory. */
  patchState?(): PatchState;
  /** The chance that the row's species beats the column's, for models that have contests. */
  dominance?(): number[][];
}

/** One species' growth when rare among the settled others. */
export interface Invasion {
  /** On the log scale: positive means it invades. NaN, with a warning, if residents do not settle. */
  growthRate: number;
  /** For a rate that is estimated rather than computed. */
  standardError?: number;
  /** True if there were other species but none survived, so that it met an empty landscape. */
  alone?: boolean;
}

/** One term of an invader's growth factor (through time, of its logarithm), beside the same term for the residents. */
export interface PartitionTerm {
  term: string;
  invader: number;
  resident: number;
}

/** Niche and fitness differences of an ordered pair. Both are NaN when the outcome is undefined. */
export interface Pair {
  /** Positions in the list of species. */
  species: number;
  competitor: number;
  nicheDifference: number;
  fitnessRatio: number;
  outcome:
    "coexistence" | "species wins" | "competitor wins" | "priority effect" | "neutral" | undefined;
}

/** A model's answers, by name. `invasion` and `partition` have one entry for each species as the invader. */
export interface Analyses {
  invasion?: Invasion[];
  partition?: PartitionTerm[][];
  pairs?: Pair[];
  [name: string]: unknown;
}

/** A copy of all that is needed to draw one run. */
export interface RunPortrait {
  species: string[];
  persists: boolean[];
  /** Each species' abundance at up to a few hundred times. */
  course: { time: number; abundance: number[] }[];
  /** Where years differ: the stretches of time in which they were of one kind, if they are few. */
  spells?: { kind: string; from: number; to: number }[];
  patchState?: PatchState;
  dominance?: number[][];
}
