import {
  analysisNames,
  limits,
  type Model,
  parseInput,
  type Scenario,
  tableFileShape,
} from "@coexist/core";
import * as z from "zod";

const range = z.strictObject({
  from: z.number(),
  to: z.number(),
  count: z.int().min(1).max(limits.runs).optional(),
  scale: z.enum(["linear", "log"]).optional(),
  round: z.boolean().optional(),
});

const scenarioSchema = z.strictObject({
  $schema: z.string().optional(),
  formatVersion: z
    .int()
    .min(1)
    .max(1, "this file needs a newer Coexist")
    .optional()
    .describe("Version of the scenario format; 1 when absent"),
  model: z.string().describe("Id of the model"),
  seed: z.int().optional().describe("When absent, one is drawn, printed and recorded"),
  replicates: z.int().min(1).max(limits.runs).optional().describe("Runs at each sweep point"),
  params: z.record(z.string(), z.unknown()),
  sweep: z
    .record(z.string(), z.union([z.array(z.unknown()).min(1), range]))
    .optional()
    .describe("For each path into params, a list of values or a range"),
  sample: z
    .strictObject({ method: z.enum(["latin-hypercube"]), count: z.int().min(1).max(1_000_000) })
    .optional()
    .describe("Takes this many points from the swept ranges in place of every combination"),
  draws: z
    .strictObject({
      ...tableFileShape([]),
      columns: z
        .record(z.string(), z.union([z.string(), z.int().min(1)]))
        .optional()
        .describe("For a path, its column or none. A column headed by a path needs no entry"),
    })
    .optional()
    .describe("A table of parameter values, such as a posterior. Replicate k takes row k"),
  record: z
    .array(z.enum(["series", "patches", "maps"]))
    .optional()
    .describe("Further output"),
  recordEvery: z.number().positive().optional().describe("Time between rows of the series"),
  analyses: z
    .array(z.string().meta({ examples: analysisNames }))
    .optional()
    .describe("Questions to ask of each run"),
  report: z
    .strictObject({
      labels: z
        .record(z.string(), z.string().min(1))
        .optional()
        .describe("Words for a species, a swept path, a treatment, abundance or time"),
      italic: z.boolean().optional().describe("Species' names in italics"),
      width: z.number().min(60).max(600).optional().describe("Of each figure, in millimetres"),
      aspect: z.number().min(0.2).max(3).optional().describe("A plot's height over its width"),
    })
    .optional()
    .describe("How the figures look. It changes no result"),
});

/** Checks all of a scenario but its `params`, which are the model's to check. */
export function checkScenario(value: unknown): Scenario {
  const scenario = parseInput(scenarioSchema, value);
  delete scenario.$schema;
  delete scenario.formatVersion;
  return scenario;
}

/** JSON Schema of a whole scenario for this model, for editors. */
export function scenarioJsonSchema(model: Model): Record<string, unknown> {
  const whole = scenarioSchema.extend({ model: z.literal(model.id), params: model.parameters });
  return z.toJSONSchema(whole, { io: "input", reused: "ref", unrepresentable: "any" });
}
