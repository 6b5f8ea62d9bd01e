import {
  alignMatrix,
  InputError,
  limits,
  type NamedMatrix,
  type Path,
  requireWithin,
  type Species,
} from "@coexist/core";
import { cellFault, cellLines, highest } from "@coexist/core/internal";
import type { Landscape } from "../space/landscape.js";
import { countPatches, perPatch } from "../space/per-patch.js";
import type { traits } from "./parameters.js";

/** One species, with a value for each patch. */
export interface Competitor {
  name: string;
  growth: Float64Array;
  capacity: Float64Array;
  initial: Float64Array;
  dispersal: number;
}

export interface Metacommunity {
  landscape: Landscape;
  species: Competitor[];
  /** One matrix for all patches, or one for each; row = the species affected. */
  competition: number[][][];
}

/** The matrices as given: none, one for all patches, or a list. */
export type GivenCompetition = NamedMatrix | NamedMatrix[] | undefined;

/** The solvers keep some thirty numbers for each population. */
const MOST_POPULATIONS = limits.populations / 5;
/** Beyond this ratio to growth, rounding in the dispersal term swamps the growth term. */
const FASTEST_DISPERSAL = 1e9;

/** Whether `competition` lists a matrix for each patch, rather than the rows of one. */
export function listsMatrices<Other>(
  competition: number[][] | (number[][] | Other)[],
): competition is (number[][] | Other)[] {
  const [first] = competition;
  return !Array.isArray(first) || Array.isArray(first[0]);
}

function checkedMatrix(matrix: NamedMatrix, names: string[], path: Path): number[][] {
  const rows = alignMatrix(matrix, names, path);
  rows.forEach((row, s) => {
    const missing = row.findIndex(Number.isNaN);
    if (missing >= 0) {
      throw cellFault(
        rows,
        [s, missing],
        `has no value for the effect of "${names[missing]}" on "${names[s]}"; fill it in, with 0 for no effect`,
        path,
      );
    }
    if (row[s] <= 0) {
      const fix =
        row[s] < 0 && cellLines.has(rows)
          ? 'give the diagonal positive values, or "negate: true" if the file writes competition as negative'
          : "give the diagonal positive values (usually 1)";
      throw cellFault(
        rows,
        [s, s],
        `the effect of "${names[s]}" on itself is ${row[s]}, so nothing limits it; ${fix}`,
        path,
      );
    }
  });
  return rows;
}

function competitionOf(given: GivenCompetition, names: string[], patches: number): number[][][] {
  const path = ["competition"];
  if (given === undefined) {
    if (names.length === 1) return [[[1]]];
    throw new InputError(
      `is missing; give a matrix of ${names.length} rows and columns (row = the species affected), or one for each patch`,
      path,
    );
  }
  if (!Array.isArray(given)) return [checkedMatrix(given, names, path)];
  if (given.length !== patches) {
    throw new InputError(
      `lists ${given.length} ${given.length === 1 ? "matrix" : "matrices"} for ${countPatches(patches)}; give one matrix for all (not in a list) or one for each, or change "patches"`,
      path,
    );
  }
  return given.map((matrix, patch) => checkedMatrix(matrix, names, [...path, patch]));
}

export function metacommunityOf(
  landscape: Landscape,
  listed: readonly Species<typeof traits>[],
  competition: GivenCompetition,
): Metacommunity {
  const { count } = landscape;
  requireWithin(count * listed.length, MOST_POPULATIONS, "populations (species × patches)", [
    "patches",
  ]);
  const species = listed.map(({ name, dispersal, pathOf, ...given }): Competitor => {
    const [growth, capacity, initial] = (["growth", "capacity", "initial"] as const).map((trait) =>
      perPatch(given[trait], count, pathOf(trait)),
    );
    if (dispersal > FASTEST_DISPERSAL * (highest(growth) || 1)) {
      throw new InputError(
        `is ${dispersal}, over a billion times the growth rate, which rounding would hide; use less (a million times already mixes the patches fully)`,
        pathOf("dispersal"),
      );
    }
    return { name, growth, capacity, initial, dispersal };
  });
  const names = species.map(({ name }) => name);
  return { landscape, species, competition: competitionOf(competition, names, count) };
}

/** The competition matrix of one patch. */
export function matrixIn({ competition }: Metacommunity, patch: number): number[][] {
  return competition[competition.length > 1 ? patch : 0];
}

/** The same landscape with only the species at these positions. */
export function withOnly(community: Metacommunity, kept: readonly number[]): Metacommunity {
  return {
    landscape: community.landscape,
    species: kept.map((s) => community.species[s]),
    competition: community.competition.map((rows) => kept.map((s) => kept.map((t) => rows[s][t]))),
  };
}
