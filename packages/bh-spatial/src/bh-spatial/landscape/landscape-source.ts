import { type Boundary, type Grid, gridFromRows } from "@coexist/core";
import type { GeneratedLandscape } from "../parameters.js";
import { generatedSource, type LandscapeSource } from "./draw-landscape.js";
import { type Landscape, landscapeOf, requireRoom } from "./landscape.js";

const checked = new WeakMap<Grid, Partial<Record<Boundary, Landscape>>>();

/** For a grid from a file, which never changes and so is checked once for a whole sweep. */
export function fileSource(
  grid: Grid,
  file: string,
  species: number,
  boundary: Boundary = "absorbing",
): LandscapeSource {
  requireRoom(grid, species);
  const known = checked.get(grid) ?? {};
  checked.set(grid, known);
  const landscape = (known[boundary] ??= landscapeOf(grid, boundary, file));
  return () => landscape;
}

/** A generated landscape is a torus unless told otherwise; a given one has edges. */
export function landscapeSource(
  given: (number | null)[][] | Grid | GeneratedLandscape,
  species: number,
  boundary?: Boundary,
): LandscapeSource {
  const grid = Array.isArray(given) ? gridFromRows(given, ["landscape"]) : given;
  requireRoom(grid, species);
  if ("quality" in grid) return generatedSource(grid, boundary ?? "periodic");
  const landscape = landscapeOf(grid, boundary ?? "absorbing");
  return () => landscape;
}
