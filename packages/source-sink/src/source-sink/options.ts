import {
  inlineSpecies,
  InputError,
  optionsReader,
  parseInput,
  type RunOptions,
  type SpeciesOptions,
} from "@coexist/core";
import * as z from "zod";
import { type LandscapeOptions, landscapeOf } from "../space/landscape.js";
import { joinSpecies, type PerPatch, perPatch, perPatchSchema } from "../space/per-patch.js";
import type { CourseOptions } from "../space/run-patches.js";
import { listsMatrices, type Metacommunity, metacommunityOf } from "./metacommunity.js";
import { parameters, traits } from "./parameters.js";

/** One species of `source-sink`. */
export interface SourceSinkSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** Intrinsic growth rate r, per unit of time; at least 0. Default 1. */
  growth?: PerPatch;
  /** Carrying capacity K; above 0. Default 1. */
  capacity?: PerPatch;
  /** Emigration rate d, per individual and unit of time; at least 0. Default 0. */
  dispersal?: number;
  /** Abundance N at time 0; at least 0. Default 0.1. */
  initial?: PerPatch;
}

/** The `params` of a `source-sink` scenario, without files. */
export interface SourceSinkOptions
  extends SpeciesOptions<SourceSinkSpecies>, LandscapeOptions, CourseOptions, RunOptions {
  /**
   * Coefficients α, row = the species affected: one matrix, or one for each patch. Required for more
   * than one species. `species` defaults to one for each row.
   */
  competition?: number[][] | number[][][];
}

const read = optionsReader(parameters.shape, "continuous");

export function readOptions(
  options: SourceSinkOptions,
): ReturnType<typeof read> & { community: Metacommunity } {
  const call = read(options);
  const { params } = call;
  const given = params.competition as SourceSinkOptions["competition"];
  const competition =
    given && (listsMatrices<never>(given) ? given.map((rows) => ({ rows })) : { rows: given });
  const count = params.species ?? [competition].flat()[0]?.rows.length;
  const species = inlineSpecies({ ...params, species: count }, traits);
  const landscape = landscapeOf(params.patches, params.network, "outgoing");
  return { ...call, community: metacommunityOf(landscape, species, competition) };
}

const abundanceSchema = z.array(perPatchSchema(z.number().min(0)));

/** Checks abundances that a caller gives: for each species, a number or one for each patch. */
export function readAbundance({ species, landscape }: Metacommunity, given: unknown): Float64Array {
  const lists = parseInput(abundanceSchema, given, ["patchAbundance"]);
  if (lists.length !== species.length) {
    throw new InputError(
      `has ${lists.length} entries for ${species.length} species; give one for each`,
      ["patchAbundance"],
    );
  }
  return joinSpecies(
    lists.map((list, s) => perPatch(list, landscape.count, ["patchAbundance", s])),
  );
}
