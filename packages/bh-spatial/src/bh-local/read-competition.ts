import {
  alignMatrix,
  type Files,
  InputError,
  type MatrixFile,
  type NamedMatrix,
} from "@coexist/core";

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
  rows.forEach((row, i) => {
    const j = row.findIndex((cell) => Number.isNaN(cell));
    if (j < 0) return;
    throw new InputError(
      `has no value for the effect of ${JSON.stringify(names[j])} on ${JSON.stringify(names[i])}; fill it in (0 for no effect), or leave one of them out of species`,
      ["competition"],
    );
  });
  return rows;
}
