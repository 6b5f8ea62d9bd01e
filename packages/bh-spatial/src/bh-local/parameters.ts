import { limits, matrixFileSchema, speciesShape, type Varying, varyingSchema } from "@coexist/core";
import * as z from "zod";

export const localTraits = {
  fecundity: varyingSchema({ min: 0 }).describe(
    "λ, seeds from one plant without competitors. Of a distribution, only the mean matters",
  ),
  germination: varyingSchema({ min: 0, max: 1 })
    .default(1)
    .describe("g, share of the seeds that germinate. Of a distribution, only the mean matters"),
  seedSurvival: z
    .number()
    .min(0)
    .max(1)
    .default(0)
    .describe("s, share of the ungerminated seeds that survive to the next year"),
  initial: z.number().min(0).default(10).describe("n, seeds per unit area at the start"),
  sensitivity: varyingSchema()
    .optional()
    .describe("r, how strongly a plant feels its competitors, in area per plant: α = r·e"),
  effect: z
    .number()
    .default(1)
    .describe("e, how strongly a plant competes, without unit. Goes with sensitivity"),
  niche: varyingSchema()
    .optional()
    .describe("z, a plant's place on the niche axis, in any unit. Goes with nicheKernel"),
};

export const localParameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(200).describe("Years to simulate"),
  threshold: z
    .number()
    .min(0)
    .default(0.01)
    .describe("Final density, in seeds per unit area, above which a species persists"),
  ...speciesShape(localTraits),
  competition: z
    .union([z.array(z.array(varyingSchema())).min(1).max(limits.species), matrixFileSchema])
    .optional()
    .describe(
      "α, the effect of the column's species on the row's, in area per plant: numbers, independent distributions, or a file. Negative is facilitation",
    ),
  nicheKernel: z
    .strictObject({
      strength: z.number().describe("α0, competition between equal niches, in area per plant"),
      variance: z
        .number()
        .positive()
        .describe("σα², how far competition reaches along the niche axis, in its unit squared"),
    })
    .optional()
    .describe("How competition fades with the distance between two plants' niches"),
});

/** What one species of `bh-local` has. The manual lists the ranges and defaults. */
export interface LocalTraits {
  /** λ, seeds from one plant without competitors. Required. */
  fecundity?: Varying;
  /** g, from 0 to 1. Default 1. */
  germination?: Varying;
  /** s, survival of ungerminated seeds, from 0 to 1. Default 0. */
  seedSurvival?: number;
  /** n, seeds per unit area at the start. Default 10. */
  initial?: number;
  /** r, in area per plant (equation 3). */
  sensitivity?: Varying;
  /** e (equation 3). Default 1. */
  effect?: number;
  /** z (equation 5). */
  niche?: Varying;
}

/** The `params` of a `bh-local` scenario, without files. A trait set here holds for all species. */
export interface LocalOptions extends LocalTraits {
  species: (LocalTraits & { name?: string })[];
  /** α (equation 4): the effect of the column's species on the row's, in area per plant. */
  competition?: Varying[][];
  /** α0 and σα² (equation 5). */
  nicheKernel?: { strength: number; variance: number };
  /** Years. Default 200. */
  steps?: number;
  /** Final density above which a species persists. Default 0.01. */
  threshold?: number;
}
