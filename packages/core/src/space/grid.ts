import { InputError, type Path } from "../input/input-error.js";

/** Where a grid lies on the map. */
export interface Georeference {
  /** The outer corner of the first cell, at the top left. */
  left: number;
  top: number;
  cellWidth: number;
  cellHeight: number;
  /** Whether the four are degrees of longitude and latitude. When absent, the projection says. */
  degrees?: boolean;
  /** The projection as the input stated it: the text of a .prj file, or a GeoTIFF's key tags. */
  projection?: {
    wkt?: string;
    geoKeys?: { directory: number[]; doubles?: number[]; ascii?: string };
  };
}

/** Values row by row from the top. NaN marks a cell without data. */
export interface Grid {
  rows: number;
  columns: number;
  values: Float64Array;
  georeference?: Georeference;
}

/** What happens at the edge: it joins the opposite one, loses what crosses it, or turns it back. */
export const boundaries = ["periodic", "absorbing", "reflecting"] as const;
export type Boundary = (typeof boundaries)[number];

/** A grid from rows of numbers, with `null` or NaN for a cell without data. */
export function gridFromRows(rows: readonly (readonly (number | null)[])[], path: Path = []): Grid {
  const columns = rows[0]?.length ?? 0;
  if (columns === 0) throw new InputError("is empty; give at least one row of numbers", path);
  const values = new Float64Array(rows.length * columns);
  rows.forEach((row, index) => {
    if (row.length !== columns) {
      throw new InputError(
        `has ${row.length} values but the first row has ${columns}; make the rows equally long`,
        [...path, index],
      );
    }
    values.set(
      row.map((value) => value ?? NaN),
      index * columns,
    );
  });
  return { rows: rows.length, columns, values };
}

/**
 * The cells above, below, left and right of each cell, at 4·cell to 4·cell + 3. Beyond a
 * non-periodic edge, and in place of a cell without data, stands −1.
 */
export function rookNeighbours({ rows, columns, values }: Grid, boundary: Boundary): Int32Array {
  const at = (row: number, column: number): number => {
    const outside = row < 0 || row >= rows || column < 0 || column >= columns;
    if (outside && boundary !== "periodic") return -1;
    const cell = ((row + rows) % rows) * columns + ((column + columns) % columns);
    return Number.isNaN(values[cell]) ? -1 : cell;
  };
  const neighbours = new Int32Array(4 * rows * columns);
  for (let row = 0, slot = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      neighbours[slot++] = at(row - 1, column);
      neighbours[slot++] = at(row + 1, column);
      neighbours[slot++] = at(row, column - 1);
      neighbours[slot++] = at(row, column + 1);
    }
  }
  return neighbours;
}
