import { cellLines } from "./cell-lines.js";
import { withOverrides } from "../paths/matrix-cells.js";
import type { NamedMatrix } from "./files.js";
import { InputError, type Path } from "./input-error.js";
import { indexOfName, listUnmatched } from "./nearest-name.js";

function inOrderOf<Cell>(
  { names, rows }: NamedMatrix<Cell>,
  species: readonly string[],
  path: Path,
): Cell[][] {
  if (names) {
    const order = species.map((name) => indexOfName(name, names));
    // 007 may take the row of 7, unless another species has it.
    const missing = species.filter(
      (name, at) =>
        names[order[at]] !== name &&
        (order[at] < 0 || order.indexOf(order[at]) !== order.lastIndexOf(order[at])),
    );
    if (missing.length > 0) {
      const wanted = new Set(species);
      const spare = names.filter((name) => !wanted.has(name));
      throw new InputError(
        `has no row for ${listUnmatched(missing, spare)}; use the same names in the matrix and under species`,
        path,
      );
    }
    const aligned = order.map((row) => order.map((column) => rows[row][column]));
    const lines = cellLines.get(rows);
    if (lines)
      cellLines.set(aligned, { ...lines, lineOf: (i, j) => lines.lineOf(order[i], order[j]) });
    return aligned;
  }
  const count = species.length;
  if (rows.length !== count) {
    throw new InputError(
      `has ${rows.length} rows for ${count} species; give one row for each`,
      path,
    );
  }
  const ragged = rows.findIndex((row) => row.length !== count);
  if (ragged >= 0) {
    throw new InputError(
      `has ${rows[ragged].length} values for ${count} species; the matrix must be square`,
      [...path, ragged],
    );
  }
  return rows;
}

/**
 * Puts a matrix in the order of `species`, with its file's `overrides`. One with names may be in any
 * order and may hold further species; one without must have exactly one row and one column for each.
 */
export function alignMatrix<Cell>(
  matrix: NamedMatrix<Cell>,
  species: readonly string[],
  path: Path,
): Cell[][] {
  return withOverrides(matrix, inOrderOf(matrix, species, path), species, path);
}
