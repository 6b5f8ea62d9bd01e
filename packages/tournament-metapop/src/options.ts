import {
  inlineSpecies,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  type Varying,
} from "@coexist/core";
import { parameters, traits } from "./parameters.js";
import { type Plan, planCommunity } from "./plan-community.js";
import type { ContestMatrix } from "./tournament-functions.js";
import type { TournamentRecipe } from "./tournaments/recipes.js";
import { inlineTournament } from "./tournaments/resolve.js";

/** One species of `tournament-metapop`. A distribution is drawn once for each species. */
export interface TournamentSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** c: colonizers sent out by an occupied site in a unit of time. Required. */
  colonization?: Varying;
  /** e: the rate at which an occupied site falls empty. Required. */
  mortality?: Varying;
  /** p: the share of all sites held at the start. Default: half the habitat, shared equally. */
  initial?: number;
}

/** The `params` of a `tournament-metapop` scenario, without files. */
export interface TournamentOptions extends SpeciesOptions<TournamentSpecies>, RunOptions {
  /**
   * H: the chance that the row's species beats the column's, numbers of wins (with `counts`), or a
   * kind to draw. With a matrix, `species` defaults to one for each row.
   */
  tournament: ContestMatrix | { matrix: ContestMatrix; counts?: boolean } | TournamentRecipe;
  /** U: the share of sites that no species can use, from 0 to 1. Default 0. */
  habitatLoss?: number;
  /** Default `pairwise` (equation 1); `higher-order` is equation 4. */
  interactions?: "pairwise" | "higher-order";
  /** Ω: the most that the environment changes per-capita growth, from 0 to 1. Default 0. */
  noise?: number;
  /** In the time unit of the rates. Default 20,000. */
  duration?: number;
  /** A species persists if it stays above this during the second half of the run. Default 1e-4. */
  threshold?: number;
  /** Whether a species that is below the threshold at a whole time is lost for good. Default false. */
  removeBelowThreshold?: boolean;
  /** The error allowed in a log occupancy in one step, from 1e-10 to 1e-4. Default 1e-6. */
  tolerance?: number;
}

const read = optionsReader(parameters.shape, "continuous");

export function readOptions(options: TournamentOptions): ReturnType<typeof read> & { plan: Plan } {
  const call = read(options);
  const source = inlineTournament(call.params.tournament, call.context);
  const species = inlineSpecies(call.params, traits, source.names);
  return { ...call, plan: planCommunity(species, source, call.params) };
}
