import { InputError, type Path, rowFault } from "./input-error.js";

/** Where the cells of a matrix stand in its file. A pair that a long table lacks has no line. */
export interface CellLines {
  file: string;
  lineOf(row: number, column: number): number | undefined;
}

/** Kept beside the rows, so that a matrix stays plain numbers that a worker can be sent. */
export const cellLines: WeakMap<object, CellLines> = new WeakMap();

/** A fault in one cell: on its line if the rows came from a file, else at `path` in the scenario. */
export function cellFault(
  rows: object,
  [row, column]: readonly [number, number],
  detail: string,
  path: Path,
): InputError {
  const lines = cellLines.get(rows);
  if (!lines) return new InputError(detail, path);
  const line = lines.lineOf(row, column);
  return line ? rowFault(lines.file, line, detail) : new InputError(`${lines.file}: ${detail}`);
}
