import { limits, matrixFileSchema, speciesShape, varyingSchema } from "@coexist/core";
import * as z from "zod";
import { curveSchema, exponentSchema } from "../curve.js";
import { yearsSchema } from "../years/schema.js";

export const traits = {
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
  exponent: exponentSchema,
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

export const parameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(200).describe("Years to simulate"),
  threshold: z
    .number()
    .min(0)
    .default(0.01)
    .describe("Final density, in seeds per unit area, above which a species persists"),
  ...speciesShape(traits),
  curve: curveSchema,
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
  years: yearsSchema,
});
