import type { Observer } from "../model/model.js";

/** What every plain function takes beside its model's parameters. */
export interface RunOptions {
  /** With `replicate`, decides all that is drawn at random, as in a scenario. Default 1. */
  seed?: number;
  /** From 1. Default 1. */
  replicate?: number;
  /** Time between the entries of a simulation's `series`. Default: none is recorded. */
  recordEvery?: number;
  /** Hears of doubtful input, and why an invasion growth rate is NaN. Default: nobody does. */
  warn?: (message: string) => void;
  /** Is shown a simulation as it runs. */
  observer?: Observer;
}

/** The species of a model. A trait that is set here holds for each species that lacks its own. */
export type SpeciesOptions<OneSpecies> = Omit<OneSpecies, "name"> & {
  /** A list, or a count (named s1, s2, ...). */
  species?: readonly OneSpecies[] | number;
};
