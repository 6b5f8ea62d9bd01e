import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { deserialize, serialize } from "node:v8";
import { gunzipSync, gzip } from "node:zlib";
import { type Grid, limits, type RunPortrait } from "@coexist/core";
import { writeOwnedFiles } from "../folder/owned-files.js";

/** Run 1 as the figures need it, so that they can be drawn again without it. It is only a cache. */
export const SAVED_PORTRAIT = "figures/run-1.cache";
/** About what a panel shows. */
const MOST_CELLS_A_SIDE = 700;
/** A larger copy would outweigh the rest of the folder. */
const [MOST_SPECIES, MOST_POPULATIONS] = [500, 6_000_000];

/** Every `stride`th cell of each map. */
function thinned<Value>(value: Value, grid: Grid, stride: number): Value {
  const [rows, columns] = [grid.rows, grid.columns].map((side) => Math.ceil(side / stride));
  if (ArrayBuffer.isView(value)) {
    const cells = value as unknown as Float64Array;
    const at = (k: number): number =>
      stride * (Math.floor(k / columns) * grid.columns + (k % columns));
    return new Float64Array(rows * columns).map((_, k) => cells[at(k)]) as Value;
  }
  if (Array.isArray(value)) return value.map((part) => thinned(part, grid, stride)) as Value;
  if (typeof value !== "object" || value === null) return value;
  const parts = Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, thinned(part, grid, stride)]),
  );
  if (!("rows" in value)) return parts as Value;
  const place = grid.georeference ?? { left: 0, top: grid.rows, cellWidth: 1, cellHeight: 1 };
  const [cellWidth, cellHeight] = [
    (place.cellWidth * grid.columns) / columns,
    (place.cellHeight * grid.rows) / rows,
  ];
  return { ...parts, rows, columns, georeference: { ...place, cellWidth, cellHeight } } as Value;
}

export async function savePortrait(folder: string, portrait: RunPortrait): Promise<void> {
  let { patchState } = portrait;
  if (patchState?.space.kind === "grid") {
    const { grid } = patchState.space;
    const stride = Math.ceil(Math.max(grid.rows, grid.columns) / MOST_CELLS_A_SIDE);
    if (stride > 1) patchState = thinned(patchState, grid, stride);
  }
  const { length } = portrait.species;
  if (length > MOST_SPECIES || length * (patchState?.abundance[0].length ?? 0) > MOST_POPULATIONS)
    return;
  const bytes = serialize({ ...portrait, patchState });
  writeOwnedFiles(folder, { [SAVED_PORTRAIT]: await promisify(gzip)(bytes, { level: 1 }) });
}

/** Undefined if there is none that this Node can read. */
export function loadPortrait(folder: string): RunPortrait | undefined {
  try {
    const packed = readFileSync(join(folder, SAVED_PORTRAIT));
    return deserialize(gunzipSync(packed, { maxOutputLength: limits.fileBytes })) as RunPortrait;
  } catch {
    return undefined;
  }
}
