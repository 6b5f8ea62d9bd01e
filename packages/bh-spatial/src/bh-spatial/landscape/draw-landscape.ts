import {
  arrangeGrid,
  type Boundary,
  BoundedCache,
  InputError,
  isInputError,
  type Random,
  type RunContext,
  runContext,
  samplerOf,
  type Varying,
} from "@coexist/core";
import type { GeneratedLandscape } from "../parameters.js";
import { type Landscape, landscapeOf } from "./landscape.js";

/** Gives the landscape of a replicate. */
export type LandscapeSource = (context: RunContext) => Landscape;

function drawQualities(quality: Varying, cells: number, random: Random): Float64Array {
  const values = new Float64Array(cells);
  if (typeof quality === "number" || quality.distribution !== "discrete-uniform") {
    const draw = samplerOf(quality);
    return values.map(() => draw(random));
  }
  // Shuffled, so that chance decides which levels get the cells that are left over.
  const count = quality.max - quality.min + 1;
  const levels = random.shuffle(Array.from({ length: count }, (_, level) => quality.min + level));
  return random.shuffle(values.map((_, cell) => levels[cell % count]));
}

function drawLandscape(recipe: GeneratedLandscape, boundary: Boundary, random: Random): Landscape {
  const { rows, columns, quality, moransI } = recipe;
  const grid = { rows, columns, values: drawQualities(quality, rows * columns, random) };
  if (moransI === undefined) return landscapeOf(grid, boundary);
  try {
    return landscapeOf(arrangeGrid(grid, moransI, boundary, random), boundary);
  } catch (error) {
    throw isInputError(error)
      ? new InputError(error.detail, error.path ?? ["landscape", "moransI"])
      : error;
  }
}

const sources = new BoundedCache<LandscapeSource>(1_000_000);
const drawn = new BoundedCache<Landscape>(2_000_000);
let sourcesMade = 0;

/** Landscapes are kept, because a replicate meets the same one at every point of a sweep. */
export function generatedSource(recipe: GeneratedLandscape, boundary: Boundary): LandscapeSource {
  const key = JSON.stringify([recipe, boundary]);
  return sources.get(key, key.length, () => {
    // A trial, so that an unreachable Moran's I is refused before any run starts.
    if (recipe.moransI !== undefined)
      drawLandscape(recipe, boundary, runContext(0).random("trial"));
    const id = sourcesMade++;
    // Each landscape also costs about as much memory as a hundred cells.
    const size = recipe.rows * recipe.columns + 100;
    return ({ seed, replicate, random }) =>
      drawn.get(`${id}/${seed}/${replicate}`, size, () =>
        drawLandscape(recipe, boundary, random("landscape")),
      );
  });
}
