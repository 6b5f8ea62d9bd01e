import { alignMatrix, type Files, type MatrixFile, type NamedMatrix } from "@coexist/core";
import { gapIn } from "./gaps.js";

/** The `competition` parameter as a matrix, whose names may stand for the list of species. */
export async function readCompetition<Cell>(
  given: Cell[][] | MatrixFile,
  files: Files,
): Promise<NamedMatrix<Cell | number>> {
  return Array.isArray(given) ? { rows: given } : files.matrix(given);
}

/** The coefficients in the order of `species`. None of theirs may be empty. */
export function alignCompetition<Cell>(
  matrix: NamedMatrix<Cell>,
  species: readonly { name: string }[],
): Cell[][] {
  const names = species.map(({ name }) => name);
  const rows = alignMatrix(matrix, names, ["competition"]);
  const gap = gapIn(rows, names);
  if (gap) throw gap;
  return rows;
}
