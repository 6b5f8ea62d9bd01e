import { boundaries, gridFileSchema, limits, speciesShape, varyingSchema } from "@coexist/core";
import * as z from "zod";

export const traits = {
  fecundity: z
    .number()
    .min(0)
    .describe("Seeds of one plant without competition, for each unit of patch quality (λ)"),
  germination: z
    .number()
    .min(0)
    .max(1)
    .default(1)
    .describe("Share of seeds that germinate (g); the others die"),
  effect: z
    .number()
    .min(0)
    .default(1)
    .describe("What one plant adds to the crowding of its patch (e)"),
  sensitivity: varyingSchema({ min: 0 }).describe(
    "How much a unit of crowding lowers a plant's seed production (r): a number, or a distribution over individuals",
  ),
  dispersal: z
    .number()
    .min(0)
    .max(0.25, "use at most 0.25, as this share of the seeds goes to each of four neighbours")
    .default(0.01)
    .describe("Share of a patch's seeds that goes to each of its four neighbours (m)"),
  initial: z.number().min(0).default(175).describe("Seeds in each patch at the start (n)"),
};

const qualityRows = z
  .array(z.array(z.number().min(0).nullable()).min(1))
  .min(1)
  .describe("Rows of patch quality, with null for no habitat");

const generatedLandscape = z.strictObject({
  rows: z.int().min(1).describe("Number of rows"),
  columns: z.int().min(1).describe("Number of columns"),
  quality: varyingSchema({ min: 0 }).describe(
    "Patch quality (h): a number or a distribution; discrete-uniform uses each level equally often",
  ),
  moransI: z
    .number()
    .min(-1)
    .max(1)
    .optional()
    .describe(
      "Autocorrelation of quality between neighbours (Moran's I), met to within 0.02; without it, patches lie at random",
    ),
});

export type GeneratedLandscape = z.output<typeof generatedLandscape>;

export const parameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(1000).describe("Number of generations"),
  threshold: z
    .number()
    .min(0)
    .default(2)
    .describe("Final mean density, in seeds for each patch, above which a species persists"),
  landscape: z
    .union([qualityRows, generatedLandscape, gridFileSchema])
    .describe(
      "Patch quality (h): rows of numbers, a file, or { rows, columns, quality, moransI } drawn anew for each replicate",
    ),
  boundary: z
    .enum(boundaries)
    .optional()
    .describe(
      "Seeds that leave the grid come in on the opposite side (periodic, the default for a generated landscape), are lost (absorbing, the default for a given one) or stay (reflecting)",
    ),
  ...speciesShape(traits),
});
