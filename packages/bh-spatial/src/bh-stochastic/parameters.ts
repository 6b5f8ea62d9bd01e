import { limits, matrixFileSchema, speciesShape, varyingSchema } from "@coexist/core";
import * as z from "zod";
import { traits as localTraits } from "../bh-local/parameters.js";
import { yearsSchema } from "../years/schema.js";

export const traits = {
  fecundity: varyingSchema({ min: 0 }).describe(
    "Y, a plant's expected seeds without competitors. Each plant draws its own from a distribution",
  ),
  germination: localTraits.germination,
  initial: z.int().min(0).default(10).describe("N, the number of seeds on arrival"),
  arrival: z.int().min(0).default(0).describe("The year in which the initial seeds appear"),
};

export const parameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(100).describe("Years to simulate"),
  area: z
    .number()
    .positive()
    .default(1)
    .describe("S, the size of the patch, in the unit of area of the coefficients"),
  ...speciesShape(traits),
  competition: z
    .union([z.array(z.array(z.number())).min(1).max(limits.species), matrixFileSchema])
    .describe(
      "α, the effect of the column's species on the row's, in area per plant: numbers or a file. Negative is facilitation",
    ),
  years: yearsSchema,
});
