import {
  alignMatrix,
  InputError,
  isInputError,
  type MatrixFile,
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
  { warn }: Pick<SetUpContext, "warn">,
): TournamentSource {
  requireWithin(matrix.rows.length, limits.species, "species", path);
  return {
    names: matrix.names ?? defaultNames(matrix.rows.length),
    among(names) {
      const unnamed = names.every(
        (name, k) => name === `s${k + 1}` && !matrix.names?.includes(name),
      );
      if (matrix.names && unnamed) {
        throw new InputError(
          `${file} holds ${matrix.names.length} species, not ${names.length}; remove species to run them all, or list by name the ones to keep`,
          ["species"],
        );
      }
      requireSquare({ rows: matrix.rows, names: matrix.names ?? names, path, file });
      const aligned = { rows: alignMatrix(matrix, names, path), names, path, file };
      const tournament = counts ? fromCounts(aligned, warn) : fromChances(aligned);
      return () => tournament;
    },
  };
}

async function headsContests(request: MatrixFile, files: SetUpContext["files"]): Promise<boolean> {
  const fields = { winner: { type: "text" }, aWins: { type: "text" } } as const;
  const table = await files.table({ ...request, columns: {} }, fields).catch(() => undefined);
  return !!(table?.text.winner ?? table?.text.aWins);
}

/** A file that is not square is often another form of tournament, which its reader cannot know. */
async function readMatrix(request: MatrixFile, { files }: SetUpContext): Promise<NamedMatrix> {
  return files.matrix(request).catch(async (error: unknown) => {
    if (!isInputError(error)) throw error;
    if (await headsContests(request, files)) {
      throw new InputError(`${request.file} lists contests; add "kind: contests"`, path);
    }
    if (!error.detail.includes("square")) throw error;
    const forms =
      "set counts: true as well for numbers of wins, or else kind: contests for a list of contests";
    throw new InputError(`${error.detail}; ${forms}`, path);
  });
}

type Given = z.output<typeof tournamentSchema>;

/** A tournament that is written out, or is to be drawn. */
export function inlineTournament(
  input: Exclude<Given, { file: string }>,
  context: Pick<SetUpContext, "warn">,
): TournamentSource {
  if (Array.isArray(input)) return givenSource({ rows: numbersOf(input) }, {}, context);
  if ("matrix" in input) return givenSource({ rows: numbersOf(input.matrix) }, input, context);
  return { among: ({ length }) => drawingOf(input, length, path) };
}

export async function resolveTournament(
  input: Given,
  context: SetUpContext,
): Promise<TournamentSource> {
  if (!("file" in input)) return inlineTournament(input, context);
  if (!("kind" in input)) return givenSource(await readMatrix(input, context), input, context);
  const wins = await readContests(input, context, path);
  return givenSource(wins, { counts: true, file: input.file }, context);
}
