import { limits, speciesShape, varyingSchema } from "@coexist/core";
import * as z from "zod";
import { interactionKinds } from "./dynamics/community.js";
import { tournamentSchema } from "./tournaments/schema.js";

export const traits = {
  colonization: varyingSchema({ min: 0 }).describe(
    "Colonizers sent out by an occupied site in a unit of time (c). A distribution is drawn once for each species and replicate",
  ),
  mortality: varyingSchema({ min: 0 }).describe(
    "Rate at which an occupied site falls empty, for each unit of time (e). A distribution is drawn once for each species and replicate",
  ),
  initial: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe(
      "Share of all sites held at the start (p). Default: half the habitat, shared equally",
    ),
};

export const parameters = z.strictObject({
  duration: z
    .number()
    .positive()
    .max(limits.steps)
    .default(20_000)
    .describe("Length of the run, in the time unit of the rates"),
  habitatLoss: z
    .number()
    .min(0)
    .max(1)
    .default(0)
    .describe("Share of sites that no species can use (U)"),
  interactions: z
    .enum(interactionKinds)
    .default("pairwise")
    .describe("Whether two species contest a site (equation 1) or three in sequence (equation 4)"),
  noise: z
    .number()
    .min(0)
    .max(1)
    .default(0)
    .describe(
      "Most that the environment adds to or takes from per-capita growth (Ω), drawn for each species and unit of time",
    ),
  threshold: z
    .number()
    .min(0)
    .max(1)
    .default(1e-4)
    .describe(
      "A species persists if its occupancy stays above this during the second half of the run",
    ),
  removeBelowThreshold: z
    .boolean()
    .default(false)
    .describe(
      "Whether a species that is below the threshold at a whole time is lost for good. Otherwise it can return from any depth",
    ),
  tolerance: z
    .number()
    .min(1e-10)
    .max(1e-4)
    .default(1e-6)
    .describe("Error allowed in a log occupancy in one step of the integration"),
  tournament: tournamentSchema.describe(
    "Chance that the row's species beats the column's (H): a matrix, a file, counts of wins, a table of contests, or a kind to draw for each replicate",
  ),
  ...speciesShape(traits),
});
