import type { PatchState } from "@coexist/core";
import { projectionText, writeEsriAscii, writeGeoTiff } from "@coexist/formats";

/** Each species' final density as ESRI ASCII and GeoTIFF, one file at a time. */
export function* mapFiles(
  run: number,
  species: readonly string[],
  { space, abundance }: PatchState,
): Generator<[name: string, contents: Uint8Array | string]> {
  if (space.kind !== "grid") return;
  const projection = projectionText(space.grid);
  for (const [s, name] of species.entries()) {
    // The position keeps names apart that differ only in case or in punctuation.
    const stem = `run${run}-species${s + 1}-${name.replace(/[^\p{L}\p{N}]+/gu, "_").slice(0, 40)}`;
    const grid = { ...space.grid, values: Float64Array.from(abundance[s]) };
    yield [`${stem}.asc`, writeEsriAscii(grid)];
    yield [`${stem}.tif`, writeGeoTiff(grid)];
    if (projection) yield [`${stem}.prj`, projection];
  }
}
