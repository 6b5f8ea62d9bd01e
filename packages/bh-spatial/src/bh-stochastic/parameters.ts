import { limits, matrixFileSchema, speciesShape, type Varying, varyingSchema } from "@coexist/core";
import * as z from "zod";
import { localTraits } from "../bh-local/parameters.js";

export const stochasticTraits = {
  fecundity: varyingSchema({ min: 0 }).describe(
    "Y, a plant's expected seeds without competitors. Each plant draws its own from a distribution",
  ),
  germination: localTraits.germination,
  initial: z.int().min(0).default(10).describe("N, the number of seeds on arrival"),
  arrival: z.int().min(0).default(0).describe("The year in which the initial seeds appear"),
};

export const stochasticParameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(100).describe("Years to simulate"),
  area: z
    .number()
    .positive()
    .default(1)
    .describe("S, the size of the patch, in the unit of area of the coefficients"),
  ...speciesShape(stochasticTraits),
  competition: z
    .union([z.array(z.array(z.number())).min(1).max(limits.species), matrixFileSchema])
    .describe(
      "α, the effect of the column's species on the row's, in area per plant: numbers or a file. Negative is facilitation",
    ),
});

/** What one species of `bh-stochastic` has. */
export interface StochasticTraits {
  /** Y, a plant's expected seeds without competitors. Required. */
  fecundity?: Varying;
  /** g, from 0 to 1. Default 1. */
  germination?: Varying;
  /** N, a whole number of seeds. Default 10. */
  initial?: number;
  /** The year in which they appear. Default 0. */
  arrival?: number;
}

/** The `params` of a `bh-stochastic` scenario, without files. A trait set here holds for all. */
export interface StochasticOptions extends StochasticTraits {
  species: (StochasticTraits & { name?: string })[];
  /** α: the effect of the column's species on the row's, in area per plant. */
  competition: number[][];
  /** S, the size of the patch. Default 1. */
  area?: number;
  /** Years. Default 100. */
  steps?: number;
}
