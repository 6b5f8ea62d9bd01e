import {
  type Boundary,
  type Grid,
  gridFromRows,
  InputError,
  limits,
  parseInput,
  requireWithin,
  varyingSchema,
} from "@coexist/core";
import { gridDifference, isPatchColumn } from "@coexist/core/internal";
import { drawnSource, type Source } from "../landscape/draw-map.js";
import type { GivenMap, Inputs } from "./inputs.js";
import { type DrawnMap, isList, isPatchMap } from "./map-forms.js";

/** A map of a grid, checked. */
export interface GridSource {
  /** What messages call it. */
  name: string;
  shape: Omit<Grid, "values">;
  isDrawn: boolean;
  grid: Source<Grid>;
}

export const isDrawnMap = (map: object): map is DrawnMap => "quality" in map;

const surveys = new WeakMap<Grid, Record<"data" | "negative" | "infinite", number>>();

/** `isSigned` allows an environment's negative values. */
function requireUsable(grid: Grid, { map, path }: GivenMap, isSigned: boolean): void {
  const { values, columns } = grid;
  const first = surveys.get(grid) ?? {
    data: values.findIndex((value) => !Number.isNaN(value)),
    negative: values.findIndex((value) => value < 0),
    infinite: values.findIndex((value) => Math.abs(value) === Infinity),
  };
  surveys.set(grid, first);
  const source = "file" in map ? map.file : "the grid";
  if (first.data < 0) {
    throw new InputError(`${source} has no cell with data; give at least one cell a value`, path);
  }
  const cell = isSigned || first.negative < 0 ? first.infinite : first.negative;
  if (cell < 0) return;
  const [value, row, column] = [values[cell], Math.floor(cell / columns), cell % columns];
  if (Array.isArray(map)) {
    throw new InputError(
      `is ${value}; use at least 0, or give each species an optimum if this is an environment`,
      [...path, row, column],
    );
  }
  const rule = isSigned ? "finite" : "finite and not negative";
  throw new InputError(
    `${source}, row ${row + 1}, column ${column + 1}: ${path.at(-1) === "initial" ? "initial" : "quality"} is ${value}, but must be ${rule}; correct it, or read a file with noData: ${value} if it marks no habitat, or with rescale: [1, 10]`,
    path,
  );
}

export function gridSource(
  given: GivenMap,
  { files, species }: Inputs,
  boundary: Boundary,
  isSigned: boolean,
): GridSource {
  const { map, path, label } = given;
  if (isPatchMap(map) || isPatchColumn(map) || isList(map)) {
    throw new InputError(
      "gives values to patches, but the landscape is a grid; give rows of numbers or a grid file, or a landscape of kind: patches",
      path,
    );
  }
  const name = "file" in map ? `the ${label} (${map.file})` : `the ${label}`;
  const requireRoom = ({ rows, columns }: GridSource["shape"]): void => {
    requireWithin(rows * columns, limits.gridCells, "grid cells", path);
    const populations = rows * columns * species.length;
    requireWithin(populations, limits.populations, "populations (species times cells)", path);
  };
  if (isDrawnMap(map)) {
    requireRoom(map);
    if (!isSigned) parseInput(notNegative, map.quality, [...path, "quality"]);
    return { name, shape: map, isDrawn: true, grid: drawnSource(map, boundary, label, path) };
  }
  // A program's own grid is copied, because it may change before the next call.
  const grid = Array.isArray(map)
    ? gridFromRows(map, path)
    : "values" in map
      ? { ...map, values: map.values.slice() }
      : (files.get(map) as Grid);
  requireRoom(grid);
  requireUsable(grid, given, isSigned);
  return { name, shape: grid, isDrawn: false, grid: () => grid };
}

const notNegative = varyingSchema({ min: 0 });

export function requireOneGrid(map: GridSource, other: GridSource, { path }: GivenMap): void {
  const difference = gridDifference(map.shape as Grid, other.shape as Grid);
  if (!difference) return;
  throw new InputError(
    `${map.name} and ${other.name} differ in ${difference}; resample one to the grid of the other, as terra::project does`,
    path,
  );
}
