import { parseInput, speciesShape, tableFileShape } from "@coexist/core";
import * as z from "zod";

export const CURVES = ["beverton-holt", "ricker", "hassell"] as const;
export type Curve = (typeof CURVES)[number];
const ERRORS = ["negative-binomial", "lognormal", "poisson"] as const;
export type Errors = (typeof ERRORS)[number];

export const CHAINS = 4;

export const rateTraits = {
  germination: z.number().min(0).max(1).default(1).describe("g, share of the seeds that germinate"),
  seedSurvival: z
    .number()
    .min(0)
    .max(1)
    .default(0)
    .describe("s, share of the ungerminated seeds that survive to the next year"),
};

const prior = z
  .strictObject({
    logMean: z.number().min(-50).max(50).optional().describe("Mean of the natural logarithm"),
    logSd: z.number().min(0.001).max(10).optional().describe("Its standard deviation"),
  })
  .optional();

const column = z.union([z.string().min(1), z.int().min(1)]);
const neighbours = z
  .union([
    z.array(z.string().min(1)).min(1),
    z.record(z.string(), z.union([column, z.array(column).min(1)])),
  ])
  .optional()
  .describe(
    "The columns that count neighbours: a list, or for each neighbour its column, or several to add up. The neighbour self is the focal plant's own species",
  );

/** What a file and the plain function have in common. */
export const settingsShape = {
  seed: z.int().optional().describe("When absent, one is drawn, printed and recorded"),
  ...speciesShape(rateTraits),
  curve: z
    .union([z.enum(CURVES), z.array(z.enum(CURVES)).min(1)])
    .optional()
    .describe("How seeds fall with crowding. Default: all three, compared"),
  errors: z
    .enum(ERRORS)
    .optional()
    .describe("How seeds scatter. Default: negative-binomial for whole numbers, else lognormal"),
  round: z.boolean().optional().describe("Rounds the seeds to whole numbers"),
  facilitation: z.boolean().optional().describe("Lets a neighbour help: α may be negative"),
  priors: z
    .strictObject({ competition: prior, fecundity: prior, exponent: prior, dispersion: prior })
    .optional()
    .describe("Each is lognormal. The defaults scale with the data's units"),
  draws: z
    .int()
    .min(200)
    .max(100_000)
    .multipleOf(2 * CHAINS, "use a multiple of 8, since four chains are compared by halves")
    .optional()
    .describe("Posterior draws to keep. The default, 4000, makes a probability good to 0.02"),
};

const fitSchema = z.strictObject({
  $schema: z.string().optional(),
  formatVersion: z.int().min(1).max(1, "this file needs a newer Coexist").optional(),
  data: z
    .strictObject({
      ...tableFileShape(["focal", "seeds", "neighbour", "density", "exposure"]),
      neighbours,
    })
    .describe("A table with one row for each focal plant"),
  neighbours,
  by: column.optional().describe("A column. Each of its values gets a fit of its own"),
  ...settingsShape,
});

/** What a fit file says. */
export type FitScenario = Omit<z.output<typeof fitSchema>, "$schema" | "formatVersion">;
export type FitSettings = Omit<FitScenario, "data" | "neighbours" | "by">;

/** Checks the contents of a fit file, or throws an `InputError`. */
export function checkFitScenario(value: unknown): FitScenario {
  const scenario = parseInput(fitSchema, value);
  delete scenario.$schema;
  delete scenario.formatVersion;
  return scenario;
}

/** JSON Schema of a fit file, for editors. */
export function fitJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(fitSchema, { io: "input", reused: "ref", unrepresentable: "any" });
}
