import { edgeListSchema, limits, networkFileSchema, speciesShape } from "@coexist/core";
import { distanceNetworkSchema } from "@coexist/core/internal";
import * as z from "zod";
import { recipeSchema } from "./generators/recipe.js";
import { defaultPatches } from "./plan-community.js";

const notProbability = "give a probability, from 0 to 1";
export const probability = z.number().min(0, notProbability).max(1, notProbability);

export const traits = {
  colonization: probability.describe(
    "Chance in a step that a population reaches along one link, c; multiplied by the link's weight",
  ),
  extinction: probability.describe("Chance in a step that a population dies out, e"),
  network: z
    .union([
      z.discriminatedUnion("kind", [recipeSchema, distanceNetworkSchema]),
      networkFileSchema,
      edgeListSchema,
    ])
    .default({ kind: "scale-free", meanDegree: 4 })
    .describe(
      "The links along which the species disperses: { kind, meanDegree }, { kind: distance, file, radius, decay }, { file } or { edges }",
    ),
};

export const parameters = z.strictObject({
  steps: z.int().min(1).max(limits.steps).default(10_000).describe("Number of time steps"),
  patches: z
    .int()
    .min(2)
    .max(limits.patches)
    .optional()
    .meta({ default: defaultPatches })
    .describe("Number of patches, when every network is generated"),
  shared: z
    .boolean()
    .default(false)
    .describe(
      "Whether species with the same kind of generated network use one, or each draws its own",
    ),
  displacement: z
    .boolean()
    .default(false)
    .describe("Whether a species can take a patch that a later one in the list holds"),
  ...speciesShape(traits),
});
