import { limits, parseInput, type Path, randomStream } from "@coexist/core";
import * as z from "zod";
import { type Contest, tallyContests } from "./tournaments/contests.js";
import {
  fromChances,
  fromCounts,
  type GivenMatrix,
  requireSquare,
} from "./tournaments/from-matrix.js";
import { intransitivityOf, strengthVariationOf } from "./tournaments/measures.js";
import { drawingOf, recipeSchemas, type TournamentRecipe } from "./tournaments/recipes.js";
import { defaultNames, matrixSchema, numbersOf } from "./tournaments/schema.js";

/** A square matrix of rows against columns, with null in an empty cell. */
export type ContestMatrix = readonly (readonly (number | null)[])[];

/** A tournament estimated from observations. */
export interface ObservedTournament {
  /** The names of its rows and columns. */
  species: string[];
  /** The chance that the row's species beats the column's. */
  tournament: number[][];
  /** What had to be assumed, such as a chance of 0.5 for the pairs that never met. */
  warnings: string[];
}

function squareMatrix(matrix: ContestMatrix, path: Path): GivenMatrix {
  const rows = numbersOf(parseInput(matrixSchema, matrix, path));
  const given = { rows, names: defaultNames(rows.length), path };
  requireSquare(given);
  return given;
}

function observed(wins: GivenMatrix): ObservedTournament {
  const warnings: string[] = [];
  const tournament = fromCounts(wins, (message) => warnings.push(message));
  return { species: [...wins.names], tournament, warnings };
}

function checkedTournament(tournament: ContestMatrix): number[][] {
  return fromChances(squareMatrix(tournament, ["tournament"]));
}

/**
 * From 0 for a strict hierarchy to 1 where all species win equally often; NaN for fewer than three.
 * Equation 7 of Li et al. (2020).
 */
export function relativeIntransitivity(tournament: ContestMatrix): number {
  return intransitivityOf(checkedTournament(tournament));
}

/** The coefficient of variation of all a tournament's cells: C.V.(H) in Li et al. (2020). */
export function strengthVariation(tournament: ContestMatrix): number {
  return strengthVariationOf(checkedTournament(tournament));
}

/** The tournament that a scenario with this recipe and seed draws in its first replicate. */
export function randomTournament(
  species: number,
  recipe: TournamentRecipe,
  seed: number = 1,
): number[][] {
  const count = parseInput(z.int().min(1).max(limits.species), species, ["species"]);
  const checked = parseInput(z.discriminatedUnion("kind", recipeSchemas), recipe, ["recipe"]);
  const random = randomStream(parseInput(z.number(), seed, ["seed"]), 1, "tournament");
  return drawingOf(checked, count, ["recipe"])(random);
}

/** From the number of times that the row's species beat the column's. */
export function tournamentFromCounts(wins: ContestMatrix): ObservedTournament {
  return observed(squareMatrix(wins, ["wins"]));
}

/** From contests, in which a pair may occur many times and in either order. A draw is half a win. */
export function tournamentFromContests(contests: readonly Contest[]): ObservedTournament {
  const [name, count] = [z.string().min(1), z.number().min(0).optional()];
  const contest = z.strictObject({ a: name, b: name, aWins: count, bWins: count, draws: count });
  const path = ["contests"];
  return observed({
    ...tallyContests(parseInput(z.array(contest).min(1), contests, path), path),
    path,
  });
}
