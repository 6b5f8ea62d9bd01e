import { optionsReader, type RunOptions, type SpeciesOptions, type Varying } from "@coexist/core";
import type { YearsOptions } from "../years/schema.js";
import type { Years } from "../years/years.js";
import { parameters } from "./parameters.js";
import type { Patch } from "./patch.js";
import { inlinePatches } from "./plan-patch.js";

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
  /** How rates change from year to year. */
  years?: YearsOptions;
  /** Years. Default 100. */
  steps?: number;
}

const read = optionsReader(parameters.shape, "discrete");

export function readOptions(
  options: StochasticOptions,
): ReturnType<typeof read> & { years: Years<Patch>; patch: Patch } {
  const call = read(options);
  const years = inlinePatches(call.params, call.context).of(call.context);
  return { ...call, years, patch: years.first };
}
