import type { Grid } from "@coexist/core";
import type { Cell } from "./grid-cursor.js";

export interface Brush {
  /** NaN removes the habitat. */
  quality: number;
  /** In cells. */
  width: number;
}

/** A copy of the grid after a round brush is drawn from one cell to another. */
export function stroke(grid: Grid, from: Cell, to: Cell, { quality, width }: Brush): Grid {
  const [down, right] = [to.row - from.row, to.column - from.column];
  const values = grid.values.map((value, cell) => {
    const [y, x] = [
      Math.floor(cell / grid.columns) - from.row,
      (cell % grid.columns) - from.column,
    ];
    const along = Math.min(1, Math.max(0, (y * down + x * right) / (down ** 2 + right ** 2) || 0));
    return Math.hypot(y - along * down, x - along * right) <= width / 2 ? quality : value;
  });
  return { ...grid, values };
}

/** A grid as a scenario writes it. */
export function toRows({ rows, columns, values }: Grid): (number | null)[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(values.subarray(row * columns, (row + 1) * columns), (value) =>
      Number.isNaN(value) ? null : value,
    ),
  );
}
