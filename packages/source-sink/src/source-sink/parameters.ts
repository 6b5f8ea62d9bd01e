import { matrixFileSchema, speciesShape } from "@coexist/core";
import * as z from "zod";
import { landscapeShape } from "../space/landscape.js";
import { patchValuesSchema } from "../space/per-patch.js";
import { durationSchema, thresholdSchema } from "../space/run-patches.js";

export const ranges = {
  growth: z.number().min(0),
  capacity: z.number().positive(),
  initial: z.number().min(0),
};

export const traits = {
  growth: patchValuesSchema(ranges.growth)
    .default(1)
    .describe(
      "Intrinsic growth rate r, per unit of time: a number, or one for each patch as a list or { file, column }",
    ),
  capacity: patchValuesSchema(ranges.capacity)
    .default(1)
    .describe(
      "Carrying capacity K, in the unit of abundance: a number, or one for each patch as a list or { file, column }",
    ),
  dispersal: z
    .number()
    .min(0)
    .default(0)
    .describe("Emigration rate d, per individual and unit of time"),
  initial: patchValuesSchema(ranges.initial)
    .default(0.1)
    .describe(
      "Abundance N at time 0: a number, or one for each patch as a list or { file, column }",
    ),
};

const matrixSchema = z.array(z.array(z.number())).min(1);
const matrixOrFile = z.union([matrixSchema, matrixFileSchema]);

export const parameters = z.strictObject({
  duration: durationSchema,
  ...landscapeShape,
  threshold: thresholdSchema,
  competition: z
    .union([matrixSchema, matrixFileSchema, z.array(matrixOrFile).min(1)])
    .optional()
    .describe(
      "Competition coefficients α, row = the species affected: one matrix or { file }, or a list with one for each patch",
    ),
  ...speciesShape(traits),
});
