import {
  arrangeGrid,
  type Boundary,
  BoundedCache,
  type Grid,
  InputError,
  isInputError,
  type Path,
  type Random,
  type RunContext,
  runContext,
  samplerOf,
  type Varying,
} from "@coexist/core";
import type { DrawnMap } from "../input/map-forms.js";

/** Gives what may differ between replicates. */
export type Source<Value> = (context: RunContext) => Value;

function drawQualities(quality: Varying, cells: number, random: Random): Float64Array {
  const values = new Float64Array(cells);
  if (typeof quality === "number" || quality.distribution !== "discrete-uniform") {
    const draw = samplerOf(quality);
    for (let cell = 0; cell < cells; cell++) values[cell] = draw(random);
    return values;
  }
  // Shuffled, so that chance decides which levels get the cells that are left over.
  const count = quality.max - quality.min + 1;
  const levels = random.shuffle(Array.from({ length: count }, (_, level) => quality.min + level));
  for (let cell = 0; cell < cells; cell++) values[cell] = levels[cell % count];
  return random.shuffle(values);
}

function drawMap(recipe: DrawnMap, boundary: Boundary, random: Random, path: Path): Grid {
  const { rows, columns, quality, moransI } = recipe;
  const grid = { rows, columns, values: drawQualities(quality, rows * columns, random) };
  if (moransI === undefined) return grid;
  try {
    return arrangeGrid(grid, moransI, boundary, random);
  } catch (error) {
    throw isInputError(error)
      ? new InputError(error.detail, error.path ?? [...path, "moransI"])
      : error;
  }
}

const sources = new BoundedCache<Source<Grid>>(1_000_000);
const drawn = new BoundedCache<Grid>(2_000_000);
let sourcesMade = 0;

/** Maps are kept, because a replicate meets the same one at every point of a sweep. */
export function drawnSource(
  recipe: DrawnMap,
  boundary: Boundary,
  stream: string,
  path: Path,
): Source<Grid> {
  const key = JSON.stringify([recipe, boundary, stream]);
  return sources.get(key, key.length, () => {
    // A trial, so that an unreachable Moran's I is refused before any run starts.
    if (recipe.moransI !== undefined)
      drawMap(recipe, boundary, runContext(0).random("trial"), path);
    const id = sourcesMade++;
    // Each map also costs about as much memory as a hundred cells.
    const size = recipe.rows * recipe.columns + 100;
    return ({ seed, replicate, random }) =>
      drawn.get(`${id}/${seed}/${replicate}`, size, () =>
        drawMap(recipe, boundary, random(stream), path),
      );
  });
}
