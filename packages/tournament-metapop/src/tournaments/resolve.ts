import {
  alignMatrix,
  limits,
  type NamedMatrix,
  type Random,
  requireWithin,
  type SetUpContext,
} from "@coexist/core";
import type * as z from "zod";
import { readContests } from "./contests-file.js";
import { fromChances, fromCounts, requireSquare } from "./from-matrix.js";
import { drawingOf } from "./recipes.js";
import { defaultNames, numbersOf, type tournamentSchema } from "./schema.js";
import type { Tournament } from "./tournament.js";

/** A scenario's `tournament`, with its file read but the species not yet known. */
export interface TournamentSource {
  /** The species of a given tournament. A recipe has none. */
  names?: string[];
  /** Returns what gives each replicate its tournament among these species. */
  among(species: string[]): (random: Random) => Tournament;
}

const path = ["tournament"];

function givenSource(
  matrix: NamedMatrix,
  { counts, file }: { counts?: boolean; file?: string },
  { warn }: SetUpContext,
): TournamentSource {
  requireWithin(matrix.rows.length, limits.species, "species", path);
  return {
    names: matrix.names ?? defaultNames(matrix.rows.length),
    among(names) {
      requireSquare({ rows: matrix.rows, names: matrix.names ?? names, path, file });
      const aligned = { rows: alignMatrix(matrix, names, path), names, path, file };
      const tournament = counts ? fromCounts(aligned, warn) : fromChances(aligned);
      return () => tournament;
    },
  };
}

export async function resolveTournament(
  input: z.output<typeof tournamentSchema>,
  context: SetUpContext,
): Promise<TournamentSource> {
  if (Array.isArray(input)) return givenSource({ rows: numbersOf(input) }, {}, context);
  if ("matrix" in input) return givenSource({ rows: numbersOf(input.matrix) }, input, context);
  if (!("kind" in input)) return givenSource(await context.files.matrix(input), input, context);
  if (input.kind !== "contests") return { among: ({ length }) => drawingOf(input, length, path) };
  const wins = await readContests(input, context, path);
  return givenSource(wins, { counts: true, file: input.file }, context);
}
