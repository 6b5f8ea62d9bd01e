import { edgeListSchema, InputError, limits, parseInput, type Species } from "@coexist/core";
import * as z from "zod";
import { type LandscapeOptions, landscapeOf, landscapeShape } from "../space/landscape.js";
import { joinSpecies, type PerPatch, perPatch, perPatchSchema } from "../space/per-patch.js";
import { courseShape, thresholdSchema } from "../space/run-patches.js";
import { listsMatrices, type Metacommunity, metacommunityOf } from "./metacommunity.js";
import { matrixSchema, traits } from "./parameters.js";

/** What a species is like. */
export interface CompetitorTraits {
  /** Intrinsic growth rate r, per unit of time; at least 0. Default 1. */
  growth?: PerPatch;
  /** Carrying capacity K; above 0. Default 1. */
  capacity?: PerPatch;
  /** Emigration rate d, per individual and unit of time; at least 0. Default 0. */
  dispersal?: number;
  /** Abundance N at time 0; at least 0. Default 0.1. */
  initial?: PerPatch;
}

/** Competitors in a landscape. A trait that is set here holds for each species that lacks its own. */
export interface CompetitionOptions extends LandscapeOptions, CompetitorTraits {
  /** Coefficients α, row = the species affected: one matrix, or one for each patch. */
  competition: number[][] | number[][][];
  /** Default: one for each row of the matrix, named s1, s2, ... */
  species?: (CompetitorTraits & { name?: string })[];
}

const ownTraits = z.strictObject({
  name: z.string().min(1).optional(),
  growth: traits.growth.unwrap().optional(),
  capacity: traits.capacity.unwrap().optional(),
  dispersal: traits.dispersal.unwrap().optional(),
  initial: traits.initial.unwrap().optional(),
});

/** Takes a scenario's other keys too, so that one object serves every function. */
const optionsSchema = z.strictObject({
  ...courseShape,
  ...traits,
  threshold: thresholdSchema,
  patches: landscapeShape.patches,
  network: edgeListSchema.optional(),
  competition: z.union([matrixSchema, z.array(matrixSchema).min(1)]),
  species: z.array(ownTraits).min(1).max(limits.species).optional(),
});

export function readOptions(
  options: unknown,
): Metacommunity & { duration: number; recordEvery?: number } {
  const parsed = parseInput(optionsSchema, options);
  const given = parsed.competition;
  const competition = listsMatrices<never>(given)
    ? given.map((rows) => ({ rows }))
    : { rows: given };
  const entries: z.output<typeof ownTraits>[] =
    parsed.species ?? [competition].flat()[0].rows.map(() => ({}));
  const species = entries.map((own, s): Species<typeof traits> => ({
    name: own.name ?? `s${s + 1}`,
    growth: own.growth ?? parsed.growth,
    capacity: own.capacity ?? parsed.capacity,
    dispersal: own.dispersal ?? parsed.dispersal,
    initial: own.initial ?? parsed.initial,
    pathOf: (trait) => (own[trait] === undefined ? [trait] : ["species", s, trait]),
  }));
  const landscape = landscapeOf(parsed.patches, parsed.network, "outgoing");
  const { duration, recordEvery } = parsed;
  return { ...metacommunityOf(landscape, species, competition), duration, recordEvery };
}

const abundanceSchema = z.array(perPatchSchema(z.number().min(0)));

/** Checks abundances that a caller gives: for each species, a number or one for each patch. */
export function readAbundance({ species, landscape }: Metacommunity, given: unknown): Float64Array {
  const lists = parseInput(abundanceSchema, given, ["abundance"]);
  if (lists.length !== species.length) {
    throw new InputError(
      `has ${lists.length} entries for ${species.length} species; give one for each`,
      ["abundance"],
    );
  }
  return joinSpecies(lists.map((list, s) => perPatch(list, landscape.count, ["abundance", s])));
}
