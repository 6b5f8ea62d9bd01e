import type { Boundary, Grid } from "./grid.js";

/** Moran's I with rook neighbours, over the cells with data. NaN for a uniform grid. */
export function moransI({ rows, columns, values }: Grid, boundary: Boundary): number {
  let [cells, total, lowest, highest] = [0, 0, Infinity, -Infinity];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    cells++;
    total += value;
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  if (!(lowest < highest)) return NaN;
  const mean = total / cells;
  const wraps = boundary === "periodic";
  let [squares, products, pairs] = [0, 0, 0];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cell = row * columns + column;
      const deviation = values[cell] - mean;
      if (Number.isNaN(deviation)) continue;
      squares += deviation * deviation;
      // A cell on a torus one cell wide is not its own neighbour.
      const right =
        column + 1 < columns ? values[cell + 1] : wraps && column > 0 ? values[cell - column] : NaN;
      const below =
        row + 1 < rows ? values[cell + columns] : wraps && row > 0 ? values[column] : NaN;
      if (!Number.isNaN(right)) {
        products += deviation * (right - mean);
        pairs++;
      }
      if (!Number.isNaN(below)) {
        products += deviation * (below - mean);
        pairs++;
      }
    }
  }
  return products / pairs / (squares / cells);
}
