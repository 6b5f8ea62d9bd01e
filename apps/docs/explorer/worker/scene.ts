import type { Grid, Space } from "@coexist/core";
import { type Drawing, drawingOf } from "./network-drawing.js";

const MOST_CELLS = 40_000;
const MOST_NODES = 1100;
const MOST_POPULATIONS = 500_000;
const MOST_DRAWINGS = 2;

interface Selection {
  /** The positions of the patches that are shown. */
  patches: number[];
  /** Whether that is all of them. */
  complete: boolean;
}

export type GridScene = Selection & { kind: "grid"; grid: Grid };
export type NetworkScene = Selection & {
  kind: "network";
  /** One that all share, or those of the first species. */
  drawings: Drawing[];
  names: string[];
};

/** As much of a landscape as a screen can show. */
export type Scene = GridScene | NetworkScene;

/** Every k-th row and column. */
function gridScene(grid: Grid, most: number): GridScene {
  const stride = Math.ceil(Math.sqrt(grid.values.length / most));
  const [rows, columns] = [grid.rows, grid.columns].map((side) => Math.ceil(side / stride));
  const patches = Array.from(
    { length: rows * columns },
    (_, cell) => stride * (Math.floor(cell / columns) * grid.columns + (cell % columns)),
  );
  const values = Float64Array.from(patches, (patch) => grid.values[patch]);
  return { kind: "grid", grid: { rows, columns, values }, patches, complete: stride === 1 };
}

export function sceneOf(space: Space, speciesCount: number): Scene {
  const most = MOST_POPULATIONS / speciesCount;
  if (space.kind === "grid") return gridScene(space.grid, Math.min(most, MOST_CELLS));
  const all = space.networks[0].patches;
  const names = all.slice(0, Math.min(most, MOST_NODES));
  const isShared = new Set(space.networks).size === 1;
  return {
    kind: "network",
    names,
    patches: [...names.keys()],
    complete: names.length === all.length,
    drawings: space.networks
      .slice(0, isShared ? 1 : MOST_DRAWINGS)
      .map((network) => drawingOf(network, names.length)),
  };
}
