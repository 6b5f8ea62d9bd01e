import { cellLines } from "../input/cell-lines.js";
import type { Files, NamedMatrix } from "../input/files.js";
import { InputError, isInputError, type Path } from "../input/input-error.js";
import { select } from "./select.js";

/** A value that replaces a file's. `cell` is ROW.COLUMN, each a species, a position or `*`. */
export interface CellOverride {
  cell: string;
  value: number;
}

/** Only `alignMatrix` knows the species, so a file's overrides travel there with its matrix. */
const pending = Symbol.for("coexist.overrides");
type Overridden = { [pending]?: { cells: CellOverride[]; applied: boolean } };

/** The rows and the columns that ROW.COLUMN means. */
export function selectCells(cell: string, names: readonly string[]): [number[], number[]] {
  const keys = cell.split(".");
  const [rows, used] = select(keys.slice(0, -1), names.length, names);
  const [columns, more] = select(keys.slice(used), names.length, names);
  if (used + more === keys.length) return [rows, columns];
  throw new InputError(
    `a cell of a file is a single number, which has no "${keys[used + more]}"; shorten the path, or write the matrix out under params`,
  );
}

/** `rows`, which are in the order of `species`, with the overrides of the matrix that they came from. */
export function withOverrides<Cell>(
  matrix: NamedMatrix<Cell> & Overridden,
  rows: Cell[][],
  species: readonly string[],
  path: Path,
): Cell[][] {
  const overrides = matrix[pending];
  if (!overrides) return rows;
  overrides.applied = true;
  const changed = rows.map((row) => [...row]);
  const lines = cellLines.get(rows);
  if (lines) cellLines.set(changed, lines);
  for (const { cell, value } of overrides.cells) {
    try {
      const [chosen, columns] = selectCells(cell, species);
      for (const i of chosen) for (const j of columns) changed[i][j] = value as Cell;
    } catch (error) {
      throw isInputError(error) ? new InputError(error.detail, [...path, cell]) : error;
    }
  }
  return changed;
}

export const unreachable = (file: string): string =>
  `a path leads into ${file}, whose values it cannot reach; write them out under params, or vary the file or its "where"`;

/** Lets `setUp` read matrices with their overrides, and refuses any that it left unused. */
export async function overridingCells<Result>(
  files: Files,
  setUp: (files: Files) => Result | Promise<Result>,
): Promise<Result> {
  const handed: { file: string; applied: boolean }[] = [];
  const result = await setUp({
    grid: (request) => files.grid(request),
    network: (request) => files.network(request),
    table: (request, fields) => files.table(request, fields),
    async matrix(request) {
      const matrix = await files.matrix(request);
      if (!request.overrides) return matrix;
      const overrides = { file: request.file, cells: request.overrides, applied: false };
      handed.push(overrides);
      return { ...matrix, [pending]: overrides };
    },
  });
  const lost = handed.find(({ applied }) => !applied);
  if (lost) throw new InputError(unreachable(lost.file));
  return result;
}
