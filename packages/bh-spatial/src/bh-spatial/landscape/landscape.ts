import {
  type Boundary,
  type Grid,
  InputError,
  limits,
  moransI,
  requireWithin,
} from "@coexist/core";

/** A grid of patch quality with its boundary, and what every run on it needs to know. */
export interface Landscape {
  grid: Grid;
  boundary: Boundary;
  /** The number of cells that are habitat. */
  patches: number;
  bestQuality: number;
  moransI: number;
}

export function requireRoom(
  { rows, columns }: Pick<Grid, "rows" | "columns">,
  species: number,
): void {
  requireWithin(rows * columns, limits.gridCells, "grid cells", ["landscape"]);
  requireWithin(rows * columns * species, limits.populations, "populations (species times cells)", [
    "landscape",
  ]);
}

/** Refuses a grid that cannot be patch quality. `source` is the file that it came from. */
export function landscapeOf(
  grid: Grid,
  boundary: Boundary,
  source: string = "the grid",
): Landscape {
  let [patches, bestQuality] = [0, 0];
  for (let cell = 0; cell < grid.values.length; cell++) {
    const quality = grid.values[cell];
    if (Number.isNaN(quality)) continue;
    if (quality < 0 || quality === Infinity) {
      const place = `row ${Math.floor(cell / grid.columns) + 1}, column ${(cell % grid.columns) + 1}`;
      throw new InputError(
        `${source}, ${place}: quality is ${quality}, but must be finite and not negative; correct it, or read a file with noData: ${quality} if it marks no habitat, or with rescale: [1, 10]`,
        ["landscape"],
      );
    }
    patches++;
    bestQuality = Math.max(bestQuality, quality);
  }
  if (patches === 0) {
    throw new InputError(`${source} has no cell with data; give at least one cell a quality`, [
      "landscape",
    ]);
  }
  return { grid, boundary, patches, bestQuality, moransI: moransI(grid, boundary) };
}
