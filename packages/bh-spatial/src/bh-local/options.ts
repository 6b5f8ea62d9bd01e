import {
  InputError,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  type Varying,
} from "@coexist/core";
import type { CurveName } from "../curve.js";
import type { YearsOptions } from "../years/schema.js";
import type { Years } from "../years/years.js";
import type { Community } from "./community.js";
import { parameters } from "./parameters.js";
import { inlineCommunities } from "./read-community.js";

/** One species of `bh-local`. The manual lists the ranges and defaults. */
export interface LocalSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** λ, seeds from one plant without competitors. Required. */
  fecundity?: Varying;
  /** g, from 0 to 1. Default 1. */
  germination?: Varying;
  /** s, survival of ungerminated seeds, from 0 to 1. Default 0. */
  seedSurvival?: number;
  /** b, of the Hassell curve. Default 1. */
  exponent?: number;
  /** n, seeds per unit area at the start. Default 10. */
  initial?: number;
  /** r, in area per plant (equation 3). */
  sensitivity?: Varying;
  /** e (equation 3). Default 1. */
  effect?: number;
  /** z (equation 5). */
  niche?: Varying;
}

/** The `params` of a `bh-local` scenario, without files. */
export interface LocalOptions extends SpeciesOptions<LocalSpecies>, RunOptions {
  /** How seeds fall with crowding. Default "beverton-holt". */
  curve?: CurveName;
  /** α (equation 4): the effect of the column's species on the row's, in area per plant. */
  competition?: Varying[][];
  /** α0 and σα² (equation 5). */
  nicheKernel?: { strength: number; variance: number };
  /** How rates change from year to year. */
  years?: YearsOptions;
  /** Years. Default 200. */
  steps?: number;
  /** Final density above which a species persists. Default 0.01. */
  threshold?: number;
}

const read = optionsReader(parameters.shape, "discrete");

export function readOptions(
  options: LocalOptions,
): ReturnType<typeof read> & { years: Years<Community> } {
  const call = read(options);
  return { ...call, years: inlineCommunities(call.params, call.context).of(call.context) };
}

/** For a question about one set of rates. `refusal` says why it cannot be asked of changing years. */
export function readSteadyOptions(
  options: LocalOptions,
  refusal: string,
): ReturnType<typeof read> & { community: Community } {
  const { years, ...call } = readOptions(options);
  if (call.params.years) throw new InputError(`this question ${refusal}`, ["years"]);
  return { ...call, community: years.first };
}
