import { tableFileShape, type Varying, varyingSchema } from "@coexist/core";
import * as z from "zod";

/** How rates change from year to year. */
export interface YearsOptions {
  /** For each path into the options, a list of its values, or a distribution to draw one from. */
  vary: Record<string, readonly unknown[] | Varying>;
  /** How the lists are gone through. Default "sequence", which repeats. */
  order?: "sequence" | "random";
  /** The chance that a year repeats the last in all that is random. Default 0. */
  autocorrelation?: number;
  /** Between the normal scores of any two distributions' draws in one year. Default 0. */
  correlation?: number;
}

const record = z.strictObject({
  ...tableFileShape(["value"]),
  column: z
    .union([z.string(), z.int().min(1)])
    .optional()
    .describe("The file's column"),
});

export type RecordFile = z.output<typeof record>;

export const yearsSchema = z
  .strictObject({
    vary: z
      .record(z.string(), z.union([z.array(z.unknown()).min(1), record, varyingSchema()]))
      .describe(
        "For each path, its value in each year: a list, { file, column } or a distribution",
      ),
    order: z
      .enum(["sequence", "random"])
      .default("sequence")
      .describe("Whether the lists are gone through in turn, again and again, or drawn from"),
    autocorrelation: z
      .number()
      .min(0)
      .max(0.999)
      .default(0)
      .describe("The chance that a year repeats the last; else it is drawn afresh"),
    correlation: z
      .number()
      .min(-1)
      .max(1)
      .default(0)
      .describe("Between the draws of any two distributions in one year, as normal scores"),
  })
  .optional()
  .describe("How rates, matrices or maps change from year to year");

export type YearsParams = NonNullable<z.output<typeof yearsSchema>>;
