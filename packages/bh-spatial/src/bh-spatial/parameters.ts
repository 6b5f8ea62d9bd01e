import {
  boundaries,
  edgeListSchema,
  limits,
  matrixFileSchema,
  networkFileSchema,
  type Species,
  speciesShape,
  varyingSchema,
} from "@coexist/core";
import { distanceNetworkSchema } from "@coexist/core/internal";
import * as z from "zod";
import { curveSchema, exponentSchema } from "../curve.js";
import { yearsSchema } from "../years/schema.js";
import { kernelNames } from "./dispersal/kernels.js";
import { landscapeForms, speciesMapForms } from "./input/map-forms.js";

export const defaultDispersal = 0.01;
const share = z.number().min(0).max(1);

export const traits = {
  fecundity: z
    .number()
    .min(0)
    .describe("Seeds of one plant without competition, for each unit of patch quality (λ)"),
  germination: share.default(1).describe("Share of seeds that germinate (g)"),
  seedSurvival: share
    .default(0)
    .describe("Share of the ungerminated seeds that survive, where they lie, to the next year (s)"),
  effect: z
    .number()
    .min(0)
    .default(1)
    .meta({ notWith: ["competition"] })
    .describe("What one plant adds to the crowding of its patch (e), without a competition matrix"),
  sensitivity: varyingSchema({ min: 0 })
    .optional()
    .describe(
      "How much a unit of crowding lowers a plant's seed production (r): a number, or a distribution over individuals. Required, unless a competition matrix makes it 1",
    ),
  exponent: exponentSchema,
  habitat: z
    .union(speciesMapForms)
    .optional()
    .describe("The species' own map of quality (h), in any form of landscape"),
  optimum: z
    .number()
    .optional()
    .describe("The environment (z) in which the species does best. The landscape then gives z"),
  nicheBreadth: z
    .number()
    .positive()
    .optional()
    .describe(
      "How far from its optimum it does well: h = exp(−(z − optimum)² / (2·nicheBreadth²))",
    ),
  dispersal: z
    .number()
    .min(0)
    .max(0.25, "use at most 0.25, as this share of the seeds goes to each of four neighbours")
    .optional()
    .meta({ default: defaultDispersal, notWith: ["dispersalDistance", "emigration"] })
    .describe("Share of a cell's seeds that goes to each of its four neighbours (m)"),
  dispersalDistance: z
    .number()
    .positive()
    .optional()
    .describe(
      "Mean distance that a seed goes, in place of dispersal: in the map's units, km for degrees, or cells without a georeference",
    ),
  kernel: z
    .enum(kernelNames)
    .optional()
    .meta({ default: "exponential", onlyWith: ["dispersalDistance"] })
    .describe("How seeds thin out with distance: gaussian has the thinnest tail, 2dt the fattest"),
  emigration: share
    .optional()
    .describe(
      "Share of the seeds that follow the kernel or network: 1 on a grid, required on patches",
    ),
  network: z
    .union([distanceNetworkSchema, networkFileSchema, edgeListSchema])
    .optional()
    .describe("Links between patches that emigrants follow, in place of a kernel"),
  initial: z
    .union([z.number().min(0), ...speciesMapForms])
    .default(175)
    .describe("Seeds in each patch at the start (n): a number, or a map"),
};

export type Plant = Species<typeof traits>;

export const parameters = z.strictObject({
  steps: z.int().min(0).max(limits.steps).default(1000).describe("Number of generations"),
  threshold: z
    .number()
    .min(0)
    .default(2)
    .describe("Final mean density, in seeds for each patch, above which a species persists"),
  landscape: z
    .union(landscapeForms())
    .optional()
    .describe(
      "Patch quality (h): rows of numbers, a file, { rows, columns, quality, moransI } drawn anew for each replicate, or { kind: patches, file }. Required, unless every species has a habitat",
    ),
  boundary: z
    .enum(boundaries)
    .optional()
    .describe(
      "Seeds that leave the grid come in on the opposite side (periodic, the default for a generated landscape), are lost (absorbing, the default for a given one) or stay (reflecting)",
    ),
  competition: z
    .union([z.array(z.array(z.number())).min(1).max(limits.species), matrixFileSchema])
    .optional()
    .describe(
      "The effect of the column's species on the row's (α), in place of effect: rows of numbers, or a file. Negative is facilitation",
    ),
  curve: curveSchema,
  individuals: z
    .boolean()
    .default(false)
    .describe("Whether seeds are whole, so that chance decides how many germinate and arrive"),
  ...speciesShape(traits),
  years: yearsSchema,
});

export type Parameters = z.output<typeof parameters>;
