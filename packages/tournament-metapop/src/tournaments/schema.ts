import { limits, matrixFileSchema, tableFileShape } from "@coexist/core";
import * as z from "zod";
import { contestRoles } from "./contest-fields.js";
import { recipeSchemas } from "./recipes.js";

const cell = z
  .union([z.number(), z.literal("NA", "give a number, or null for an empty cell")])
  .nullable();

export const matrixSchema = z.array(z.array(cell)).min(1).max(limits.species);

const counts = z
  .boolean()
  .optional()
  .describe("Whether the cells are numbers of wins, not chances");

export const tournamentSchema = z.union([
  matrixSchema,
  z.strictObject({ matrix: matrixSchema.describe("One row for each species"), counts }),
  matrixFileSchema.extend({ counts }),
  z.discriminatedUnion("kind", [
    ...recipeSchemas,
    z.strictObject({
      kind: z.literal("contests").describe("A table of observed contests; a draw is half a win"),
      ...tableFileShape(contestRoles),
    }),
  ]),
]);

/** The cells as numbers, with NaN for the empty ones. */
export function numbersOf(matrix: z.output<typeof matrixSchema>): number[][] {
  return matrix.map((row) => row.map((value) => (typeof value === "number" ? value : NaN)));
}

/** Names for the rows of a matrix that has none. */
export function defaultNames(count: number): string[] {
  return Array.from({ length: count }, (_, row) => `s${row + 1}`);
}
