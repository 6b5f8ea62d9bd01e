import {
  inlineSpecies,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  type Varying,
} from "@coexist/core";
import { parameters, traits } from "./parameters.js";
import type { Patch } from "./patch.js";
import { planPatch } from "./plan-patch.js";

/** One species of `bh-stochastic`. */
export interface StochasticSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** Y, a plant's expected seeds without competitors. Required. */
  fecundity?: Varying;
  /** g, from 0 to 1. Default 1. */
  germination?: Varying;
  /** N, a whole number of seeds. Default 10. */
  initial?: number;
  /** The year in which they appear. Default 0. */
  arrival?: number;
}

/** The `params` of a `bh-stochastic` scenario, without files. */
export interface StochasticOptions extends SpeciesOptions<StochasticSpecies>, RunOptions {
  /** α: the effect of the column's species on the row's, in area per plant. */
  competition: number[][];
  /** S, the size of the patch. Default 1. */
  area?: number;
  /** Years. Default 100. */
  steps?: number;
}

const read = optionsReader(parameters.shape, "discrete");

export function readOptions(
  options: StochasticOptions,
): ReturnType<typeof read> & { patch: Patch } {
  const call = read(options);
  const { params, context } = call;
  const species = inlineSpecies(params, traits);
  return { ...call, patch: planPatch(species, { rows: params.competition }, params, context.warn) };
}
